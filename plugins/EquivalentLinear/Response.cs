using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The reasons to doubt a run.</summary>
[Flags]
internal enum Doubts
{
    None = 0,
    NotConverged = 1,
    LargeStrain = 2,
    BeyondCurve = 4,
    Rings = 8,
}

/// <summary>What is kept of a run. With two horizontals, the strain and the iterations are the greater.</summary>
internal sealed record Response(Run Run, Shaking Surface)
{
    public required double MaxStrain { get; init; }

    public required double MaxStrainDepth { get; init; }

    public required int Iterations { get; init; }

    public required Doubts Doubts { get; init; }

    /// <summary>For each horizontal, or none if they are not kept.</summary>
    public required Detail[] Details { get; init; }

    public double Input(Measure measure) => Run.Motion.Shaking[measure] * Run.Scale;

    public double Factor(Measure measure) => Surface[measure] / Input(measure);
}

/// <param name="Component">The horizontal's name.</param>
/// <param name="Solution">The ground that it leaves.</param>
/// <param name="Acceleration">At the surface, in cm/s².</param>
internal sealed record Detail(string Component, Solution Solution, double[] Acceleration);
