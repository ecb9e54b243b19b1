namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record AmplitudeDependentOptions : ICheckedOptions
{
    [Option(
        "The motion on reference ground: from ground-motion, or a raster or mesh such as a hazard map.",
        Positive = true,
        Label = "Reference motion"
    )]
    public required Surface Motion { get; init; }

    [OptionGroup(Requires = nameof(SiteOptions.Soil))]
    public SiteOptions Site { get; init; } = new();

    [Option(
        "Whether the motion is multiplied by 10^mu, the mean of the fit's records over Kanno's motion. "
            + "Auto does so if the motion is Kanno's, but never lowers it by the preset's.",
        Label = "Mean residual mu",
        Advanced = true
    )]
    public MuUse Mu { get; init; }

    [Option(
        "Stations that recorded this earthquake. The strength that they show for the site term is reported.",
        Extent = InputExtent.None,
        Label = "Records",
        Advanced = true
    )]
    public Table? Records { get; init; }

    [Option(
        "The column of the recorded motion. By default the measure's name, such as pgv.",
        ColumnOf = nameof(Records),
        OnlyWith = nameof(Records),
        Label = "Records value",
        Advanced = true
    )]
    public string? RecordsValue { get; init; }

    [Option("Map with the strength that the records show.", Label = "Fit strength", Advanced = true)]
    public bool FitStrength { get; init; }

    public void Check()
    {
        Site.Check();
        BadInputException.ThrowIf(FitStrength && Records is null, "fit-strength", "Give records to fit it to.");
        BadInputException.ThrowIf(
            FitStrength && Site.SiteStrength is not null,
            "fit-strength",
            "Give site-strength or fit-strength, and not both."
        );
    }
}
