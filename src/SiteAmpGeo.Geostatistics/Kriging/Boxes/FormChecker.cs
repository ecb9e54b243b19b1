namespace SiteAmpGeo.Geostatistics;

/// <summary>A form, with the greatest error that its checks and those of the boxes around it have shown.</summary>
internal sealed record CheckedForm(BoxForm Form, FormError Error);

/// <summary>
/// Holds every form to the exact path before a target may use it. The promise is <see cref="Tolerance"/> of the values'
/// deviation, in each estimate and each deviation.
/// </summary>
internal sealed class FormChecker
{
    public const double Tolerance = 1e-5;

    /// <summary>Checks see only some places, so they allow only this share of the tolerance.</summary>
    private const double CheckedShare = 0.4;

    /// <summary>A form must serve every target whose deviation is at least this share of the values'.</summary>
    private const double LeastServedDeviation = 0.02;

    /// <summary>Under this share of the sill, a target may be on a station, where its variance is exactly 0.</summary>
    private const double LeastVarianceShare = 1e-8;

    /// <summary>Values whose deviation is under this share of the variogram's differ only by rounding.</summary>
    private const double LeastVariation = 1e-6;

    /// <summary>With more stations than this to a feature, their covariances cost more than the form does.</summary>
    private const int MostStationsPerFeature = 16;

    private const int Lanes = PanelRow.Lanes;

    private readonly InvertedSystem inverted;
    private readonly double sill;
    private readonly double allowed;
    private readonly FormError limit;

    public FormChecker(InvertedSystem inverted, Observations data, Variogram variogram)
    {
        this.inverted = inverted;
        sill = variogram.Sill;
        double deviation = Descriptive.RootMeanSquare(data.Values.Select(value => value - data.Mean));
        if (deviation < LeastVariation * Math.Sqrt(sill))
            deviation = Math.Sqrt(sill);

        allowed = CheckedShare * Tolerance * deviation;

        // Off the stations, no variance is under the nugget.
        double leastServed = Math.Max(LeastServedDeviation * deviation, Math.Sqrt(variogram.Nugget));
        limit = new FormError(Linear: allowed, Squares: allowed * leastServed);
        Plane = CheckPlane();
    }

    /// <summary>Null where the system is so nearly singular that its inverse has lost too many digits.</summary>
    public CheckedForm? Plane { get; }

    /// <summary>
    /// An error e in a variance moves the deviation s by e / 2s. Targets with less variance than this are solved for.
    /// </summary>
    public double LeastVariance(CheckedForm form)
    {
        bool hasNoVariance = sill <= Kriger.LeastSill;
        return hasNoVariance ? 0 : Math.Max(Math.Pow(form.Error.Squares / allowed, 2), LeastVarianceShare * sill);
    }

    /// <summary>
    /// The form of a box, or null if it fails. It is compared with the outer form, whose own error is added; so a chain
    /// of checks leads to the exact path. A box may use half of the allowance that is left, which keeps some for the
    /// boxes within it.
    /// </summary>
    public CheckedForm? TryWithin(CheckedForm outer, Box box, bool[] staysNear)
    {
        var expected = new PanelRow[inverted.System.SumRows];
        var form = outer.Form.Within(box, staysNear, expected);

        var places = ChebyshevNodes.PlacesIn(box);
        var x = places.X.AsSpan(ChebyshevNodes.Count);
        var y = places.Y.AsSpan(ChebyshevNodes.Count);
        using var found = form.SumsAt(x, y);

        // Where it costs little, the linear sums are compared straight with those of all stations.
        var inherited = outer.Error;
        if (Plane!.Form.Features <= MostStationsPerFeature * outer.Form.Features)
        {
            using var exact = Plane.Form.LinearSumsAt(x, y);
            exact[0][KrigingSystem.ResidualRow..].CopyTo(expected.AsSpan(KrigingSystem.ResidualRow));
            inherited = inherited with { Linear = 0 };
        }

        var own = FormError.Between(found[0], expected, inverted.System.Update.Shift);
        var error = outer.Error.Max(inherited.Plus(own));
        return error.IsWithin(outer.Error.HalfwayTo(limit)) ? new CheckedForm(form, error) : null;
    }

    /// <summary>The inverse against the factor, at the stations where it is largest and so loses most digits.</summary>
    private CheckedForm? CheckPlane()
    {
        var system = inverted.System;
        var form = BoxForm.OfPlane(inverted);
        int[] rows = form.Near.ToArray();
        Array.Sort(Array.ConvertAll(rows, row => -inverted.Inverse[row, row]), rows);
        double[] x = Array.ConvertAll(rows[..Lanes], row => system.PlaceOf(row).X);
        double[] y = Array.ConvertAll(rows[..Lanes], row => system.PlaceOf(row).Y);

        var solved = new PanelRow[system.SumRows];
        system.SumsAt(x, y, solved);
        using var found = form.SumsAt(x, y);
        var error = FormError.Between(found[0], solved, system.Update.Shift);
        return error.IsWithin(limit.HalfwayTo(default)) ? new CheckedForm(form, error) : null;
    }
}
