namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Four corners in order round a piece of fault, the top edge first. It need be neither flat nor a rectangle: place
/// and depth change evenly between the corners.
/// </summary>
internal sealed record FaultQuad(EarthVector A, EarthVector B, EarthVector C, EarthVector D)
{
    /// <summary>A flat facet this long sags 8 m below the sphere's curve.</summary>
    private const double LongestFacetKm = 20;

    /// <summary>How far a facet may lie from a twisted surface.</summary>
    private const double TwistToleranceKm = 0.005;

    private const int MostStepsForTwist = 40;

    /// <summary>A bow-tie folds over whichever diagonal cuts it. A mere dent folds over only one.</summary>
    public bool CrossesItself => FoldsOverFirstDiagonal && Turned.FoldsOverFirstDiagonal;

    public bool HasArea => new Facet(A, B, C).HasArea || new Facet(A, C, D).HasArea;

    private bool FoldsOverFirstDiagonal =>
        (new Facet(A, B, C), new Facet(A, C, D)) is ({ HasArea: true } first, { HasArea: true } second)
        && first.Normal.Dot(second.Normal) < 0;

    private FaultQuad Turned => new(B, C, D, A);

    public IEnumerable<Facet> Facets()
    {
        if (FoldsOverFirstDiagonal)
            return Turned.FacetsOfHalves();
        return Turned.FoldsOverFirstDiagonal ? FacetsOfHalves() : Lattice();
    }

    /// <summary>An even lattice would spill over a dent.</summary>
    private IEnumerable<Facet> FacetsOfHalves() =>
        new FaultQuad(A, B, C, C).Lattice().Concat(new FaultQuad(A, C, D, D).Lattice());

    private IEnumerable<Facet> Lattice()
    {
        int along = Steps(Math.Max((B - A).Length, (C - D).Length));
        int down = Steps(Math.Max((D - A).Length, (C - B).Length));
        EarthVector At(double i, double j) => A.Toward(B, i / along).Toward(D.Toward(C, i / along), j / down);

        for (int i = 0; i < along; i++)
        {
            for (int j = 0; j < down; j++)
            {
                yield return new Facet(At(i, j), At(i + 1, j), At(i + 1, j + 1));
                yield return new Facet(At(i + 1, j + 1), At(i, j + 1), At(i, j));
            }
        }
    }

    /// <summary>In n by n cells, a twist t leaves a facet t / (4 n²) from the surface.</summary>
    private int Steps(double km)
    {
        var normal = (C - A).Cross(D - B);
        double twistKm = normal.Length > 0 ? Math.Abs((A - B + C - D).Dot(normal.Unit)) : 0;
        double forTwist = Math.Clamp(Math.Sqrt(twistKm / (4 * TwistToleranceKm)), 1, MostStepsForTwist);
        return (int)Math.Ceiling(Math.Max(km / LongestFacetKm, forTwist));
    }
}
