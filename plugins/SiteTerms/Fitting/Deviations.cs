using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The standard deviations of the regression's random parts.</summary>
/// <param name="Residual">Of a record about its fitted mean, before any floor.</param>
/// <param name="Event">Of the event terms.</param>
/// <param name="Effects">Of each effect's terms.</param>
internal sealed record Deviations(double Residual, double Event, double[] Effects)
{
    /// <summary>Of a coefficient of the curve, over the residuals': wide enough to say nothing.</summary>
    private const double CurveShare = 1e4;

    public static Deviations Guess(Design design, double residual) =>
        new(residual, Event: residual, [.. design.Effects.Select(effect => effect.Share * residual)]);

    public Ridge ToRidge(Design design, Vector512<double>[] weights)
    {
        double OfColumn(int? effect) => effect is { } index ? Effects[index] : CurveShare * Residual;

        return new Ridge
        {
            Events = design.Events,
            DenseColumns = design.Curve.Terms.Count,
            Weights = weights,
            Penalties = [.. design.EffectOfColumn.Select(OfColumn).Select(deviation => 1 / (deviation * deviation))],
            EventPenalty = 1 / (Event * Event),
        };
    }

    /// <summary>Of the sum of a station's site effects.</summary>
    public double OfSites(Design design) =>
        Math.Sqrt(Effects.Where((_, effect) => design.Effects[effect].Role == Role.Site).Sum(sd => sd * sd));

    /// <summary>The largest share by which one of them differs.</summary>
    public double ChangeFrom(Deviations old)
    {
        double[] ratios = [Residual / old.Residual, Event / old.Event, .. Effects.Zip(old.Effects, (a, b) => a / b)];
        return ratios.Max(ratio => Math.Abs(ratio - 1));
    }
}
