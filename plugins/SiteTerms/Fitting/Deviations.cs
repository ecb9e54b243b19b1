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

    /// <param name="design">Gives the columns.</param>
    /// <param name="weights">Of the rows, with their events' weights in them.</param>
    /// <param name="weightOf">
    /// An event's weight. The penalties of its own terms take it too, so that these are shrunk alike at any weight.
    /// </param>
    public Ridge ToRidge(Design design, Vector512<double>[] weights, Func<Quake, double> weightOf)
    {
        double PenaltyOf(int? effect, int column)
        {
            double deviation = effect is { } index ? Effects[index] : CurveShare * Residual;
            double weight = design.EventOfColumn[column] is { } quake ? weightOf(quake) : 1;
            return weight / (deviation * deviation);
        }

        return new Ridge
        {
            Events = design.Events,
            VisitingOrder = design.EventsByRegion,
            DenseColumns = design.Curve.Terms.Count,
            Weights = weights,
            Penalties = [.. design.EffectOfColumn.Select(PenaltyOf)],
            EventPenalties = Array.ConvertAll(design.Network.Events, quake => weightOf(quake) / (Event * Event)),
        };
    }

    /// <summary>Of the sum of a station's site effects.</summary>
    public double OfSites(Design design) =>
        Math.Sqrt(Effects.Where((_, effect) => design.Effects[effect].Role == Role.Site).Sum(sd => sd * sd));

    /// <summary>
    /// The largest share by which one of them differs. The site effects count as one, since only their sum is used.
    /// </summary>
    public double ChangeFrom(Deviations old, Design design) =>
        Compared(design).Zip(old.Compared(design), (now, before) => Math.Abs(now / before - 1)).Max();

    private double[] Compared(Design design) =>
        [Residual, Event, OfSites(design), .. Effects.Where((_, effect) => design.Effects[effect].Role != Role.Site)];
}
