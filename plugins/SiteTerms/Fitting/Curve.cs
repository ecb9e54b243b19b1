using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The terms of the attenuation curve that a network's reports can determine.</summary>
internal sealed class Curve
{
    /// <summary>A term is undetermined if those before it leave less than this share of its squares.</summary>
    private const double LeastOwnShare = 1e-8;

    private readonly CurvePoint least;
    private readonly CurvePoint most;

    public Curve(Network network)
    {
        var points = Array.ConvertAll(network.Reports, CurvePoint.Of);
        least = new(points.Min(point => point.M), points.Min(point => point.LogR), points.Min(point => point.H));
        most = new(points.Max(point => point.M), points.Max(point => point.LogR), points.Max(point => point.H));

        CurveTerm[] offered = [.. CurveTerm.All.Where(term => network.Events.Length >= term.FewestEvents)];
        Terms = Independent(offered, points);
        Undetermined = [.. offered.Except(Terms).Select(term => term.Name)];
    }

    public IReadOnlyList<CurveTerm> Terms { get; }

    public IReadOnlyList<string> Undetermined { get; }

    public double[] ValuesAt(CurvePoint point)
    {
        var held = new CurvePoint(
            Math.Clamp(point.M, least.M, most.M),
            Math.Clamp(point.LogR, least.LogR, most.LogR),
            Math.Clamp(point.H, least.H, most.H)
        );
        var values = new double[Terms.Count];
        for (int term = 0; term < values.Length; term++)
            values[term] = Terms[term].Of(point, held);
        return values;
    }

    /// <summary>
    /// Our marks: within half a unit of the magnitudes fitted, and a factor of 2 of distances and depths.
    /// </summary>
    public bool Covers(CurvePoint point)
    {
        static bool IsNear(double value, double low, double high, double margin) =>
            value >= low - margin && value <= high + margin;

        return IsNear(point.M, least.M, most.M, 0.5)
            && IsNear(point.LogR, least.LogR, most.LogR, Math.Log10(2))
            && IsNear(point.H, least.H, most.H, Math.Log10(2));
    }

    /// <summary>By Gaussian elimination of the sums of products, in the terms' order.</summary>
    private static List<CurveTerm> Independent(CurveTerm[] terms, CurvePoint[] points)
    {
        var values = Matrix<double>.Build.Dense(points.Length, terms.Length, (i, k) =>
            terms[k].Of(points[i], points[i])
        );
        var columns = values.EnumerateColumns().ToList();
        var products = Matrix<double>.Build.Dense(terms.Length, terms.Length, (j, k) => columns[j] * columns[k]);
        var squares = products.Diagonal();

        List<CurveTerm> kept = [];
        for (int term = 0; term < terms.Length; term++)
        {
            if (products[term, term] <= LeastOwnShare * squares[term])
                continue;

            kept.Add(terms[term]);
            products -= products.Column(term).OuterProduct(products.Row(term)) / products[term, term];
        }

        return kept;
    }
}
