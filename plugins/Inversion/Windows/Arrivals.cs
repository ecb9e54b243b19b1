using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>When the P and S waves arrive, in seconds from the start of a record.</summary>
internal readonly record struct Arrivals(double P, double S, bool IsPicked)
{
    /// <summary>Omori's coefficient, the distance over the time from P to S, lies between these in km/s.</summary>
    private const double LeastOmori = 5.5,
        MostOmori = 12;

    /// <summary>When the horizontals are strongest, unless S was picked.</summary>
    public double Strongest { get; init; }

    /// <summary>
    /// From the record itself, since headers give the origin only to the minute. An onset is where Akaike's criterion best splits
    /// a stretch into a quiet and a loud part: P on the vertical, and then S on the horizontals, as far after P as the distance allows.
    /// </summary>
    /// <param name="motion">Two horizontals, and perhaps the vertical.</param>
    /// <param name="distanceKm">NaN if unknown.</param>
    /// <param name="s">The S arrival, if it was picked.</param>
    public static Arrivals Estimate(Aligned motion, double distanceKm, double? s)
    {
        // Differences take off any offset and drift.
        double[] Energy(IEnumerable<double[]> series) =>
            [
                .. Enumerable
                    .Range(0, motion.Length)
                    .Select(i => i == 0 ? 0 : series.Sum(samples => Math.Pow(samples[i] - samples[i - 1], 2))),
            ];
        double[] level = Energy([.. motion.Series.Take(2)]),
            upright = motion.Series.Count > 2 ? Energy([motion.Series[2]]) : level;
        int Sample(double seconds) => (int)Math.Clamp(seconds / motion.Interval, 0, motion.Length - 1);
        int strongest = s is { } picked ? Sample(picked) : Array.IndexOf(level, level.Max());

        // The best split may be S itself. Then P is a split of what lies before, if that part grows as well.
        int p = Onset(upright, 1, Math.Min(strongest, Reaching(upright, 0.3)), 0, strongest),
            earlier = Onset(upright, 1, p, Sample(1), p - Sample(0.5));
        p =
            earlier < p && upright[earlier..p].Average() > 6 * upright[..earlier].DefaultIfEmpty().Average()
                ? earlier
                : p;
        var (from, to) = double.IsNaN(distanceKm)
            ? (p + Sample(0.5), strongest)
            : (p + Sample(distanceKm / MostOmori), p + Sample(distanceKm / LeastOmori));
        int end = Math.Min(motion.Length, Math.Max(Math.Min(strongest, to + Sample(3)), from) + Sample(1));
        int onset = Onset(level, (p + from) / 2, end, from, to);

        // With no distance, that may be the P wave of a record that began with something smaller. S is the last marked step up.
        while (
            double.IsNaN(distanceKm)
            && Onset(level, onset, end, onset + Sample(2), to) is var later
            && later <= to
            && later > onset
            && level[later..end].Average() > 4 * level[onset..later].Average()
        )
        {
            onset = later;
        }

        return new Arrivals(p * motion.Interval, s ?? onset * motion.Interval, s is not null)
        {
            Strongest = strongest * motion.Interval,
        };
    }

    private static int Reaching(double[] energy, double share)
    {
        double left = share * energy.Sum();
        return Math.Max(0, Array.FindIndex(energy, value => (left -= value) <= 0));
    }

    /// <summary>The best split of the samples from start to end that lies from least to most. Where there is no room, the nearest allowed.</summary>
    private static int Onset(double[] energy, int start, int end, int least, int most)
    {
        const int Margin = 5;
        double total = start < end ? energy[start..end].Sum() : 0,
            before = 0,
            best = double.PositiveInfinity,
            floor = 1e-12 * total / Math.Max(1, end - start);
        int onset = Math.Min(Math.Max(least, end), energy.Length - 1);
        for (int k = start; k < end - Margin; before += energy[k++])
        {
            if (
                k >= Math.Max(least, start + Margin)
                && k <= most
                && (total - before) / (end - k) > before / (k - start)
                && (k - start) * Math.Log(before / (k - start) + floor)
                    + (end - k) * Math.Log((total - before) / (end - k) + floor)
                    is var criterion
                && criterion < best
            )
            {
                (best, onset) = (criterion, k);
            }
        }

        return onset;
    }
}
