using CsCheck;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class GroundMotionTests : MethodSandbox
{
    private const double GalPerG = 980.665;

    [TheoryWith(Need.SharedData)]
    [InlineData("S", 10)]
    [InlineData("D", 60)]
    public void Kanno_MatchesOpenQuakesTables(string kind, double depth)
    {
        string[] files = Directory.GetFiles(Repository.Shared("gmpe/verification"), $"KNMF06_{kind}_*");

        Assert.Equal(4, files.Length);
        foreach (var table in files.Select(Csv.Read))
        {
            string[] measures = table.Header[5..];
            foreach (string measure in measures)
                Near.Relative(table[measure], KannoAsOpenQuakeGivesIt(table, measure, depth), 0.002);
        }
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("ASC", FaultType.Crustal)]
    [InlineData("SInter", FaultType.Interplate)]
    [InlineData("SSlab", FaultType.Intraplate)]
    public void SiAndMidorikawa_MatchesOpenQuakesTables(string kind, FaultType type)
    {
        var table = Csv.Read(Repository.Shared($"gmpe/verification/SM99{kind}_MEAN.csv"));
        double[] depth = table["rup_hypo_depth"];
        double[] km = table["dist_rrup"];

        var onVs600 = table["rup_mag"].Select((mw, row) => SiMidorikawa1999.Pgv.Median(mw, depth[row], km[row], type));

        Near.Relative(table["pgv"], onVs600.Select(pgv => SiMidorikawa1999.ToVs400 * pgv), 0.002);
    }

    [Fact]
    public void TheDistanceToAFault_IsTheLeastOverItsPoints()
    {
        var faults =
            from strike in Evenly.Between(0, 360)
            from dip in Gen.Double[10, 90]
            from lengthKm in Gen.Double[5, 50]
            from widthKm in Gen.Double[5, 20]
            from topKm in Gen.Double[1, 10]
            select new RectangularFault(new GeoPoint(135, 35), strike, dip, lengthKm, widthKm, topKm);
        var cases =
            from fault in faults
            from eastKm in Evenly.Between(-60, 60)
            from northKm in Evenly.Between(-60, 60)
            select new SiteNearFault(fault, eastKm, northKm);

        cases.Holds(30, site => Assert.Equal(LeastDistanceKm(site), site.Fault.DistanceKm(site.Place), 0.01));
    }

    [Fact]
    public void APointSource_FollowsTheEquation()
    {
        string aDegreeNorth = WriteCsv("p.csv", "lon,lat", "135,36");
        double km = double.Hypot(6371 * Math.PI / 180, 20);
        double logPga = 0.5 * 6 + 0.0043 * 20 + 0.22 + 0.61 - Math.Log10(km + 5.5) - 0.003 * km;
        double logPgv = 0.58 * 6 + 0.0038 * 20 + 0.12 - 1.29 - Math.Log10(km + 2.8) - 0.002 * km;

        Run(
            $"""
            ground-motion --model si-midorikawa --type intraplate --mw 6 --epicentre 135,35 --depth-km 20
            --measure pga,pgv --reference-vs 600 --at {aDegreeNorth}
            """
        );

        var points = Table("points");
        Assert.Equal(km, points["distance_km"][0], 1e-6);
        Assert.Equal(logPga, Math.Log10(points["pga"][0]), 1e-6);
        Assert.Equal(logPgv, Math.Log10(points["pgv"][0]), 1e-6);
    }

    [Fact]
    public void BeyondAModelsRange_ThereAreWarnings()
    {
        var outcome = Run(
            $"""
            ground-motion --model si-midorikawa --type interplate --mw 9 --epicentre 143,38 --depth-km 24
            --extent 136,35,140,38
            """
        );

        Says(outcome.Errors, "capped at 8.3", "outside the 5.8 to 8.3", "beyond the 300 km", "point source");
    }

    [Theory]
    [InlineData("--epicentre 35,135 --depth-km 10", "longitude first")]
    [InlineData("--fault-start 135,35 --strike 10", "still needs dip, length-km, width-km, top-km")]
    [InlineData("--epicentre 135,35 --depth-km 10 --measure sa_0.33", "Its periods are 0.05")]
    [InlineData("--epicentre 135,35 --depth-km 10 --model si-midorikawa", "Give type")]
    public void AnIncompleteSource_IsRefused(string options, string cure) =>
        Refused($"ground-motion --mw 7 --extent 134,34,136,36 {Arguments(options)}", cure);

    /// <summary>OpenQuake has accelerations in g, and deviations in natural logarithms.</summary>
    private static IEnumerable<double> KannoAsOpenQuakeGivesIt(Csv table, string column, double depth)
    {
        var measure = Measure.Parse(column is "PGA" or "PGV" ? column : $"sa_{column}");
        var model = Kanno2006.For(measure);
        if (table.Texts("result_type")[0] != "MEAN")
            return Enumerable.Repeat(model.Sigma(depth) * Math.Log(10), table.Rows.Length);

        double perUnit = measure == Measure.Pgv ? 1 : GalPerG;
        double[] km = table["dist_rrup"];
        double[] avs30 = table["site_vs30"];
        return table["rup_mag"].Select((mw, row) => model.Median(mw, depth, km[row], avs30[row]) / perUnit);
    }

    /// <summary>Tries a lattice of points on the fault.</summary>
    private static double LeastDistanceKm(SiteNearFault site)
    {
        const int Steps = 200;
        var fault = site.Fault;
        double strike = double.DegreesToRadians(fault.Strike);
        double dip = double.DegreesToRadians(fault.Dip);

        var distances =
            from i in Enumerable.Range(0, Steps + 1)
            from j in Enumerable.Range(0, Steps + 1)
            let along = fault.LengthKm * i / Steps
            let downDip = fault.WidthKm * j / Steps
            let across = downDip * Math.Cos(dip)
            let east = along * Math.Sin(strike) + across * Math.Cos(strike)
            let north = along * Math.Cos(strike) - across * Math.Sin(strike)
            let depth = fault.TopKm + downDip * Math.Sin(dip)
            select double.Hypot(depth, double.Hypot(east - site.EastKm, north - site.NorthKm));
        return distances.Min();
    }

    /// <summary>The site is placed from the start of the fault.</summary>
    private sealed record SiteNearFault(RectangularFault Fault, double EastKm, double NorthKm)
    {
        public GeoPoint Place
        {
            get
            {
                double azimuth = double.RadiansToDegrees(Math.Atan2(EastKm, NorthKm));
                return Sphere.Travel(Fault.Start, double.Hypot(EastKm, NorthKm), azimuth);
            }
        }
    }
}
