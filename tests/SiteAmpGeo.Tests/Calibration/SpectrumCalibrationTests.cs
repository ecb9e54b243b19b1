namespace SiteAmpGeo.Tests;

/// <summary>
/// Trains on half of the sample's stations and tests on the other half, both ways. The shape error is measured on the
/// training half alone. docs/validation.md quotes these figures.
/// </summary>
public class SpectrumCalibrationTests : Sandbox
{
    private const double Sure = 0.9;

    private static readonly string Data = Repository.Sample("chugoku-shikoku");
    private static readonly string[] Zoned = ["0.25hz", "0.5hz", "1hz", "2hz", "5hz", "8hz", "mean"];

    [Fact]
    public void HeldOutStations_LieInTheirIntervals_AndInTheirZones()
    {
        List<Interval> withLogs = [];
        List<Interval> withModel = [];
        List<Zone> zones = [];
        foreach (int half in new[] { 0, 1 })
        {
            var observed = TrainOn(half);
            withLogs.AddRange(IntervalsOf("logs", observed));
            withModel.AddRange(IntervalsOf("model", observed));
            zones.AddRange(Zoned.SelectMany(band => ZonesOf(band, observed)));
        }

        Near.Absolute([0.95, 0.95], [Coverage(withLogs), Coverage(withModel)], 0.006);
        Near.Absolute([0.93, 0.90], [WorstCoverage(withLogs), WorstCoverage(withModel)], 0.006);
        CheckSureZones([.. zones.Where(zone => zone.Probability > Sure)]);
    }

    private static void CheckSureZones(List<Zone> sure)
    {
        Assert.InRange(sure.Count, 335, 345);
        Assert.Equal(0.96, sure.Average(zone => zone.Probability), 0.006);
        Assert.Equal(0.94, sure.Average(zone => zone.IsRight ? 1.0 : 0), 0.006);

        // The few sure zones at 2 Hz are wrong just where fp is at the end of its band, of which the run warns.
        var at2Hz = sure.Where(zone => zone.Band == "2hz").ToList();
        Assert.Equal((8, 4), (at2Hz.Count, at2Hz.Count(zone => zone.IsRight)));
        Assert.All(at2Hz, zone => Assert.Equal(zone.FpAtEdge, !zone.IsRight));
    }

    private static double Coverage(IEnumerable<Interval> intervals) =>
        intervals.Average(interval => interval.Holds ? 1.0 : 0);

    private static double WorstCoverage(List<Interval> intervals) =>
        intervals.GroupBy(interval => interval.Frequency).Min(Coverage);

    private static double[] BreaksOf(string band) => band == "mean" ? [2, 2.5, 3.5, 5] : [3, 5, 8];

    private static string ZoningStep(string band) =>
        $"""
            [[step]]
            id = "z{Array.IndexOf(Zoned, band)}"
            estimator = "zoning"
            surface = "@map.amp_{band}"
            breaks = [{string.Join(',', BreaksOf(band))}]

            """;

    private static string Step(string id, string estimator, string profiles, string more) =>
        $"""
            [[step]]
            id = "{id}"
            estimator = "{estimator}"
            profiles = '{profiles}'
            deep-model = '{Data}/deep-model.csv'
            {more}

            """;

    private static string SpectrumStep(string id, string profiles, params string[] more) =>
        Step(id, "site-spectrum", profiles, string.Join('\n', ["alf = '@k.alf'", "ra = '@k.ra'", .. more]));

    private static double ObservedIn(string band, Spectrum observed)
    {
        if (band != "mean")
            return observed.At(double.Parse(band.Replace("hz", "")));
        return Math.Exp(new FrequencyBand(0.3, 1).Steps().Average(frequency => Math.Log(observed.At(frequency))));
    }

    /// <summary>Runs the whole chain from every other station, and gives the spectra of the rest.</summary>
    private Dictionary<string, Spectrum> TrainOn(int half)
    {
        var all = Csv.Read($"{Data}/spectra.csv");
        string[][] tested = [.. all.Rows.Where((_, row) => row % 2 != half)];
        WriteRows("train.csv", all.Header, all.Rows.Except(tested));
        string points = WriteRows("test.csv", all.Header[..3], tested.Select(row => row[..3]));

        var logs = Csv.Read($"{Data}/logs.csv");
        WriteRows("logs.csv", logs.Header, logs.Rows.Where(layer => tested.Any(row => row[0] == layer[0])));

        Run($"run {WriteProject()} --at {points}");

        double[] frequencies = [.. all.Header[3..^2].Select(name => double.Parse(name.Replace("Hz", "")))];
        return tested.ToDictionary(
            row => row[0],
            row => new Spectrum(row[0], frequencies, row[3..^2].Select(double.Parse))
        );
    }

    private string WriteProject()
    {
        const string AtSites = "sites = 'test.csv'\nfrequencies = '0.2:10:30'";
        const string Kriging = """
            [[step]]
            id = "k"
            estimator = "kriging"
            stations = "@log-test.stations"
            value = ["alf", "ra"]
            transform = "log10"
            nodes = "10km"

            """;
        const string Mapped = "frequencies = [0.25, 0.5, 1, 2, 5, 8]\nband = [0.3, 1]";
        string soil = $"{Data}/shallow-model.csv";
        string[] steps =
        [
            Step("log-test", "spectrum-comparison", $"{Data}/logs.csv", "spectra = 'train.csv'"),
            Step("model-test", "spectrum-comparison", soil, "spectra = 'train.csv'"),
            Kriging,
            SpectrumStep("logs", "logs.csv", AtSites, "shape-error = '@log-test.shape_error'"),
            SpectrumStep("model", soil, AtSites, "shape-error = '@model-test.shape_error'"),
            SpectrumStep("map", soil, Mapped, "shape-error = '@model-test.shape_error'"),
            .. Zoned.Select(ZoningStep),
        ];
        return Write("study.toml", $"version = 1\n{string.Concat(steps)}");
    }

    private string WriteRows(string name, string[] header, IEnumerable<string[]> rows) =>
        Write(name, string.Join('\n', rows.Prepend(header).Select(row => string.Join(',', row))));

    private IEnumerable<Interval> IntervalsOf(string step, Dictionary<string, Spectrum> observed)
    {
        var spectra = Table($"{step}_spectra");
        double[] frequencies = spectra["frequency_hz"];
        double[] lower = spectra["lower_95"];
        double[] upper = spectra["upper_95"];
        foreach (var (row, site) in spectra.Texts("site").Index())
        {
            double truth = observed[site].At(frequencies[row]);
            yield return new Interval(frequencies[row], truth >= lower[row] && truth <= upper[row]);
        }
    }

    private IEnumerable<Zone> ZonesOf(string band, Dictionary<string, Spectrum> observed)
    {
        var points = Table("points");
        string step = $"z{Array.IndexOf(Zoned, band)}";
        double[] assigned = points[$"{step}_zone"];
        double[] probabilities = points[$"{step}_zone_probability"];
        string[] atEdge = Table("map_sites").Texts("fp_at_edge");
        foreach (var (row, site) in points.Texts("site").Index())
        {
            double truth = ObservedIn(band, observed[site]);
            int trueZone = 1 + BreaksOf(band).Count(level => level <= truth);
            yield return new Zone(band, probabilities[row], trueZone == assigned[row], atEdge[row] == "yes");
        }
    }

    private sealed record Interval(double Frequency, bool Holds);

    private sealed record Zone(string Band, double Probability, bool IsRight, bool FpAtEdge);
}
