using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Each site's factor by level, as amplified-hazard reads it: geometric means over the motions.</summary>
internal sealed class FactorReport(Study study)
{
    private const int MostSitesInFigure = 12;

    /// <param name="result">Takes the table and the figure.</param>
    /// <param name="stations">Gives the sites' places.</param>
    public void AddTo(Result result, Table stations)
    {
        var bySite = study.Suites.Chunk(study.Strengths.Length).ToList();
        List<Row> rows = [];
        for (int site = 0; site < bySite.Count; site++)
        {
            foreach (var measure in study.Measures)
                rows.AddRange(bySite[site].Select(suite => new Row(site, measure, suite)));
        }

        bool hasPlaces = stations.Geometry!.Any(place => place is not null);
        var places = hasPlaces ? rows.Select(row => stations.Geometry![row.SiteIndex]) : null;
        result.Tables["factors"] = new Table(Columns(rows), places, stations.Frame, stations.Space);
        if (study.Strengths.Length > 1)
            result.Figures["factor"] = FigureOf(rows.FindAll(row => row.Measure == study.Measures[0]));
    }

    private Column[] Columns(List<Row> rows) =>
        [
            new Column("site", rows.Select(row => row.Site.Name)),
            new Column("measure", rows.Select(row => row.Measure.ToString())),
            new Column("level", rows.Select(row => row.Level)),
            new Column("unit", rows.Select(row => row.Measure.Unit)),
            new Column("factor", rows.Select(row => row.Factor)),
            new Column("sigma_ln", rows.Select(row => row.SigmaLn)),
            new Column("reference_ground", rows.Select(row => study.Sites.GroundOf(row.Site))),
            new Column("flags", rows.Select(row => DoubtReport.FlagsOf(row.Suite))),
        ];

    private Figure FigureOf(List<Row> rows)
    {
        static Series SeriesOf(string label, IEnumerable<Row> points, Mark mark) =>
            new(label, [.. points.Select(row => row.Level)], [.. points.Select(row => row.Factor)], mark);

        var measure = study.Measures[0];
        Series[] series =
            study.Sites.All.Length > MostSitesInFigure
                ? [SeriesOf("sites", rows, Mark.Dots)]
                : [.. rows.GroupBy(row => row.Site.Name).Select(site => SeriesOf(site.Key, site, Mark.Line))];
        return new Figure(
            $"Amplification of {measure.Title}",
            new FigureAxis($"{measure.Title} of the input ({measure.Unit})", Scale.Log10),
            new FigureAxis("Factor") { FromZero = true },
            series
        );
    }

    private sealed record Row(int SiteIndex, Measure Measure, Response[] Suite)
    {
        /// <summary>Hides the rounding of logs, so that a level of 200 is written so.</summary>
        private const int LevelDigits = 10;

        public Site Site => Suite[0].Run.Site;

        public double Level => Numeral.Round(Study.GeometricMean(Suite.Select(one => one.Input(Measure))), LevelDigits);

        public double Factor { get; } = Study.GeometricMean(Suite.Select(one => one.Factor(Measure)));

        /// <summary>The deviation between motions. NaN with only one.</summary>
        public double SigmaLn =>
            Suite.Length < 2
                ? double.NaN
                : Math.Sqrt(Suite.Sum(one => Math.Pow(Math.Log(one.Factor(Measure) / Factor), 2)) / (Suite.Length - 1));
    }
}
