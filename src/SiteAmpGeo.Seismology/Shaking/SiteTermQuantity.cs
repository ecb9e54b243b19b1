namespace SiteAmpGeo.Seismology;

/// <summary>What an observed site term is: how much more a site shakes than a network's mean station.</summary>
public static class SiteTermQuantity
{
    /// <summary>No kind of ground: a network on plains has a softer mean station than one in the hills.</summary>
    public static ReferenceGround MeanStation { get; } = ReferenceGround.FromText("mean station");

    /// <summary>A difference of JMA intensities, to which the classes and limits of the scale do not apply.</summary>
    public static Quantity OfIntensity { get; } =
        new() { Measure = "jma intensity increment", ReferenceGround = MeanStation.ToString() };

    /// <summary>The log10 of a factor.</summary>
    public static Quantity Of(Measure measure) =>
        measure.Quantity with
        {
            Unit = "log10",
            ReferenceGround = MeanStation.ToString(),
        };
}
