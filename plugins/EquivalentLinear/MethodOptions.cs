using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

internal enum ComplexModulus
{
    Viscous,
    Unit,
    Kramer,
}

/// <summary>Where the motion enters, and how the ground is solved.</summary>
internal sealed record MethodOptions
{
    [Option(
        "The effective strain over the peak strain.",
        Positive = true,
        Max = 1,
        Label = "Strain ratio",
        Advanced = true
    )]
    public double StrainRatio { get; init; } = 0.65;

    [Option("Hold each curve at its smallest strain, for comparison.", Label = "Linear analysis", Advanced = true)]
    public bool Linear { get; init; }

    [Option(
        "Which motion the input is: outcrop by default, or within as a borehole sensor records it.",
        Label = "Base motion"
    )]
    public Motion? BaseMotion { get; init; }

    [Option(
        "The depth of the input. The top of the half-space by default, or the end of a log that has none.",
        Label = "Base depth",
        Advanced = true
    )]
    public Length? BaseDepth { get; init; }

    [Option(
        "Puts every site on one reference ground: a half-space of this Vs, "
            + "from the depth below which its log is at least as stiff, or else from its base.",
        Min = 100,
        Max = 5000,
        Unit = "m/s",
        Label = "Reference Vs",
        Advanced = true
    )]
    public double? ReferenceVs { get; init; }

    [Option(
        "The complex shear modulus: viscous is G(1 + 2ih), unit is G(sqrt(1 - 4h²) + 2ih), "
            + "and kramer is G(1 - h² + 2ih), as in Strata.",
        Label = "Complex modulus",
        Advanced = true
    )]
    public ComplexModulus Modulus { get; init; }

    [Option(
        "Layers are cut to a fifth of a wavelength at this frequency. 0 leaves them whole.",
        Min = 0,
        Max = 200,
        Unit = "Hz",
        Label = "Sublayer frequency",
        Advanced = true
    )]
    public double SublayerFrequency { get; init; } = 20;

    [Option(
        "Iteration ends when no modulus or damping changes by more than this share.",
        Min = 0.0001,
        Max = 0.1,
        Label = "Tolerance",
        Advanced = true
    )]
    public double Tolerance { get; init; } = 0.001;

    [Option("The most iterations.", Min = 1, Max = 1000, Label = "Max iterations", Advanced = true)]
    public int MaxIterations { get; init; } = 100;

    [Option(
        "A run is flagged if its peak strain passes this, as a decimal.",
        Positive = true,
        Max = 0.1,
        Label = "Strain limit",
        Advanced = true
    )]
    public double StrainLimit { get; init; } = 0.01;

    public bool IsOutcrop => BaseMotion != Motion.Within;

    public void Check()
    {
        BadInputException.ThrowIf(BaseDepth is { Metres: <= 0 }, "base-depth", "The input must be below the surface.");
        BadInputException.ThrowIf(
            ReferenceVs is not null && (BaseDepth is not null || !IsOutcrop),
            "reference-vs",
            "With reference-vs the input is that ground's outcrop. Leave it out, or base-depth and base-motion."
        );
    }
}
