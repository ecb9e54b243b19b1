using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

[Estimator(
    "fourier-spectra",
    "Smoothed Fourier amplitude spectra of whole records.",
    Title = "Fourier spectra",
    Task = EstimatorTask.Waveforms
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "One for each waveform, named SITE EVENT COMPONENT, in its unit times seconds: cm/s for acceleration."
)]
internal sealed class FourierSpectraEstimator : IEstimator<FourierSpectraOptions>
{
    public Result Run(FourierSpectraOptions options, RunContext context)
    {
        var smoother = new SpectralSmoother(options.Smoothing, options.Bandwidth, options.Frequencies.Values);
        var recordings = options.Group(context);

        context.BeginStage("computing the spectra");
        var byRecording = context.Map(recordings, recording => SpectraOf(recording, smoother));
        var all = byRecording.SelectMany(spectra => spectra).ToList();

        var result = new Result { Spectra = { ["spectra"] = new Spectra(all) }, Summary = { ["spectra"] = all.Count } };
        foreach (var (recording, spectra) in recordings.Zip(byRecording).Take(SpectrumFigure.MaxSites))
            result.Figures[$"{recording.Site}_{recording.EventId}"] = FigureOf(recording, spectra);
        return result;
    }

    private static List<Spectrum> SpectraOf(Recording recording, SpectralSmoother smoother) =>
        [.. recording.Components.Select(wave => SpectrumOf(wave, recording, smoother))];

    private static Spectrum SpectrumOf(Waveform wave, Recording recording, SpectralSmoother smoother)
    {
        double unitFactor = FactorToGal(wave) ?? 1;
        double[] amplitudes = Array.ConvertAll(smoother.Of(wave), amplitude => amplitude * unitFactor);

        // The mean of one curve is that curve, without the frequencies at which it has no value.
        string name = $"{recording.Site} {recording.EventId} {wave.Component}";
        var spectrum = Spans.GeometricMean(name, smoother.Frequencies, [amplitudes]);
        if (spectrum is null)
        {
            throw new BadInputException(
                $"{wave.Source}: {wave.Component} is constant, or is sampled too slowly for every frequency asked for. "
                    + "Leave it out, or lower the frequencies."
            );
        }

        return spectrum with
        {
            Span = SpectrumSpan.Other,
            Kind = CurveKind.Fourier,
            Position = recording.Position,
        };
    }

    /// <summary>Null for a waveform that is not known to be acceleration.</summary>
    private static double? FactorToGal(Waveform wave) => Units.Factor(wave.Unit, "cm/s2");

    private static Figure FigureOf(Recording recording, List<Spectrum> spectra)
    {
        var first = recording.Components[0];
        string recordUnit = first.Unit ?? "counts";
        string unit = FactorToGal(first) is null ? $"{recordUnit} times s" : "cm/s";

        var curves = recording.Components.Zip(spectra, (wave, one) => SpectrumFigure.Curve(wave.Component, one));
        return SpectrumFigure.Of($"{recording.Site}, {recording.EventId}", $"Fourier amplitude ({unit})", [.. curves]);
    }
}
