using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

internal sealed record MixedModelOptions
{
    [Option("A row for each observation.")]
    public required Table Table { get; init; }

    [Option("The column to explain.", ColumnOf = nameof(Table))]
    public required string Response { get; init; }

    [Option("The columns that it follows linearly. An intercept is always fitted.", ColumnOf = nameof(Table))]
    public IReadOnlyList<string> Fixed { get; init; } = [];

    [Option("The columns whose levels each get a random term. Write event:sector for one that is nested in another.")]
    public required IReadOnlyList<string> Groups { get; init; }

    [Option("What the fit maximises.")]
    public Likelihood Likelihood { get; init; } = Likelihood.Reml;
}
