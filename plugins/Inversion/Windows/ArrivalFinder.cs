using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// Estimates arrivals from the record itself, since headers give the origin only to the minute. P is found on the
/// vertical, and then S on the horizontals, as far after P as the distance allows. Whole numbers here count samples.
/// </summary>
internal sealed class ArrivalFinder
{
    // Omori's coefficient, the distance over the time from P to S, lies between these.
    private const double LeastOmoriKmPerSecond = 5.5;
    private const double MostOmoriKmPerSecond = 12;

    /// <summary>P has come by the time that the vertical has had this share of its energy.</summary>
    private const double EnergyShareAfterP = 0.3;

    // How many times the mean energy must grow at an onset, for it to replace the one first found.
    private const double EarlierPGrowth = 6;
    private const double LaterSGrowth = 4;

    private readonly Aligned motion;
    private readonly double[] horizontalEnergy;

    /// <summary>That of the horizontals, if there is no vertical.</summary>
    private readonly double[] verticalEnergy;

    /// <param name="motion">Two horizontals, and perhaps the vertical.</param>
    public ArrivalFinder(Aligned motion)
    {
        this.motion = motion;
        horizontalEnergy = Energy(motion.Series[0], motion.Series[1]);
        verticalEnergy = motion.Series.Count > 2 ? Energy(motion.Series[2]) : horizontalEnergy;
    }

    /// <param name="distanceKm">From the hypocentre, if known.</param>
    /// <param name="pickedS">The S arrival in seconds, if the user gave it.</param>
    public Arrivals Find(double? distanceKm, double? pickedS)
    {
        int strongest = pickedS is { } seconds
            ? Samples(seconds)
            : Array.IndexOf(horizontalEnergy, horizontalEnergy.Max());
        int p = FindP(strongest);
        return new Arrivals(
            P: p * motion.Interval,
            S: pickedS ?? FindS(p, strongest, distanceKm) * motion.Interval,
            Strongest: strongest * motion.Interval,
            IsPicked: pickedS is not null
        );
    }

    private int FindP(int strongest)
    {
        int end = Math.Min(strongest, Reaching(verticalEnergy, EnergyShareAfterP));
        int onset = AkaikeOnset.Find(verticalEnergy, start: 1, end, earliest: 0, latest: strongest);

        // That may be S itself. Then P is a split of what lies before, if that part grows as well.
        int earlier = AkaikeOnset.Find(verticalEnergy, start: 1, end: onset, Samples(1), onset - Samples(0.5));
        bool isEarlier = earlier < onset && Grows(verticalEnergy, 0, earlier, onset, EarlierPGrowth);
        return isEarlier ? earlier : onset;
    }

    private int FindS(int p, int strongest, double? distanceKm)
    {
        int earliest = p + Samples(0.5);
        int latest = strongest;
        if (distanceKm is { } km)
        {
            earliest = p + Samples(km / MostOmoriKmPerSecond);
            latest = p + Samples(km / LeastOmoriKmPerSecond);
        }

        // The stretch to split starts in the P wave, and ends a second after the loudest part that can be S.
        int start = (p + earliest) / 2;
        int loudest = Math.Max(Math.Min(strongest, latest + Samples(3)), earliest);
        int end = Math.Min(motion.Length, loudest + Samples(1));
        int onset = AkaikeOnset.Find(horizontalEnergy, start, end, earliest, latest);

        // With no distance, that may be the P wave of a record that began with something smaller.
        return distanceKm is null ? LastStepUp(onset, end, latest) : onset;
    }

    /// <summary>Moves on from onset to onset, at least 2 s apart, while the energy grows markedly at each.</summary>
    private int LastStepUp(int onset, int end, int latest)
    {
        while (true)
        {
            int later = AkaikeOnset.Find(horizontalEnergy, start: onset, end, earliest: onset + Samples(2), latest);
            bool isAllowed = later > onset && later <= latest;
            if (!isAllowed || !Grows(horizontalEnergy, onset, later, end, LaterSGrowth))
                return onset;
            onset = later;
        }
    }

    private int Samples(double seconds) => (int)Math.Clamp(seconds / motion.Interval, 0, motion.Length - 1);

    /// <summary>The sum of squared differences between samples. Differences take off any offset and drift.</summary>
    private static double[] Energy(params double[][] components)
    {
        var energy = new double[components[0].Length];
        foreach (double[] samples in components)
        {
            for (int i = 1; i < energy.Length; i++)
                energy[i] += Math.Pow(samples[i] - samples[i - 1], 2);
        }

        return energy;
    }

    /// <summary>Whether the mean energy after a split is more than so many times that before it.</summary>
    private static bool Grows(double[] energy, int start, int split, int end, double times)
    {
        double before = energy[start..split].DefaultIfEmpty().Average();
        double after = energy[split..end].Average();
        return after > times * before;
    }

    /// <summary>The sample by which a share of all the energy has come.</summary>
    private static int Reaching(double[] energy, double share)
    {
        double left = share * energy.Sum();
        for (int i = 0; i < energy.Length; i++)
        {
            left -= energy[i];
            if (left <= 0)
                return i;
        }

        return 0;
    }
}
