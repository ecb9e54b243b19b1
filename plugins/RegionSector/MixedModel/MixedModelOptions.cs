using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

internal sealed record MixedModelOptions
{
    [Option("A row for each observation.", Label = "Data table")]
    public required Table Table { get; init; }

    [Option("The column to explain.", ColumnOf = nameof(Table), Label = "Response column")]
    public required string Response { get; init; }

    [Option(
        "The columns that it follows linearly. An intercept is always fitted.",
        ColumnOf = nameof(Table),
        Label = "Fixed terms"
    )]
    public IReadOnlyList<string> Fixed { get; init; } = [];

    [Option(
        "The columns whose levels each get a random term. Write event:sector for one that is nested in another.",
        Label = "Random groups"
    )]
    public required IReadOnlyList<string> Groups { get; init; }

    [Option("What the fit maximises.", Label = "Likelihood", Advanced = true)]
    public Likelihood Likelihood { get; init; } = Likelihood.Reml;
}
