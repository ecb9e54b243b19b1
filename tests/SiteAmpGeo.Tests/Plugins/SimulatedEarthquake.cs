namespace SiteAmpGeo.Tests;

/// <summary>Made-up sites round a source at 135 E 35 N. All but the prior is in log10 units.</summary>
internal static class SimulatedEarthquake
{
    public const double Bias = 0.15;

    public static Site[] Sites(int count, int seed)
    {
        var random = new Random(seed);
        Site SiteOf(int index)
        {
            double east = random.Between(-0.5, 0.5);
            double north = random.Between(-0.5, 0.5);
            double prior = 8 / (0.1 + double.Hypot(east, north));
            double path = 0.2 * Math.Sin(9 * east) * Math.Cos(7 * north);
            double term = 0.1 * Math.Sin(12 * north) + 0.2 * random.Normal();
            return new Site($"S{seed}-{index},{135 + east},{35 + north}", prior, path, term, 0.05 * random.Normal());
        }

        return [.. Enumerable.Range(0, count).Select(SiteOf)];
    }

    /// <summary>Its head is the cells station, lon and lat, and its prior is in cm/s.</summary>
    public sealed record Site(string Head, double Prior, double Path, double Term, double Noise)
    {
        public double Motion => Prior * Math.Pow(10, Bias + Path + Term + Noise);
    }
}
