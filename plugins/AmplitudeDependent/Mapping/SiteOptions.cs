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
    [Option("AVS30 in m/s, or Sn: a raster, a J-SHIS mesh, a kriged surface or a number.")]
    public Surface? Soil { get; init; }

    [Option("The fit that amplitude-fit writes.")]
    public Table? Fit { get; init; }

    [Option("Instead of a fit: a1,b1,a2,b2, for motion in cm/s2 or cm/s.")]
    public IReadOnlyList<double> Coefficients { get; init; } = [];

    [Option(
        "Instead of a fit: ours to 8 interface events of NGA-Subduction, "
            + "or Fujimoto and Midorikawa's linear factor for PGV."
    )]
    public Preset? Preset { get; init; }

    [Option("What the motion is, where it does not say so itself: pga, pgv, sa_0.3, ...")]
    public Measure? Measure { get; init; }

    [Option(
        "The Vs of the ground that the motion is on, where it does not say so itself. "
            + "Typed coefficients are taken to be over that ground.",
        Positive = true,
        Unit = "m/s"
    )]
    public double? ReferenceVs { get; init; }

    [Option("The soil index that typed coefficients are for.")]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "The scatter about typed coefficients or the linear factor, in log10. Without it they give no deviations.",
        Positive = true,
        Max = 1
    )]
    public double? Sigma { get; init; }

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
