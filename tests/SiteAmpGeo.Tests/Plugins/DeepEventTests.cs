using System.Collections.Concurrent;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>The lines are made up, and mostly meridians, from which the distance has a closed form.</summary>
public class DeepEventTests : MethodSandbox
{
    private const string NorthEast = "--mw 6.4 --type intraplate --epicentre 141.5,39 --depth-km 90";
    private const string SouthWest = "--mw 6.4 --type intraplate --epicentre 131.5,32 --depth-km 70";
    private const string Morikawa = "--model morikawa-fujiwara";

    private static readonly double[] Offsets = [-0.9, 0.3, 1];
    private static readonly ConcurrentDictionary<(string Quake, double Lon, double Lat), double[]> Uncorrected = [];

    [Theory]
    [InlineData("141 36,141 42")]
    [InlineData("141 42,141 36")]
    [InlineData("141 42,141 39.2", "141 36,141 38", "141 39,141 38")]
    [InlineData("141 36,141 39.1", "141 42,141 39.05,141 38.9")]
    [InlineData("141 36,141 42", "130 30,132 35,137 35.5")]
    public void TheForeArcIsPositive_HoweverTheFrontIsDrawn(params string[] parts)
    {
        double[] logs = LogCorrections($"{NorthEast} {Morikawa}", "--volcanic-front", 141, 39, parts);

        double[] km = [.. Offsets.Select(degrees => FromMeridianKm(degrees, 39))];
        Near.Absolute(km, Table("points")["front_km"], 0.02);
        Near.Absolute(km.Select(x => 0.000047 * Math.Min(x, 75) * 60), logs, 1e-4);
    }

    [Fact]
    public void OutsideASharpBend_TheSideIsKept()
    {
        string front = Write("front.geojson", FaultFiles.Lines("140 36,141 38.8,142 39,141 39.2,141 42"));
        string sites = WriteCsv("sites.csv", "lon,lat", "142.3,39.2", "142.3,38.8", "141.3,39");

        Run($"ground-motion {Arguments($"{NorthEast} {Morikawa}")} --volcanic-front {front} --at {sites}");

        Assert.Equal([1, 1, -1], Table("points")["front_km"].Select(Math.Sign));
    }

    [Fact]
    public void InTheSouthWest_EachModelTakesItsOwnTerms()
    {
        double[] km = [.. Offsets.Select(degrees => Math.Min(FromMeridianKm(degrees, 32), 75))];
        double[] Logs(string model) =>
            LogCorrections($"{SouthWest} {model}", "--volcanic-front", 131, 32, "131 35,131 29");

        Near.Absolute(km.Select(x => 0.000037 * x * 40 - 0.2643), Logs(Morikawa), 1e-4);
        Near.Absolute(km.Select(x => 4.28e-5 * x * 40), Logs("--model si-midorikawa"), 1e-4);
    }

    [Fact]
    public void InTheNorthEast_TwoModelsAreCorrectedFromTheTrench()
    {
        double[] km = [.. Offsets.Select(degrees => FromMeridianKm(3 - degrees, 39))];
        double[] Logs(string model) => LogCorrections($"{NorthEast} {model}", "--trench", 141, 39, "144 35,144 43");

        Near.Absolute(km.Select(x => (-1.937499e-5 * x + 0.007243) * 60), Logs("--model kanno"), 1e-4);
        Near.Absolute(km.Select(x => (-4.021e-5 * x + 9.905e-3) * 60), Logs("--model si-midorikawa"), 1e-4);
    }

    /// <summary>OpenQuake's PGV on Vs 400 for an intraslab Mw 7 at 50 km, 100 km away.</summary>
    [Fact]
    public void SiAndMidorikawasCorrections_MatchOpenQuake()
    {
        double plain = SiMidorikawa1999.ToVs400 * SiMidorikawa1999.Pgv.Median(7, 50, 100, FaultType.Intraplate);
        double[] logs =
        [
            AnomalousIntensity.SiMidorikawaNorthEast(Measure.Pgv, 50, trenchKm: 0, distanceKm: 100),
            AnomalousIntensity.SiMidorikawaSouthWest(Measure.Pgv, 50, frontKm: 300),
        ];
        Near.Relative([15.50505, 11.39130], logs.Select(log => plain * Math.Pow(10, log)), 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void KannosCoefficients_AreThePublishedOnes()
    {
        var table = Csv.Read(Repository.Shared("gmpe/kanno2006_anomalous_northeast.csv"));
        var measures = table
            .Texts("imt_or_period_s")
            .Select(name => Measure.Parse(name[0] == 'p' ? name : $"sa_{name}"));
        Near.Absolute(
            table["alpha"].Zip(table["beta"], (alpha, beta) => (alpha * 200 + beta) * 50),
            measures.Select(measure => KannoNorthEast.LogFactor(measure, depthKm: 80)(200)),
            1e-12
        );
    }

    [Theory]
    [InlineData(NorthEast, "a factor of 1.8 in the fore-arc", "the option trench")]
    [InlineData($"{NorthEast} {Morikawa}", "a factor of 1.6 in the fore-arc", "the option volcanic-front")]
    [InlineData($"{SouthWest} --model si-midorikawa", "Philippine Sea plate", "the option volcanic-front")]
    public void WithoutALine_ADeepEventIsWarnedOf(string quake, string size, string cure) =>
        Says(AtEpicentre(quake).Errors, "anomalous intensity", size, cure);

    [Theory]
    [InlineData(SouthWest)]
    [InlineData("--mw 6 --type intraplate --epicentre 141.5,39 --depth-km 35")]
    [InlineData("--mw 6 --type intraplate --epicentre 175,-39 --depth-km 90")]
    [InlineData($"--mw 6 --type crustal --epicentre 142,42.7 --depth-km 45 {Morikawa}")]
    public void WhereNoCorrectionWouldMatter_ThereIsNoWarning(string quake) =>
        Assert.DoesNotContain("anomalous", AtEpicentre(quake).Errors);

    [Theory]
    [InlineData($"{Morikawa} --epicentre 140,35.6 --volcanic-front", "139 33,139 38", "Give plate")]
    [InlineData($"{Morikawa} --epicentre 141,39 --volcanic-front", "141 40,141 42", "ends short")]
    [InlineData($"{Morikawa} --epicentre 141,39 --volcanic-front", "140 40,142.5 38", "side is unknown")]
    [InlineData($"{Morikawa} --epicentre 141,39 --trench", "144 35,144 43", "Give that line as volcanic-front")]
    [InlineData("--epicentre 141,39 --trench", "133 31,138 34", "does not lie where")]
    public void ALineThatDoesNotServe_IsRefused(string options, string line, string cause)
    {
        string layer = Write("line.geojson", FaultFiles.Lines(line));
        string site = WriteCsv("site.csv", "lon,lat", "141,38");
        Refused(
            $"ground-motion --mw 6 --type intraplate --depth-km 70 {Arguments(options)} {layer} --at {site}",
            cause
        );
    }

    [Fact]
    public void APlacePastTheLinesEnd_HasNoMotion()
    {
        string trench = Write("trench.geojson", FaultFiles.Lines("144 38,144 40"));
        string sites = WriteCsv("sites.csv", "lon,lat", "141.5,40.2", "141.5,41");

        var outcome = Run($"ground-motion {Arguments(NorthEast)} --trench {trench} --at {sites}");

        Assert.Equal([false, true], Table("points")["pgv"].Select(double.IsNaN));
        Says(outcome.Errors, "past an end of the trench");
    }

    private static double FromMeridianKm(double degreesEast, double latitude) =>
        6371 * Math.Asin(double.SinPi(degreesEast / 180) * double.CosPi(latitude / 180));

    private Outcome AtEpicentre(string quake)
    {
        string[] arguments = Arguments(quake);
        string epicentre = arguments[Array.IndexOf(arguments, "--epicentre") + 1];
        return Run($"ground-motion {arguments} --at {WriteCsv("site.csv", "lon,lat", epicentre)}");
    }

    /// <summary>log10 of PGV with the line over PGV without it, at each offset from a place.</summary>
    private double[] LogCorrections(string quake, string option, double lon, double lat, params string[] parts)
    {
        string sites = WriteCsv("sites.csv", "lon,lat", Offsets.Select(degrees => $"{lon + degrees},{lat}"));
        double[] plain = Uncorrected.GetOrAdd((quake, lon, lat), _ =>
        {
            Run($"ground-motion {Arguments(quake)} --at {sites}");
            return Table("points")["pgv"];
        });

        Run($"ground-motion {Arguments(quake)} {option} {Write("line.geojson", FaultFiles.Lines(parts))} --at {sites}");
        return [.. Table("points")["pgv"].Zip(plain, (corrected, without) => Math.Log10(corrected / without))];
    }
}
