using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum Preset
{
    NgasubJapan,
    FujimotoMidorikawa,
}

/// <summary>
/// The options that choose the soil and the model, as a group that requires <see cref="Soil"/>.
/// <see cref="SiteResponse"/> applies them.
/// </summary>
internal sealed record SiteOptions
{
    public const double GreatestStrength = 2;

    /// <summary>Our mark, in m/s. A factor by AVS30 says nothing of harder rock, such as seismic bedrock.</summary>
    public const double StiffestObservedVs = 1500;

    [Option(
        "AVS30 in m/s, or Sn: a raster, a J-SHIS mesh, a kriged surface or a number.",
        Label = "Soil index values",
        Advanced = true
    )]
    public Surface? Soil { get; init; }

    [Option("The fit that amplitude-fit writes.", Label = "Fit")]
    public Table? Fit { get; init; }

    [Option("Instead of a fit: a1,b1,a2,b2, for motion in cm/s2 or cm/s.", Label = "Coefficients", Advanced = true)]
    public IReadOnlyList<double> Coefficients { get; init; } = [];

    [Option(
        "Instead of a fit: ours to 8 interface events of NGA-Subduction, "
            + "or Fujimoto and Midorikawa's linear factor for PGV.",
        Label = "Preset"
    )]
    public Preset? Preset { get; init; }

    [Option(
        "What the motion is, where it does not say so itself: pga, pgv, sa_0.3, ...",
        Label = "Measure of shaking",
        Advanced = true
    )]
    public Measure? Measure { get; init; }

    [Option(
        "The Vs of the ground that the motion is on, where it does not say so itself. "
            + "Typed coefficients are taken to be over that ground.",
        Positive = true,
        Unit = "m/s",
        Label = "Reference Vs",
        Advanced = true
    )]
    public double? ReferenceVs { get; init; }

    [Option("The soil index that typed coefficients are for.", Label = "Kind of soil index", Advanced = true)]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "The scatter about typed coefficients or the linear factor, in log10. Without it they give no deviations.",
        Positive = true,
        Max = 1,
        Label = "Scatter sigma",
        Advanced = true
    )]
    public double? Sigma { get; init; }

    [Option(
        "The soil's own error, as a deviation of log10 AVS30 or of Sn: a number, a raster, a mesh or a column. "
            + "The factor is drawn toward 1, and its deviation widened. J-SHIS's mesh is 0.18 from logs.",
        Extent = InputExtent.None,
        Min = 0,
        Label = "Soil error",
        Advanced = true
    )]
    public Surface? SoilError { get; init; }

    [Option(
        "With kriged, soil-error only widens the deviation, since such a soil is drawn toward its mean already.",
        OnlyWith = nameof(SoilError),
        Label = "Soil error kind",
        Advanced = true
    )]
    public SoilErrorKind SoilErrorKind { get; init; }

    [Option(
        "The deviation of the true log10 AVS30 or Sn among sites, for soil-error and a strength under 1. "
            + "For AVS30 it is 0.19 by default, as at NIED's stations.",
        Positive = true,
        Max = 1,
        Label = "Soil spread",
        Advanced = true
    )]
    public double? SoilSpread { get; init; }

    [Option(
        "Multiplies the log of the factor: 1 is the whole site term, and 0 none.",
        Min = 0,
        Max = GreatestStrength,
        Label = "Site strength",
        Advanced = true
    )]
    public double? SiteStrength { get; init; }

    [Option(
        "A map of amplification in weak motion: the term of site-terms, or a kriged map of observed factors.",
        Extent = InputExtent.None,
        Label = "Observed amplification",
        Advanced = true
    )]
    public Surface? Observed { get; init; }

    [Option(
        "Whether the observed map replaces the soil's factor, corrects it as far as its deviation allows, "
            + "or is a residual that multiplies it. The soil's nonlinearity comes on top.",
        OnlyWith = nameof(Observed),
        Label = "Use the observed map as",
        Advanced = true
    )]
    public ObservedUse ObservedAs { get; init; }

    [Option(
        "What the observed map's values are, where it does not say so itself.",
        OnlyWith = nameof(Observed),
        Label = "Observed scale",
        Advanced = true
    )]
    public ObservedScale? ObservedScale { get; init; }

    [Option(
        "The observed map's deviation, in place of its own: in intensity for such terms, and otherwise in log10.",
        Extent = InputExtent.None,
        Min = 0,
        OnlyWith = nameof(Observed),
        Label = "Observed error",
        Advanced = true
    )]
    public Surface? ObservedError { get; init; }

    [Option(
        "The AVS30 of the ground that the observed map is over. For site-terms, the geometric mean of its stations'.",
        Min = 100,
        Max = StiffestObservedVs,
        Unit = "m/s",
        OnlyWith = nameof(Observed),
        Label = "Observed Vs",
        Advanced = true
    )]
    public double? ObservedVs { get; init; }

    [Option(
        "Instead of observed-vs: points at which the observed map's mean is set to that of the soil's factor. "
            + "By default, the stations of an earlier step's map.",
        Extent = InputExtent.None,
        OnlyWith = nameof(Observed),
        Label = "Observed stations",
        Advanced = true
    )]
    public Table? ObservedStations { get; init; }

    [Option(
        "To correct with: the deviation of the observed terms among all sites, in the unit of observed-error. "
            + "By default it is measured at observed-stations.",
        Positive = true,
        OnlyWith = nameof(Observed),
        Label = "Observed spread",
        Advanced = true
    )]
    public double? ObservedSpread { get; init; }

    [Option(
        "The usual reference motion of the observations, in cm/s2 or cm/s. By default the weakest of the fit's range.",
        Positive = true,
        OnlyWith = nameof(Observed),
        Label = "Observed level",
        Advanced = true
    )]
    public double? ObservedLevel { get; init; }

    /// <summary>Call it from <see cref="ICheckedOptions.Check"/>.</summary>
    public void Check()
    {
        bool[] modelsGiven = [Fit is not null, Coefficients.Count > 0, Preset is not null];
        BadInputException.ThrowIf(
            modelsGiven.Count(given => given) != 1,
            "fit",
            "Give one of fit, coefficients and preset."
        );
        BadInputException.ThrowIf(
            Coefficients.Count is not (0 or 4),
            "coefficients",
            "Give four coefficients: a1,b1,a2,b2."
        );

        bool hasOwnScatter = Fit is not null || Preset == AmplitudeDependent.Preset.NgasubJapan;
        BadInputException.ThrowIf(
            Sigma is not null && hasOwnScatter,
            "sigma",
            "A fit has its own scatter. Leave out sigma."
        );
    }
}
