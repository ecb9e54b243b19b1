namespace SiteAmpGeo.Plugins.Kriging;

internal sealed record SpectrumAtOptions
{
    [Option(
        "Maps of several periods: an output folder, its rasters, or an earlier step's bands.",
        ByCell = true,
        Label = "Maps of several periods"
    )]
    public required IReadOnlyList<Surface> Surfaces { get; init; }

    [Option(
        "The unit of maps that state none: log10 or ln for logarithms, or ratio or another unit of amplitude.",
        Label = "Unit",
        Advanced = true
    )]
    public string? Unit { get; init; }

    [OptionGroup]
    public SpectralOptions Spectral { get; init; } = new();
}
