using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>
/// The site's part in each motion. A record loses its station's own term, and not that of a kriged map, which would
/// count the same stations twice. With no terms at all it is 0, and the sites stay in the residuals.
/// </summary>
internal sealed class SiteCorrection
{
    /// <summary>Our mark: among fewer records, sound terms may widen the scatter by chance.</summary>
    private const int FewestToJudge = 20;

    private readonly OwnTerms? own;
    private readonly bool hasTerms;

    /// <summary>Set where the run is at points, some of which may be stations.</summary>
    private readonly PointTerms? points;

    public SiteCorrection(Samples records, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        if (options.StationTerms is not null || options.Term is not null)
            own = new OwnTerms(records, prior, options, context);
        var map = options.SiteMap is { } surface ? new GivenSiteMap(surface, records, prior, context) : null;
        hasTerms = own is not null || map is not null;

        Between = new TermsBetween(map, own, records.Locations, context);
        AtRecords = [.. Between.At(records.Locations).Select((term, record) => own?.OfRecords[record] ?? term)];
        if (own is not null && context.PointLayer is { } layer)
            points = new PointTerms(layer, own, prior, options);

        if (hasTerms)
            WarnOfDoubts(records, prior, options, context);
    }

    public TermsBetween Between { get; }

    /// <summary>For each record: its own, or else that between stations.</summary>
    public Estimate[] AtRecords { get; }

    public bool HasOwnTerm(int record) => own?.OfRecords[record] is not null;

    public Estimate[] At(Locations at) =>
        points is null ? Between.At(at) : [.. points.At(at).Zip(Between.At(at), (term, mapped) => term ?? mapped)];

    public void AddTo(Result result)
    {
        if (!hasTerms)
            return;

        int count = Enumerable.Range(0, AtRecords.Length).Count(HasOwnTerm);
        string standIn = Between.HasStandIn
            ? ", so the own terms of the others are kriged in place of the site map"
            : "";
        result.Summary["own_terms"] = count;
        if (own is not null)
        {
            result.Notes.Add(
                $"The station's own site term is known for {count:N0} of {Words.Count(AtRecords.Length, "record")}. "
                    + $"In the verdict's tests, a station that is left out loses that too{standIn}."
            );
        }
    }

    private static double Scatter(double[] values)
    {
        double mean = values.Average();
        return Descriptive.RootMeanSquare(values.Select(value => value - mean));
    }

    private void WarnOfDoubts(Samples records, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        if (prior.HasSiteEffect)
        {
            context.Warn(
                "The prior is a motion at the surface, so it has the sites' effect already. Unless the terms are what "
                    + "that prior leaves, they count it twice: give the prior on reference ground."
            );
        }

        string? ground = options.SiteMap?.Band.Quantity.ReferenceGround;
        if (own is null && ground == SiteTermQuantity.MeanStation.ToString())
        {
            context.Warn(
                "The site map is kriged from stations. If these records are theirs, it counts them twice, "
                    + "and the tests flatter the map. Give their own terms too, with --station-terms."
            );
        }

        var expected = prior.At(records.Locations);
        double[] residuals = [.. records.Items.Zip(expected, (record, mean) => prior.Scale.Apply(record.Value) - mean)];
        double before = Scatter(residuals);
        double after = Scatter([.. residuals.Zip(AtRecords, (residual, term) => residual - term.Value)]);
        if (records.Count >= FewestToJudge && after > before)
        {
            context.Warn(
                $"The site terms widen the records' scatter about the prior, from {Numeral.Format(before)} to "
                    + $"{Numeral.Format(after)}. Check their measure, scale and sign, or leave them out."
            );
        }
    }
}
