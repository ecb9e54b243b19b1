using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Takes one batch of targets down through ever smaller boxes, for as long as a box saves more than it costs, and
/// estimates each by the form that it ends with.
/// </summary>
/// <param name="tree">The boxes.</param>
/// <param name="targets">The batch.</param>
/// <param name="density">The cells of its map in a square metre of the stretched plane; 0 if it is no map.</param>
/// <param name="results">Takes the estimates.</param>
internal sealed class BoxDescent(BoxTree tree, Targets targets, double density, Estimate[] results)
{
    private const int Lanes = PanelRow.Lanes;
    private const int TargetsAtOnce = 8 * Lanes;

    /// <summary>In metres.</summary>
    private const double LeastSide = 1;

    private readonly double[] x = new double[results.Length];
    private readonly double[] y = new double[results.Length];
    private readonly List<int> unserved = [];

    /// <returns>The targets that no form serves, which are to be solved for.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Estimate(Span<int> chosen)
    {
        foreach (int target in chosen)
            (x[target], y[target]) = tree.Anisotropy.Stretch(targets.Easting[target], targets.Northing[target]);

        while (!chosen.IsEmpty)
        {
            var box = Box.Holding(x[chosen[0]], y[chosen[0]], tree.GreatestSide);
            int inside = MoveToFront(chosen, box);
            Descend(box, outer: null, chosen[..inside]);
            chosen = chosen[inside..];
        }

        return CollectionsMarshal.AsSpan(unserved);
    }

    /// <param name="box">Holds the targets.</param>
    /// <param name="outer">The form of the box around it; null for the largest boxes.</param>
    /// <param name="chosen">The targets.</param>
    private void Descend(Box box, CheckedForm? outer, Span<int> chosen)
    {
        if (chosen.IsEmpty)
            return;
        if (!Pays(box.Side, outer, chosen.Length) || (outer ?? tree.Checker.Plane) is not { } usable)
        {
            Evaluate(outer, chosen);
            return;
        }

        var form = tree.Forms.Of(box, usable);
        if (!Pays(box.Half, form, chosen.Length))
        {
            Evaluate(form, chosen);
            return;
        }

        int western = MoveBelowToFront(chosen, x, box.CentreX);
        DescendHalf(box, isEast: false, form, chosen[..western]);
        DescendHalf(box, isEast: true, form, chosen[western..]);
    }

    private void DescendHalf(Box box, bool isEast, CheckedForm form, Span<int> chosen)
    {
        int southern = MoveBelowToFront(chosen, y, box.CentreY);
        Descend(box.Quarter(isEast, isNorth: false), form, chosen[..southern]);
        Descend(box.Quarter(isEast, isNorth: true), form, chosen[southern..]);
    }

    /// <summary>
    /// With m features, a target takes m² operations, and a box can spare at most those of the near stations.
    /// Building and checking it takes about as much as a few hundred targets.
    /// </summary>
    private bool Pays(double side, CheckedForm? outer, int present)
    {
        const double Nodes = ChebyshevNodes.Count;
        const double TargetsPerBuild = 200;
        double m = outer?.Form.Features ?? tree.Stations;
        double expected = Math.Max(present, density * side * side);
        return side >= LeastSide && expected * (m * m - Nodes * Nodes) > TargetsPerBuild * m * (m + 2 * Nodes);
    }

    private void Evaluate(CheckedForm? form, Span<int> chosen)
    {
        if (form is null || form == tree.Checker.Plane)
        {
            unserved.AddRange(chosen);
            return;
        }

        for (int first = 0; first < chosen.Length; first += TargetsAtOnce)
            EvaluateTogether(form, chosen.Slice(first, Math.Min(TargetsAtOnce, chosen.Length - first)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateTogether(CheckedForm form, Span<int> chosen)
    {
        tree.System.Cancellation.ThrowIfCancellationRequested();

        // The last target fills the rest of its panel.
        int lanes = (chosen.Length + Lanes - 1) / Lanes * Lanes;
        Span<double> xs = stackalloc double[lanes];
        Span<double> ys = stackalloc double[lanes];
        for (int lane = 0; lane < lanes; lane++)
        {
            int target = chosen[Math.Min(lane, chosen.Length - 1)];
            xs[lane] = x[target];
            ys[lane] = y[target];
        }

        using var sums = form.Form.SumsAt(xs, ys);
        for (int panel = 0; panel < sums.Count; panel++)
        {
            var batch = chosen[(panel * Lanes)..Math.Min(chosen.Length, (panel + 1) * Lanes)];
            tree.System.Combine(targets, batch, sums[panel], results);
        }

        double leastVariance = tree.Checker.LeastVariance(form);
        foreach (int target in chosen)
        {
            if (!(results[target].Variance >= leastVariance))
                unserved.Add(target);
        }
    }

    /// <summary>Counts the targets in a box. The first is always among them, whatever its numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MoveToFront(Span<int> chosen, Box box)
    {
        int inside = 1;
        for (int i = 1; i < chosen.Length; i++)
        {
            double east = x[chosen[i]] - box.West;
            double north = y[chosen[i]] - box.South;
            if (east >= 0 && east < box.Side && north >= 0 && north < box.Side)
            {
                (chosen[i], chosen[inside]) = (chosen[inside], chosen[i]);
                inside++;
            }
        }

        return inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveBelowToFront(Span<int> chosen, double[] coordinates, double middle)
    {
        int below = 0;
        for (int i = 0; i < chosen.Length; i++)
        {
            if (coordinates[chosen[i]] < middle)
            {
                (chosen[i], chosen[below]) = (chosen[below], chosen[i]);
                below++;
            }
        }

        return below;
    }
}
