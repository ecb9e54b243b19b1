using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// Sections 3.1(3) and 3.2(1) take only records with a good ratio of signal to noise, and give no test. Ours holds a
/// record's spectrum against that of the noise before its shaking.
/// </summary>
/// <param name="smoother">Gives the frequencies of the spectra.</param>
/// <param name="minSnr">The least ratio that passes.</param>
internal sealed class NoiseScreen(SpectralSmoother smoother, double minSnr)
{
    /// <summary>Noise is smoothed over so many Fourier frequencies, so that no chance trough lets it pass.</summary>
    private const double NoiseFrequenciesAveraged = 4;
    private const double NarrowestNoiseWindowHz = 0.1;

    /// <summary>The share of the noise that is tapered at each end, and the share of its power that is left.</summary>
    private const double TaperShare = 0.1;
    private const double PowerAfterTaper = 1 - 1.25 * TaperShare;

    public ImmutableArray<double> Frequencies => smoother.Frequencies;

    public ScreenedSpectrum Of(Waveform wave)
    {
        double[] amplitudes = smoother.Of(wave);
        if (minSnr == 0)
            return new ScreenedSpectrum(amplitudes, amplitudes, IsInDoubt: false);

        var quiet = new QuietParts(wave);
        if (quiet.Start() is { } noise)
        {
            double[] least = LeastAmplitudes(noise, quiet.Length, wave.Interval);
            double[] kept = [.. amplitudes.Select((value, i) => value >= least[i] ? value : double.NaN)];
            return new ScreenedSpectrum(amplitudes, kept, IsInDoubt: false);
        }

        return new ScreenedSpectrum(amplitudes, amplitudes, !StandsAboveItsEnd(amplitudes, quiet, wave.Interval));
    }

    /// <summary>The end may be coda, so it can clear a record but not condemn one.</summary>
    private bool StandsAboveItsEnd(double[] amplitudes, QuietParts quiet, double interval)
    {
        if (quiet.End() is not { } end)
            return false;

        double[] least = LeastAmplitudes(end, quiet.Length, interval);
        return !Frequencies.Where((_, i) => amplitudes[i] < least[i]).Any(SpectrumShape.ValidBand.Contains);
    }

    private double[] LeastAmplitudes(double[] noise, int recordLength, double interval)
    {
        double seconds = noise.Length * interval;
        double bandwidth = Math.Max(NarrowestNoiseWindowHz, NoiseFrequenciesAveraged / seconds);
        var wide = new SpectralSmoother(SmoothingWindow.Parzen, bandwidth, Frequencies);
        double[] amplitudes = wide.Of(noise, interval, TaperShare * seconds);

        // The amplitude of steady noise grows as the root of a record's length.
        double toWholeRecord = Math.Sqrt(recordLength / (PowerAfterTaper * noise.Length));
        return Array.ConvertAll(amplitudes, amplitude => minSnr * toWholeRecord * amplitude);
    }
}
