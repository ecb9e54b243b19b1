namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>When the waves arrive, in seconds from the start of a record.</summary>
/// <param name="P">The P wave.</param>
/// <param name="S">The S wave.</param>
/// <param name="Strongest">When the horizontals are strongest, unless S was picked.</param>
/// <param name="IsPicked">The user gave S.</param>
internal readonly record struct Arrivals(double P, double S, double Strongest, bool IsPicked);
