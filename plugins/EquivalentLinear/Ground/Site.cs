using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>A log as it is solved: thin layers down to the depth of the input, on a linear half-space.</summary>
internal sealed record Site(Profile Log, Sublayer[] Sublayers, Layer HalfSpace)
{
    public string Name => Log.Site;

    public double Avs30 { get; } = SoilIndices.Avs30(Log);

    /// <summary>NaN where the N values stop so early that it would be too low for the ground that is solved.</summary>
    public double Sn { get; } = SoilIndices.HasSnCutShort(Log) ? double.NaN : SoilIndices.Sn(Log);

    public double Depth => Sublayers.Sum(sublayer => sublayer.Thickness);

    /// <summary>In seconds, at small strain.</summary>
    public double TravelTime => Sublayers.Sum(sublayer => sublayer.Thickness / sublayer.Vs);

    /// <summary>The same ground as a linear profile, with the modulus and damping that a run has left.</summary>
    public Profile Softened(string name, SoilState[] states)
    {
        var layers = Sublayers.Zip(states, (sublayer, state) => sublayer.Softened(state));
        var halfSpace = new Layer(double.PositiveInfinity, HalfSpace.Vs, HalfSpace.Density)
        {
            Damping = HalfSpace.Damping,
        };
        return GroundRules.Filled(new Profile(name, [.. layers, halfSpace]) { Position = Log.Position });
    }
}

/// <summary>A slice of a layer. Lengths are in metres, and Vs and damping are those at small strain.</summary>
internal sealed record Sublayer(double Top, double Thickness, double Vs, double Density, double Damping)
{
    /// <summary>Null if it is linear.</summary>
    public ISoilCurve? Curve { get; init; }

    public string? CurveName { get; init; }

    public double Middle => Top + Thickness / 2;

    public SoilState At(double strain) => Curve?.At(strain) ?? new SoilState(ModulusRatio: 1, Damping);

    /// <summary>A linear one, with the modulus and damping of no strain.</summary>
    public Sublayer AtRest() => this with { Vs = Softened(At(0)).Vs, Damping = At(0).Damping, Curve = null };

    public Layer Softened(SoilState state) =>
        new(Thickness, Vs * Math.Sqrt(state.ModulusRatio), Density) { Damping = state.Damping };
}
