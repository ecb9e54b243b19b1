using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class GroundMotionTests : Sandbox
{
    [TheoryWith(Need.SharedData)]
    [InlineData("S", 10)]
    [InlineData("D", 60)]
    public void Kanno_MatchesOpenQuakesTables(string kind, double depth)
    {
        string[] files = Directory.GetFiles(Repository.Shared("gmpe/verification"), $"KNMF06_{kind}_*");
        Assert.Equal(4, files.Length);
        foreach (var table in files.Select(Csv.Read))
        {
            foreach (string column in table.Header[5..])
            {
                var measure = Measure.Parse(column[0] == 'P' ? column : $"sa_{column}");
                var (model, perUnit) = (Kanno2006.For(measure), measure == Measure.Pgv ? 1 : 980.665);
                var ours = table["rup_mag"]
                    .Zip(table["dist_rrup"], table["site_vs30"])
                    .Select(row =>
                        table.Texts("result_type")[0] == "MEAN"
                            ? model.Median(row.First, depth, row.Second, row.Third) / perUnit
                            : model.Sigma(depth) * Math.Log(10)
                    );
                Near.Relative(table[column], ours, 0.002);
            }
        }
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("ASC", FaultType.Crustal)]
    [InlineData("SInter", FaultType.Interplate)]
    [InlineData("SSlab", FaultType.Intraplate)]
    public void SiAndMidorikawa_MatchesOpenQuakesTables(string kind, FaultType type)
    {
        var table = Csv.Read(Repository.Shared($"gmpe/verification/SM99{kind}_MEAN.csv"));
        var ours = table["rup_mag"]
            .Zip(table["rup_hypo_depth"], table["dist_rrup"])
            .Select(row =>
                SiMidorikawa1999.ToVs400 * SiMidorikawa1999.Pgv.Median(row.First, row.Second, row.Third, type)
            );
        Near.Relative(table["pgv"], ours, 0.002);
    }

    [Fact]
    public void TheDistanceToAFault_IsTheLeastOverItsPoints() => Seeded.Cases(30, random =>
        {
            var fault = new RectangularFault(
                new GeoPoint(135, 35),
                random.Between(0, 360),
                random.Between(10, 90),
                random.Between(5, 50),
                random.Between(5, 20),
                random.Between(1, 10)
            );
            double east = random.Between(-60, 60),
                north = random.Between(-60, 60),
                strike = double.DegreesToRadians(fault.Strike),
                dip = double.DegreesToRadians(fault.Dip);
            var distances =
                from i in Enumerable.Range(0, 201)
                from j in Enumerable.Range(0, 201)
                let along = fault.LengthKm * i / 200
                let across = fault.WidthKm * j / 200 * Math.Cos(dip)
                select double.Hypot(
                    fault.TopKm + fault.WidthKm * j / 200 * Math.Sin(dip),
                    double.Hypot(
                        along * Math.Sin(strike) + across * Math.Cos(strike) - east,
                        along * Math.Cos(strike) - across * Math.Sin(strike) - north
                    )
                );
            Assert.Equal(
                distances.Min(),
                fault.DistanceKm(
                    Sphere.Travel(
                        fault.Start,
                        double.Hypot(east, north),
                        double.RadiansToDegrees(Math.Atan2(east, north))
                    )
                ),
                0.01
            );
        });

    [Fact]
    public void APointSource_FollowsTheEquation()
    {
        // The site is a degree due north.
        double km = double.Hypot(6371 * Math.PI / 180, 20);
        Run(
            $"ground-motion --model si-midorikawa --type intraplate --mw 6 --epicentre 135,35 --depth-km 20 --measure pga,pgv --reference-vs 600 --at {Write("p.csv", "lon,lat\n135,36")}"
        );
        Near.Absolute(
            [
                km,
                0.5 * 6 + 0.0043 * 20 + 0.22 + 0.61 - Math.Log10(km + 5.5) - 0.003 * km,
                0.58 * 6 + 0.0038 * 20 + 0.12 - 1.29 - Math.Log10(km + 2.8) - 0.002 * km,
            ],
            [
                Table("points")["distance_km"][0],
                Math.Log10(Table("points")["pga"][0]),
                Math.Log10(Table("points")["pgv"][0]),
            ],
            1e-6
        );
    }

    [Fact]
    public void BeyondAModelsRange_ThereAreWarnings() =>
        Says(
            Run(
                $"ground-motion --model si-midorikawa --type interplate --mw 9 --epicentre 143,38 --depth-km 24 --extent 136,35,140,38"
            ).Errors,
            "capped at 8.3",
            "outside the 5.8 to 8.3",
            "beyond the 300 km",
            "point source"
        );

    [Theory]
    [InlineData("--epicentre 35,135 --depth-km 10", "longitude first")]
    [InlineData("--fault-start 135,35 --strike 10", "still needs dip, length-km, width-km, top-km")]
    [InlineData("--epicentre 135,35 --depth-km 10 --measure sa_0.33", "Its periods are 0.05")]
    [InlineData("--epicentre 135,35 --depth-km 10 --model si-midorikawa", "Give type")]
    public void AnIncompleteSource_IsRefused(string options, string cure) =>
        Refused($"ground-motion --mw 7 --extent 134,34,136,36 {options.Split(' ')}", cure);
}
