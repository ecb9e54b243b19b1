using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// The classes of a map of observed site terms (揺れやすさマップ). There are seven, as on the Cabinet Office's map of
/// 2005. The breaks are ours, and are centred on the mean station.
/// </summary>
internal static class EaseOfShaking
{
    public const string Note =
        "The classes of ease of shaking are ours, and are relative to the network's mean station. The Cabinet Office's "
        + "are increments over engineering bedrock, so the two maps' numbers cannot be compared.";

    private static readonly ImmutableArray<double> IntensityBreaks = [-0.5, -0.3, -0.1, 0.1, 0.3, 0.5];

    /// <summary>Half of those, since intensity is twice the log10 of a motion.</summary>
    private static readonly ImmutableArray<double> LogBreaks = [.. IntensityBreaks.Select(level => level / 2)];

    /// <summary>In ColorBrewer's RdYlBu (Cynthia Brewer), whose middle stands out from empty cells.</summary>
    private static readonly Category[] Grades =
    [
        new("far less shaking", "#4575b4"),
        new("less shaking", "#91bfdb"),
        new("a little less shaking", "#e0f3f8"),
        new("average shaking", "#ffffbf"),
        new("a little more shaking", "#fee090"),
        new("more shaking", "#fc8d59"),
        new("far more shaking", "#d73027"),
    ];

    /// <summary>Null unless the band holds site terms.</summary>
    public static Classification? For(Band band)
    {
        if (BreaksFor(band.Quantity) is not { } breaks)
            return null;

        var ranges = new Classification(breaks, band).Categories;
        var graded = Grades.Zip(ranges, (grade, range) => new Category($"{grade.Label} ({range.Label})", grade.Colour));
        return new Classification(breaks, band, [.. graded]);
    }

    private static ImmutableArray<double>? BreaksFor(Quantity quantity)
    {
        if (quantity.Measure == SiteTermQuantity.OfIntensity.Measure)
            return IntensityBreaks;

        bool isOverMeanStation = ReferenceGround.FromText(quantity.ReferenceGround) == SiteTermQuantity.MeanStation;
        return isOverMeanStation && quantity.Unit == "log10" ? LogBreaks : null;
    }
}
