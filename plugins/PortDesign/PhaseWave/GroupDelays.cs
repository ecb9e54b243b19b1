using System.Numerics;
using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The candidates' group delays within a band, and how far each is from their mean, in seconds.</summary>
internal sealed class GroupDelays
{
    /// <summary>Records are padded to this, or to a power of two times it.</summary>
    private const double LeastPaddedSeconds = 163.84;

    /// <summary>The band must end under this share of each record's Nyquist frequency.</summary>
    private const double NyquistShare = 0.999;

    private GroupDelays(double[] frequencies, double[][] byCandidate)
    {
        Frequencies = frequencies;
        ByCandidate = byCandidate;
        Mean = [.. Enumerable.Range(0, frequencies.Length).Select(k => byCandidate.Average(delay => delay[k]))];
        Departures = Array.ConvertAll(byCandidate, DepartureFromMean);
    }

    public double[] Frequencies { get; }

    public double[][] ByCandidate { get; }

    /// <summary>Over the candidates, at each frequency.</summary>
    public double[] Mean { get; }

    /// <summary>For each candidate, the root mean square of its difference from the mean.</summary>
    public double[] Departures { get; }

    public static GroupDelays Of(List<Candidate> candidates, FrequencyBand band, RunContext context)
    {
        // Padding all to one duration gives them the same frequencies, k / duration, whatever their rates.
        double duration = PaddedSeconds(candidates.Max(candidate => candidate.Wave.Duration));
        int first = (int)Math.Ceiling(band.Low * duration);
        int last = (int)(band.High * duration);
        int count = last - first + 1;
        BadInputException.ThrowIf(
            count < 1 || candidates.Any(candidate => 2 * candidate.Wave.Interval * band.High > NyquistShare),
            "band",
            "The band is too narrow, or reaches past a record's Nyquist frequency. Give another."
        );

        var inBand = first..(first + count);
        context.BeginStage("computing group delays");
        double[][] delays = context.Map(candidates, candidate => GroupDelay(candidate.Wave, duration)[inBand]);
        foreach (var (candidate, delay) in candidates.Zip(delays))
            RequirePhase(candidate.Wave, delay);

        double[] frequencies = [.. Enumerable.Range(first, count).Select(k => k / duration)];
        return new GroupDelays(frequencies, delays);
    }

    /// <summary>The index of the candidate that is most typical of the site.</summary>
    public int NearestToMean() => Array.IndexOf(Departures, Departures.Min());

    private static double PaddedSeconds(double longestSeconds)
    {
        uint multiple = (uint)Math.Ceiling(longestSeconds / LeastPaddedSeconds);
        return LeastPaddedSeconds * BitOperations.RoundUpToPowerOf2(multiple);
    }

    /// <summary>Equation 21.</summary>
    private static double[] GroupDelay(Waveform wave, double paddedSeconds)
    {
        double[] samples = Fourier.Tapered(wave.Samples.AsSpan(), ramp: 0);
        int length = (int)Math.Round(paddedSeconds / wave.Interval);
        return Fourier.GroupDelay(samples, wave.Interval, length);
    }

    private static void RequirePhase(Waveform wave, double[] delay)
    {
        if (!delay.All(double.IsFinite))
        {
            throw new BadInputException(
                $"{wave.Source}: {wave.Component} is constant, so it has no phase. Leave it out."
            );
        }
    }

    private double DepartureFromMean(double[] delay) =>
        Descriptive.RootMeanSquare(delay.Zip(Mean, (own, mean) => own - mean));
}
