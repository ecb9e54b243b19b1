namespace SiteAmpGeo.Geostatistics;

/// <summary>What a variogram's numbers must be for kriging.</summary>
internal static class VariogramLimits
{
    public static void Require(Variogram variogram, int drifts)
    {
        if (!IsInRange(variogram))
            throw new ArgumentException($"{variogram} has a number out of range.", nameof(variogram));
        if (!HasRangesFor(drifts, variogram))
            throw new ArgumentException("The variogram needs one positive range for each drift.", nameof(variogram));
    }

    private static bool IsInRange(Variogram variogram) =>
        variogram is { PartialSill: >= 0, Nugget: >= 0, Range: > 0, Smoothness: > 0, Anisotropy.Ratio: > 0 and <= 1 }
        && variogram.Second is null or { PartialSill: >= 0, Range: > 0 }
        && variogram.DriftDecay is null or { PartialSill: >= 0, Range: > 0 }
        && variogram.DriftCurve is null or { Variance: >= 0 };

    private static bool HasRangesFor(int drifts, Variogram variogram)
    {
        bool Suit(ImmutableArray<double>? given) =>
            given is not { } ranges || (ranges.Length == drifts && ranges.All(range => range > 0));
        return Suit(variogram.DriftDecay?.DriftRanges) && Suit(variogram.DriftCurve?.DriftRanges);
    }
}
