namespace SiteAmpGeo.Geostatistics;

/// <summary>A way in which a variogram may be richer than one structure that is the same in all directions.</summary>
public enum VariogramForm
{
    Anisotropy,
    Nested,
    DriftDecay,
    DriftCurve,
}

/// <summary>The evidence for one form.</summary>
/// <param name="Form">What was tried.</param>
/// <param name="Gain">The deviance that it saves. The fit of a hopeless form is given up early.</param>
/// <param name="Penalty">What it has to save, for its number of parameters.</param>
public sealed record FormTrial(VariogramForm Form, double Gain, double Penalty)
{
    public bool IsSupported => Gain > Penalty;
}
