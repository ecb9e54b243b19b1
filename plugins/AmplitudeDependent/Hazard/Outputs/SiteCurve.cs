using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The surface curve of one site, for one span of years.</summary>
/// <param name="Row">Of the sites.</param>
/// <param name="Years">The span.</param>
/// <param name="Levels">At the surface.</param>
/// <param name="Answers">The probability of exceeding each.</param>
/// <param name="Rock">What it was made from.</param>
internal sealed record SiteCurve(int Row, double Years, double[] Levels, Answer[] Answers, RockCurve Rock)
{
    private const int MostSitesDrawn = 4;

    /// <summary>A figure leaves out smaller probabilities, which would squeeze the others.</summary>
    private const double LeastDrawn = 1e-6;

    private const int DegreeDecimals = 9;

    public static string NameOf(Table sites, int row) =>
        sites.Name(row) ?? sites.Find("ampcode")?.Text(row) ?? sites.NameOf(row);

    /// <summary>A long table, which reads back as curves.</summary>
    public static Table ToTable(SiteCurve[] curves, Table sites, SurfaceHazard hazard)
    {
        IEnumerable<T> Each<T>(Func<SiteCurve, T> cell) =>
            curves.SelectMany(curve => Enumerable.Repeat(cell(curve), curve.Levels.Length));
        Column Degrees(string name, ImmutableArray<double> values) =>
            new(name, Each(curve => Math.Round(values[curve.Row], DegreeDecimals)));

        var at = sites.Locations;
        bool hasPlaces = curves.Any(curve => at.IsKnown(curve.Row));
        string unit = hazard.Curves.Quantity.Unit;
        var answers = curves.SelectMany(curve => curve.Answers);
        return new Table([
            new Column("site", Each(curve => NameOf(sites, curve.Row))),
            .. hasPlaces ? [Degrees("lon", at.Longitude), Degrees("lat", at.Latitude)] : Array.Empty<Column>(),
            new Column("measure", Each(_ => hazard.Factors.Measure.ToString())),
            new Column("years", Each(curve => curve.Years)),
            new Column("level", curves.SelectMany(curve => curve.Levels)) { Quantity = new Quantity { Unit = unit } },
            new Column("unit", Each(_ => unit)),
            new Column("probability", answers.Select(answer => answer.Value)) { Quantity = HazardProbability.Quantity },
            new Column("flag", answers.Select(answer => HazardBands.LabelOf(HazardBands.FlagOf(answer.Doubts)))),
            new Column("reference_ground", Each(_ => ReferenceGround.Surface.ToString())),
        ]);
    }

    public static Figure ToFigure(SiteCurve[] curves, Table sites, SurfaceHazard hazard)
    {
        List<Series> series = [];
        foreach (var curve in curves.Take(MostSitesDrawn))
        {
            double[] surface = [.. curve.Answers.Select(answer => answer.ForMap.Value)];
            series.Add(new Series(NameOf(sites, curve.Row), curve.Levels, Drawn(surface)));
        }

        foreach (var curve in curves.Take(MostSitesDrawn).DistinctBy(curve => curve.Rock))
        {
            string label = $"{NameOf(sites, curve.Row)}, bedrock";
            series.Add(new Series(label, curve.Rock.Levels, Drawn(curve.Rock.Probabilities), Mark.Dashed));
        }

        string some = curves.Length > MostSitesDrawn ? $", the first {MostSitesDrawn} of {curves.Length:N0} sites" : "";
        return new Figure(
            $"Hazard curves at the surface{some}",
            new FigureAxis($"{hazard.Factors.Measure.Title} ({hazard.Curves.Quantity.Unit})", Scale.Log10),
            new FigureAxis($"Probability of exceedance {HazardBand.InYears(curves[0].Years)}", Scale.Log10),
            series
        );
    }

    private static double[] Drawn(double[] probabilities) =>
        Array.ConvertAll(probabilities, probability => probability >= LeastDrawn ? probability : double.NaN);
}
