namespace SiteAmpGeo.Seismology;

/// <summary>The Japan Meteorological Agency's scale of seismic intensity.</summary>
public static class JmaScale
{
    public static Quantity Quantity { get; } = new() { Measure = "jma intensity" };

    /// <summary>The instrumental intensities at which classes 1 to 7 begin.</summary>
    public static ImmutableArray<double> Breaks { get; } = [0.5, 1.5, 2.5, 3.5, 4.5, 5, 5.5, 6, 6.5];

    /// <summary>In JMA's customary colours, which give none for 0.</summary>
    public static IReadOnlyList<Category> Classes { get; } =
    [
        new("0", "#ffffff"),
        new("1", "#f2f2ff"),
        new("2", "#00aaff"),
        new("3", "#0041ff"),
        new("4", "#fae696"),
        new("5 lower", "#ffe600"),
        new("5 upper", "#ff9900"),
        new("6 lower", "#ff2800"),
        new("6 upper", "#a50021"),
        new("7", "#b40068"),
    ];

    /// <summary>Fujimoto and Midorikawa (2005): one relation under intensity 4, and another from there up.</summary>
    /// <param name="pgv">In cm/s.</param>
    /// <returns>The intensity, and how fast it rises with log10 PGV.</returns>
    public static (double Intensity, double Slope) FromPgv(double pgv)
    {
        double logPgv = Math.Log10(pgv);
        double weakIntensity = 2.165 + 2.262 * logPgv;
        if (weakIntensity < 4)
            return (weakIntensity, Slope: 2.262);

        double strongIntensity = 2.002 + 2.603 * logPgv - 0.213 * logPgv * logPgv;
        return (strongIntensity, Slope: 2.603 - 2 * 0.213 * logPgv);
    }
}
