using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

/// <summary>Makes the table of docs/validation.md, by the studies in tests/studies/five-earthquakes.</summary>
public class FiveEarthquakesTests : MethodSandbox
{
    private const int NoSiteTerm = 0;
    private const int Proxy = 1;

    private static readonly (string Id, string Study, string Title)[] Events =
    [
        ("Kobe1995", "kobe-1995", "Kobe 1995"),
        ("Kumamoto2016", "kumamoto-2016", "Kumamoto 2016"),
        ("Osaka2018", "osaka-2018", "Osaka 2018"),
        ("HokkaidoEasternIburi2018", "iburi-2018", "Iburi 2018"),
        ("Yamagata2019", "yamagata-2019", "Yamagata 2019"),
    ];

    private static readonly (string Column, string Step, string Title)[] Measures =
    [
        ("pgv", "pgv", "PGV"),
        ("sa_0.3", "short", "SA 0.3 s"),
        ("sa_1.0", "long", "SA 1 s"),
    ];

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void TheTable_IsWhatTheStudiesGive_AndTheDefaultDoesNoHarm()
    {
        RunOnce(Repository.At("tests/studies/jma-2018.toml"));
        RunInto("observed", $"run {Study("1-observed")}");
        var stations = WithOwnTerms(Csv.Read(In("observed/points.csv")));
        foreach (var (id, study, _) in Events)
        {
            var own = stations.Where("event", id);
            string points = WriteCsv($"{id}.csv", string.Join(',', own.Header), own.Rows.Select(Line));
            RunInto($"{id}-rock", $"run {Study($"2-{study}")} --at {points}");
            foreach (string map in (string[])["site_term.tif", "site_term_sd.tif"])
                File.Copy(Path.Combine(Out, map), In($"{id}-rock/{map}"));
            RunInto(id, $"run {Study("3-site-terms")} --data {In($"{id}-rock")}");
        }

        List<string> table = [];
        List<Score> all = [];
        foreach (var (column, step, title) in Measures)
        {
            var scores = Events.Select(quake => ScoreOf(quake.Id, column, step)).ToList();
            table.AddRange(Events.Zip(scores, (quake, score) => Row(title, quake.Title, score)));
            table.Add(MeanRow(title, "**mean**", scores, score => score.Scatter));
            table.Add(MeanRow(title, "mean, with bias", scores, score => score.Rms));
            all.AddRange(scores);
        }

        table.Add(MeanRow("all", "**mean**", all, score => score.Scatter));
        table.Add(MeanRow("all", "mean, with bias", all, score => score.Rms));
        string expected = string.Join('\n', table);
        Assert.True(File.ReadAllText(Repository.At("docs/validation.md")).Contains(expected), $"Give:\n{expected}");
        Assert.True(all.Average(score => score.Scatter[Proxy]) < all.Average(score => score.Scatter[NoSiteTerm]));
        Assert.Equal(-0.18, (double)Summary("Kumamoto2016", "pgv_proxy")["soil_slope"]!, 0.005);
    }

    private static string Study(string name) => Repository.At($"tests/studies/five-earthquakes/{name}.toml");

    private static string Line(string[] cells) => string.Join(',', cells);

    private static string Cells(IEnumerable<double> values) =>
        string.Join(" | ", values.Select(value => double.IsNaN(value) ? "-" : $"{value:0.000}"));

    private static string Row(string measure, string quake, Score score) =>
        $"| {measure} | {quake} | {score.Count} | {Cells(score.Scatter)} | {score.Strength} |";

    private static string MeanRow(string measure, string title, List<Score> scores, Func<Score, double[]> figures)
    {
        var means = figures(scores[0]).Select((_, column) => scores.Average(score => figures(score)[column]));
        return $"| {measure} | {title} | | {Cells(means)} | |";
    }

    /// <summary>NIED's term for the station of that name, or the map's where NIED lists none.</summary>
    private static Csv WithOwnTerms(Csv stations)
    {
        var nied = Csv.Read(Repository.Shared("site-terms/nied-amplification.csv"));
        string[] Own(string period)
        {
            var listed = nied.Texts("station").Zip(nied.Texts($"site_{period}")).ToDictionary();
            return [.. stations.Texts("station").Zip(stations.Texts($"nied_site_{period}"), listed.GetValueOrDefault)!];
        }

        string[] shorter = Own("0.3s");
        string[] longer = Own("1s");
        string[][] rows = [.. stations.Rows.Select(string[] (row, i) => [.. row, shorter[i], longer[i]])];
        return new Csv([.. stations.Header, "own_0.3s", "own_1s"], rows);
    }

    private JsonNode Summary(string quake, string step)
    {
        var steps = JsonNode.Parse(File.ReadAllText(In($"{quake}/run.json")))!["steps"]!.AsArray();
        return steps.Single(each => (string)each!["id"]! == step)!["summary"]!;
    }

    private Score ScoreOf(string quake, string column, string step)
    {
        var points = Csv.Read(In($"{quake}/points.csv"));
        double[] recorded = points[column];
        double[] Misses(double[] mapped) =>
            [.. recorded.Zip(mapped, (record, map) => Math.Log10(record / map)).Where(double.IsFinite)];

        double[][] misses =
        [
            Misses(points[$"reference_{column}"]),
            Misses(points[$"{step}_proxy_motion"]),
            Misses(points[$"{step}_error_motion"]),
            Misses(points[$"{step}_observed_motion"]),
            column == "pgv" ? [] : Misses(points[$"{step}_own_motion"]),
            Misses(Csv.Read(In($"{quake}/{step}_conditioned_stations.csv"))[$"{column}_loo"]),
        ];
        int count = misses[NoSiteTerm].Length;
        Assert.All(misses.Where(some => some.Length > 0), some => Assert.Equal(count, some.Length));

        var fit = Summary(quake, $"{step}_proxy");
        string Figure(string key) => $"{Math.Round((double)fit[key]!, 1) + 0.0:0.0}";
        return new Score(
            count,
            Array.ConvertAll(misses, some => some.PopulationStandardDeviation()),
            Array.ConvertAll(misses, some => some.RootMeanSquare()),
            $"{Figure("fitted_strength")} ({Figure("fitted_strength_low")} to {Figure("fitted_strength_high")})"
        );
    }

    /// <summary>For each kind of map: the RMS of its misses about their mean, and about 0.</summary>
    private sealed record Score(int Count, double[] Scatter, double[] Rms, string Strength);
}
