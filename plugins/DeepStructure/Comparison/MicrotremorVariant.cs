using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Section 6: the kriged Alf and Ra correct a transfer function that is slid to the peak of H/V.</summary>
internal static class MicrotremorVariant
{
    public static Variant Of(
        Variant kriging,
        SiteGround ground,
        MicrotremorPeaks peaks,
        Smoothing smoothing,
        RunContext context
    )
    {
        context.BeginStage("fitting the ground to the microtremors");
        var shapes = ground.Each(context, row =>
            Slid(ground.Columns[row], peaks.At(row, ground.NameOf(row)), smoothing)
        );
        return new Variant("microtremor", "Kriging, slid to H/V", shapes, kriging.Alf, kriging.Ra)
        {
            BorrowsEstimates = true,
        };
    }

    private static SpectrumShape? Slid(SoilColumn column, double? microtremorFp, Smoothing smoothing) =>
        microtremorFp is null ? null : new SpectrumShape(column, smoothing: smoothing, microtremorFp: microtremorFp);
}
