using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>What was fitted, and what the data could not settle.</summary>
internal static class Findings
{
    /// <summary>Our mark: with fewer records, a station's term is much that of its few events' paths.</summary>
    private const int FewestUsualRecords = 3;

    public static void AddTo(
        Result result,
        SiteModel model,
        Flatfile flatfile,
        SiteTermsOptions options,
        RunContext context
    )
    {
        var network = model.Network;
        var measure = options.Measure;
        result.Summary["measure"] = measure.ToString();
        result.Summary["term_unit"] = measure.TermUnit;
        result.Summary["records"] = network.Reports.Length;
        result.Summary["records_left_out"] = flatfile.Table.RowCount - network.Reports.Length;
        result.Summary["events"] = network.Events.Length;
        result.Summary["station_terms"] = network.Stations.Length;
        result.Summary["networks"] = model.Links.Count;
        result.AddCaveat(
            $"{Words.Count(network.Reports.Length, "record")} of {Words.Count(network.Events.Length, "event")} give "
                + $"{Words.Count(network.Stations.Length, "station")} a term of {measure.Title}, in {measure.TermUnit} "
                + $"units over the network's mean station. {flatfile.LeftOut}".TrimEnd(),
            applies: network.Reports.Length < flatfile.Table.RowCount
        );

        TellFloor(result, flatfile.Floor, options);
        TellWeights(result, model, options.FullWeightMagnitude, context);
        TellPath(result, model, flatfile, context);
        WarnOfUndeterminedTerms(model, flatfile.Table.Source, context);
        model.Links.Tell(flatfile.Table.Source, result, context);
        if (flatfile.Stations.Moved is { Count: > 0 } moved)
            result.Notes.Add($"A station that was moved has a term for each position: {Words.Some(moved)}.");
    }

    private static void TellFloor(Result result, Floor? floor, SiteTermsOptions options)
    {
        result.Summary["floor"] = floor is null ? "none" : floor.Level;
        if (floor is not null)
        {
            result.Summary["floor_measure"] = floor.Measure.ToString();
            string origin = options.Floor.IsAuto ? "found from the data; see --floor" : "as given";
            result.AddCaveat($"The fit allows for a reporting floor at {floor} ({origin}).", options.Floor.IsAuto);
        }
        else if (options.Floor.IsAuto)
        {
            result.AddCaveat("The values show no reporting floor. If weak records are missing, give --floor.");
        }
    }

    private static void TellWeights(Result result, SiteModel model, double? given, RunContext context)
    {
        double mark = model.Weights.FullFrom;
        int small = model.Network.Events.Count(quake => quake.Magnitude < mark);
        result.Summary["full_weight_magnitude"] = mark;
        if (mark < given)
        {
            context.Warn(
                $"--full-weight-magnitude is lowered from {given} to {mark}, "
                    + $"so that {MagnitudeWeights.FewestWhenGiven} events count in full."
            );
        }

        if (small > 0)
        {
            result.AddCaveat(
                $"The terms are for large events: those under magnitude {mark}, which are {small:N0}, count less "
                    + "(--full-weight-magnitude)."
            );
        }
    }

    private static void TellPath(Result result, SiteModel model, Flatfile flatfile, RunContext context)
    {
        string source = flatfile.Table.Source;
        if (!flatfile.Reader.HasEpicentres)
        {
            context.Warn(
                $"{source} has no epicentres, so regional attenuation stays in the site terms. Add them if you can."
            );
        }

        double usual = Descriptive.Quantile(model.Terms.All.Select(term => (double)term.Records), 0.5);
        result.Summary["median_records"] = usual;
        if (usual < FewestUsualRecords)
        {
            context.Warn(
                $"{source}: half of the stations have under {FewestUsualRecords} records, so their terms are hard to "
                    + "tell from the paths of those few events. Add events."
            );
        }
    }

    private static void WarnOfUndeterminedTerms(SiteModel model, string source, RunContext context)
    {
        if (model.Design.Curve.Undetermined is not { Count: > 0 } names)
            return;

        var events = model.Network.Events;
        int magnitudes = events.DistinctBy(quake => quake.Magnitude).Count();
        int depths = events.DistinctBy(quake => quake.DepthKm).Count();
        context.Warn(
            $"{source} has {Words.Count(magnitudes, "magnitude")} and {Words.Count(depths, "depth")}, which with its "
                + $"distances cannot determine the coefficients {Words.Some(names)}. They are left out. The site terms "
                + "stand, but predictions hold only for events like these."
        );
    }
}
