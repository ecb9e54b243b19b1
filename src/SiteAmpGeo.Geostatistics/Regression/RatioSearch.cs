namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Newton's method for a mixed model's variance ratios, within bounds. It works on v = ratio + levels / rows, about the
/// variance of a level's mean. A step x turns v into v / (1 - x), which is nearly exact for one balanced grouping.
/// </summary>
internal sealed class RatioSearch(MixedDesign design, ProfiledDeviance deviance)
{
    /// <summary>Stands in for a ratio of 0 where one must divide by it.</summary>
    public const double LeastRatio = 1e-8;

    /// <summary>Reached only if the residuals all but vanish.</summary>
    private const double MostRatio = 1e10;

    /// <summary>One step changes v by at most this factor.</summary>
    private const double MostFactor = 10;

    /// <summary>Over a longer step, the curvature changes too much for the step to say what it is.</summary>
    private const double LongestTellingStep = 0.1;

    // The search ends with a step that is this short, or that promises this little.
    private const double SettledStep = 1e-5;
    private const double SettledFall = 1e-11;

    private const double RoundingPerRow = 1e-13;
    private const int MostSteps = 200;
    private const int MostHalvings = 12;
    private const int StepsRemembered = 6;

    private readonly double[] offsets = Array.ConvertAll(design.Groupings, grouping =>
        (double)grouping.LevelCount / design.RowCount
    );

    /// <summary>To the peak that the start leads to. Null if the deviance is not defined there.</summary>
    public Peak? Climb(double[] start)
    {
        if (deviance.Solve(start) is not { } here)
            return null;

        List<Visit> visits = [];
        while (true)
        {
            double[] v = [.. here.Ratios.Select((ratio, k) => ratio + offsets[k])];
            var model = deviance.TakeSlopes(here);
            double[] evidence = [.. here.Ratios.Select((ratio, k) => ratio * ratio * model.Curvature[k][k])];
            model.Rescale(v);
            visits.Add(new Visit(Array.ConvertAll(v, Math.Log), model.Gradient));
            LearnFrom(visits, model);

            double[] least = [.. v.Select((value, k) => 1 - Math.Min(MostFactor, value / (LeastRatio + offsets[k])))];
            double[] most = [.. v.Select((value, k) => 1 - Math.Max(1 / MostFactor, value / (MostRatio + offsets[k])))];
            double[] step = new BoundedStep(model, least, most).Find();
            double fall = -Spans.Dot(model.Gradient, step);
            if (step.Max(Math.Abs) < SettledStep)
                return new Peak(Move(v, step, share: 1), here.Deviance, evidence);
            if (!(fall > SettledFall) || visits.Count == MostSteps || Improve(here, v, step) is not { } better)
                return new Peak(here.Ratios, here.Deviance, evidence);

            here = better;
        }
    }

    /// <summary>The average information is only near the true curvature. The last short steps correct it.</summary>
    private static void LearnFrom(List<Visit> visits, Quadratic model)
    {
        for (int i = Math.Max(1, visits.Count - StepsRemembered); i < visits.Count; i++)
        {
            double[] step = Difference(visits[i].LogV, visits[i - 1].LogV);
            double distance = Difference(visits[^1].LogV, visits[i - 1].LogV).Max(Math.Abs);
            if (distance < LongestTellingStep)
                model.Learn(step, Difference(visits[i].Gradient, visits[i - 1].Gradient));
        }
    }

    private static double[] Difference(double[] a, double[] b) => [.. a.Select((value, k) => value - b[k])];

    /// <summary>Halves the step until it does no harm. Null if none does, which only rounding can cause.</summary>
    private MixedSolution? Improve(MixedSolution here, double[] v, double[] step)
    {
        double rounding = RoundingPerRow * (design.RowCount + Math.Abs(here.Deviance));
        for (int halvings = 0; halvings <= MostHalvings; halvings++)
        {
            var there = deviance.Solve(Move(v, step, Math.Pow(0.5, halvings)));
            if (there?.Deviance < here.Deviance + (halvings == 0 ? rounding : 0))
                return there;
        }

        return null;
    }

    private double[] Move(double[] v, double[] step, double share) =>
        [.. v.Select((value, k) => Math.Max(LeastRatio, value / (1 - share * step[k]) - offsets[k]))];

    /// <summary>A peak of the likelihood.</summary>
    /// <param name="Ratios">Where it is.</param>
    /// <param name="Deviance">What it reaches.</param>
    /// <param name="Evidence">For each ratio, roughly twice the square of itself over its standard error.</param>
    public sealed record Peak(double[] Ratios, double Deviance, double[] Evidence);

    private sealed record Visit(double[] LogV, double[] Gradient);
}
