using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>The functions of the drifts that make up the mean: a line in each, and the bumps of any curve.</summary>
/// <remarks>
/// Evenly spaced bumps exp(-2 u²), with u in drift ranges and independent standard normal weights, add up to a curve
/// with the covariance exp(-Δ²) of <see cref="DriftCurve"/>. At this spacing they do so within 0.02 %.
/// </remarks>
internal sealed class DriftBasis
{
    // In drift ranges: the distance between bumps, and how many on each side of a station's drift are kept.
    private const double BumpSpacing = 0.5;
    private const int BumpsBeside = 3;

    /// <summary>Where the bumps miss less than this share of a curve's variance, they stand for all of it.</summary>
    private const double NegligibleShare = 0.01;

    private readonly Observations data;
    private readonly int[] lines;
    private readonly Bump[] bumps = [];
    private readonly double bumpHeight;
    private readonly double curveVariance;

    public DriftBasis(Observations data, DriftCurve? curve)
    {
        this.data = data;
        lines = data.IndependentDrifts();
        if (curve is null)
            return;

        bumps = [.. curve.Terms.SelectMany(term => BumpsOf(term, curve.DriftRanges[term]))];
        bumpHeight = Math.Sqrt(curve.Variance * 2 * BumpSpacing / Math.Sqrt(Math.PI));
        curveVariance = curve.Variance * curve.Terms.Count();
    }

    /// <summary>The lines come first.</summary>
    public int Lines => lines.Length;

    public int Count => lines.Length + bumps.Length;

    /// <summary>Writes a row for each function, from a row for each drift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Span<PanelRow> drifts, Span<PanelRow> functions)
    {
        for (int line = 0; line < lines.Length; line++)
        {
            var values = PanelRow.Flatten(ref drifts[lines[line]]);
            var row = PanelRow.Flatten(ref functions[line]);
            for (int lane = 0; lane < row.Length; lane++)
                row[lane] = data.Standardize(lines[line], values[lane]);
        }

        for (int bump = 0; bump < bumps.Length; bump++)
        {
            var (term, centre, perRange) = bumps[bump];
            var values = PanelRow.Flatten(ref drifts[term]);
            var row = PanelRow.Flatten(ref functions[lines.Length + bump]);
            for (int lane = 0; lane < row.Length; lane += Vector512<double>.Count)
            {
                var u = (Vector512.Create<double>(values[lane..]) - Vector512.Create(centre)) * perRange;
                (Variogram.Decayed(u * u * 2) * bumpHeight).CopyTo(row[lane..]);
            }
        }
    }

    /// <summary>Far from every station's drift there are no bumps, and the curve keeps its whole variance.</summary>
    /// <param name="squaredBumps">The sum of the squares of the bumps at a place.</param>
    public double VarianceBeyondBumps(double squaredBumps) =>
        Math.Max(0, (1 - NegligibleShare) * curveVariance - squaredBumps);

    private IEnumerable<Bump> BumpsOf(int term, double range)
    {
        double spacing = BumpSpacing * range;
        var nearest = data.Drift[term].Select(value => Math.Round(value / spacing)).Distinct();
        var kept = nearest.SelectMany(at => Enumerable.Range(-BumpsBeside, 2 * BumpsBeside + 1).Select(by => at + by));
        return kept.Distinct().Order().Select(at => new Bump(term, at * spacing, 1 / range));
    }

    private readonly record struct Bump(int Term, double Centre, double PerRange);
}
