namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>An onset is where Akaike's criterion best splits a stretch into a quiet part and a loud one.</summary>
internal static class AkaikeOnset
{
    /// <summary>Each part needs this many samples for its mean to tell anything.</summary>
    private const int Margin = 5;

    /// <summary>This share of the mean energy is added to each part's, so that silence has a logarithm.</summary>
    private const double FloorShare = 1e-12;

    /// <summary>
    /// The best split of the samples from start to end that lies from earliest to latest. Where there is no room, the
    /// nearest allowed.
    /// </summary>
    public static int Find(double[] energy, int start, int end, int earliest, int latest)
    {
        double total = start < end ? energy[start..end].Sum() : 0;
        double floor = FloorShare * total / Math.Max(1, end - start);
        int firstSplit = Math.Max(earliest, start + Margin);

        int onset = Math.Min(Math.Max(earliest, end), energy.Length - 1);
        double best = double.PositiveInfinity;
        double before = 0;
        for (int k = start; k < end - Margin && k <= latest; k++)
        {
            double quiet = before / (k - start);
            double loud = (total - before) / (end - k);
            before += energy[k];
            bool isCandidate = k >= firstSplit && loud > quiet;
            if (!isCandidate)
                continue;

            double criterion = (k - start) * Math.Log(quiet + floor) + (end - k) * Math.Log(loud + floor);
            if (criterion < best)
            {
                best = criterion;
                onset = k;
            }
        }

        return onset;
    }
}
