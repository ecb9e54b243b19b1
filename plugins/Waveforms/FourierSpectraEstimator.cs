using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record FourierSpectraOptions : SmoothedRecordOptions
{
    [Option("A list, or low:high:count. Those beyond a record's Nyquist frequency are left out.")]
    public Frequencies Frequencies { get; init; } = Frequencies.LogSpaced(0.1, 20, 400);
}

[Estimator("fourier-spectra", "Smoothed Fourier amplitude spectra of whole records.")]
[Output(
    "spectra",
    ValueKind.Spectra,
    "One for each waveform, named SITE EVENT COMPONENT, in its unit times seconds: cm/s for acceleration."
)]
internal sealed class FourierSpectraEstimator : IEstimator<FourierSpectraOptions>
{
    public Result Run(FourierSpectraOptions options, RunContext context)
    {
        var (smoother, recordings) = (
            new SpectralSmoother(options.Smoothing, options.Bandwidth, options.Frequencies.Values),
            options.Group(context)
        );
        var spectra = context.Map(recordings, recording => recording
                .Components.Select(wave =>
                    Spans.GeometricMean(
                        $"{recording.Site} {recording.EventId} {wave.Component}",
                        smoother.Frequencies,
                        [
                            [.. smoother.Of(wave).Select(value => value * (Units.Factor(wave.Unit, "cm/s2") ?? 1))],
                        ]
                    )
                        is { } spectrum
                        ? spectrum with
                        {
                            Span = SpectrumSpan.Other,
                            Position = recording.Position,
                        }
                        : throw new BadInputException(
                            $"{wave.Source}: {wave.Component} is constant, or is sampled too slowly for every frequency asked for. Leave it out, or lower the frequencies."
                        )
                )
                .ToList());

        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(spectra.SelectMany(set => set)) },
            Summary = { ["spectra"] = spectra.Sum(set => set.Count) },
        };
        foreach (var (recording, set) in recordings.Zip(spectra).Take(SpectrumFigure.MaxSites))
        {
            string unit = Units.Factor(recording.Components[0].Unit, "cm/s2") is not null
                ? "cm/s"
                : $"{recording.Components[0].Unit ?? "counts"} times s";
            result.Figures[$"{recording.Site}_{recording.EventId}"] = SpectrumFigure.Of(
                $"{recording.Site}, {recording.EventId}",
                $"Fourier amplitude ({unit})",
                [.. recording.Components.Zip(set, (wave, spectrum) => SpectrumFigure.Curve(wave.Component, spectrum))]
            );
        }

        return result;
    }
}
