namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>A row for each station, in the order of the terms.</summary>
internal static class StationTable
{
    public const string Unshrunk = "unshrunk";
    public const string ErrorWithNugget = "kriging_error";

    public static Table Of(SiteModel model, Flatfile flatfile, SiteTermsOptions options, Frame frame)
    {
        var terms = model.Terms.All;
        var best = Array.ConvertAll(terms, term => model.Map.Best(term, model.Terms.SiteDeviation));
        var quantity = options.Measure.TermQuantity;
        Column Term(string name, IEnumerable<double> values) => new(name, values) { Quantity = quantity };
        Column Deviation(string name, IEnumerable<double> variances) =>
            new(name, variances.Select(Math.Sqrt)) { Quantity = new Quantity { Unit = quantity.Unit } };
        Column Same(string name, string? text) => new(name, terms.Select(_ => text));

        Column[] columns =
        [
            new("station", terms.Select(term => term.Station.Name)),
            .. HandedOn(flatfile.Table, terms, options),
            new("records", terms.Select(term => term.Records)),
            Term("term", best.Select(estimate => estimate.Value)),
            Deviation("term_sd", best.Select(estimate => estimate.Variance)),
            Term(Unshrunk, terms.Select(term => term.Value)),
            Deviation("unshrunk_sd", terms.Select(term => term.Variance)),
            Deviation(ErrorWithNugget, terms.Select(model.Map.ErrorVarianceOf)),
            Term("term_shallow", terms.Select(term => term.Shallow?.Value ?? double.NaN)),
            new("records_shallow", terms.Select(term => term.Shallow?.Records ?? 0)),
            Term("term_deep", terms.Select(term => term.Deep?.Value ?? double.NaN)),
            new("records_deep", terms.Select(term => term.Deep?.Records ?? 0)),
            new("network", terms.Select(term => model.Links.NumberOf(term.Station))),
            Same("measure", options.Measure.ToString()),
            Same("term_unit", options.Measure.TermUnit),
            Same("reference", quantity.ReferenceGround),
        ];
        var table = new Table(columns) { Source = "the table of stations" };
        return table
            .Placed(terms.Select(term => (GeoPoint?)term.Station.Position), frame)
            .WithLegend(new Legend("Station terms", "term"));
    }

    /// <summary>The flatfile's columns that describe a station: its name in words, and those that are drifts.</summary>
    private static IEnumerable<Column> HandedOn(Table flatfile, StationTerm[] terms, SiteTermsOptions options)
    {
        var firstRows = flatfile.Rows([.. terms.Select(term => term.Station.Row)]);
        var names = options.Drifts.Drift.Select(drift => drift.ColumnName).OfType<string>().Prepend("station_name");
        return names.Select(firstRows.Find).OfType<Column>().Distinct();
    }
}
