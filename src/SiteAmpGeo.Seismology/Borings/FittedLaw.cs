using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// log10 Vs = a + b log10 N + c log10 depth, with a term each for cohesive soil and for gravel or weathered rock. It is
/// Ohta and Goto's form with fewer classes, by least squares in which each hole counts alike.
/// </summary>
internal sealed class FittedLaw
{
    /// <summary>Our mark: with fewer, leaving one out says little of the error.</summary>
    public const int LeastHoles = 5;

    private const int TermCount = 5;

    /// <summary>Our mark. Scaled refusals beyond it say no more of the ground.</summary>
    private const double GreatestN = 100;

    private readonly Dictionary<MeasuredHole, Sums> sumsByHole;
    private readonly Sums total;

    /// <summary>The relation is not carried beyond the ground that it was fitted to.</summary>
    private readonly (double Least, double Most) nRange;
    private readonly (double Least, double Most) depthRange;

    public FittedLaw(IReadOnlyList<MeasuredHole> holes, double bedrockVs)
    {
        var grounds = holes.SelectMany(hole => hole.Pairs).Select(pair => pair.Ground).ToList();
        nRange = (grounds.Min(HeldN), grounds.Max(HeldN));
        depthRange = (grounds.Min(ground => ground.Depth), grounds.Max(ground => ground.Depth));
        sumsByHole = holes.ToDictionary(hole => hole, SumsOf);
        total = sumsByHole.Values.Aggregate((sum, next) => new Sums(sum.Left + next.Left, sum.Right + next.Right));

        LeftOut = LawScore.Of(holes, Without, bedrockVs);
        double forHoles = LeftOut.ByHole.Rms / Math.Sqrt(Avs30Error.Correlation);
        Law = Solve(total) with { Deviation = Math.Max(LeftOut.ByLayer.Rms, forHoles) };
    }

    /// <summary>From all the holes. Its deviation covers the left-out errors of both layers and holes.</summary>
    public VsLaw Law { get; }

    /// <summary>Each hole against the fit to the others.</summary>
    public LawScore LeftOut { get; }

    private static double HeldN(TestedGround ground) => Math.Clamp(ground.NValue, 1, GreatestN);

    private VsLaw Without(MeasuredHole hole) =>
        Solve(new Sums(total.Left - sumsByHole[hole].Left, total.Right - sumsByHole[hole].Right));

    private Vector<double> TermsOf(TestedGround ground) =>
        Vector<double>.Build.DenseOfArray([
            1,
            Math.Log10(Math.Clamp(HeldN(ground), nRange.Least, nRange.Most)),
            Math.Log10(Math.Clamp(ground.Depth, depthRange.Least, depthRange.Most)),
            ground.Texture is Texture.Cohesive ? 1 : 0,
            ground.Texture is Texture.SandyGravel or Texture.Gravel or Texture.Rock ? 1 : 0,
        ]);

    private Sums SumsOf(MeasuredHole hole)
    {
        var left = Matrix<double>.Build.Dense(TermCount, TermCount);
        var right = Vector<double>.Build.Dense(TermCount);
        double metres = hole.Metres;
        foreach (var pair in hole.Pairs.Where(pair => !pair.Ground.IsSoundRock))
        {
            var terms = TermsOf(pair.Ground);
            left += pair.Thickness / metres * terms.OuterProduct(terms);
            right += pair.Thickness / metres * Math.Log10(pair.Vs) * terms;
        }

        return new Sums(left, right);
    }

    /// <summary>A slight ridge, on all but the constant, gives a term of 0 to a soil that no hole has.</summary>
    private VsLaw Solve(Sums sums)
    {
        const double Ridge = 1e-8;
        var ridge = Matrix<double>.Build.DenseDiagonal(TermCount, TermCount, i => i == 0 ? Ridge * Ridge : Ridge);
        var fit = (sums.Left + ridge).Solve(sums.Right);

        static string Factor(double term) => Numeral.Format(Math.Pow(10, term));
        string name =
            $"the fit to {sumsByHole.Count:N0} logs, {Factor(fit[0])} N^{fit[1]:F3} depth^{fit[2]:F3}, "
            + $"times {Factor(fit[3])} for cohesive soil and {Factor(fit[4])} for gravel";
        return new VsLaw(name, ground => Math.Pow(10, fit * TermsOf(ground)), Deviation: double.NaN);
    }

    /// <summary>The two sides of the normal equations.</summary>
    private sealed record Sums(Matrix<double> Left, Vector<double> Right);
}
