namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>A site's amplification as a base and some peaks. The base is as in the paper's table 1.</summary>
/// <param name="Beta1">The base, if it is not 0.</param>
/// <param name="Beta2">Otherwise, the square of the base at 0 Hz (equation 7),</param>
/// <param name="F0">and the frequency from which it falls.</param>
/// <param name="Peaks">Up to <see cref="MaxPeaks"/>.</param>
internal sealed record Composite(double Beta1, double Beta2, double F0, ImmutableArray<Bump> Peaks)
{
    public const int MaxPeaks = 4;

    public bool HasConstantBase => Beta1 != 0;

    /// <summary>A site from each row of a table that is laid out as the paper's table 1.</summary>
    public static Composite[] Read(Table table) => CompositeTable.Read(table);

    /// <summary>G(f), equation 6.</summary>
    public double At(double f)
    {
        double sumOfSquares = BaseSquare(f);
        foreach (var peak in Peaks)
            sumOfSquares += peak.Square(f);
        return Math.Sqrt(sumOfSquares);
    }

    /// <summary>G0(f)²: a constant, or equation 7.</summary>
    public double BaseSquare(double f)
    {
        if (HasConstantBase)
            return Beta1 * Beta1;
        return Beta2 == 0 ? 0 : Beta2 * F0 * F0 / (f * f + F0 * F0);
    }
}
