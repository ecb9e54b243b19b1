using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Each shortcut against the plain way to the same answer.</summary>
public class FastPathTests : Sandbox
{
    [Fact]
    public void PlacesKrigedTogether_GetExactlyWhatEachGetsAlone_EvenAmongTies() => Seeded.Cases(24, random =>
        {
            // On a lattice, many stations are equally far from a cell.
            bool lattice = random.Next(2) == 0;
            double[] Axis(Func<int, int> place) =>
                lattice ? [.. Enumerable.Range(0, 144).Select(i => 4000.0 * place(i))] : random.Many(144, 0, 44_000);
            var kriger = new Kriger(
                new Observations(Axis(i => i % 12), Axis(i => i / 12), random.Many(144, -1, 1)),
                new Variogram(VariogramShape.Exponential, 1, 9000, 0.1),
                random.Next(1, 70)
            );
            double cell = new[] { 0, 50, 500, 2000 }[random.Next(4)];
            var targets = new Targets(
                [.. Enumerable.Range(0, 600).Select(i => 2000 + cell * (i % 30))],
                [.. Enumerable.Range(0, 600).Select(i => 6000 + cell * (i / 30))]
            );

            Assert.Equal(
                targets.Easting.Zip(targets.Northing, (x, y) => kriger.Predict(new Targets([x], [y]))[0]),
                kriger.Predict(targets)
            );
        });

    [Fact]
    public void OurExponential_IsTheLibrarys() => Seeded.Cases(500, random =>
        {
            double h = random.Between(0, 12);
            Near.Absolute([1 - Math.Exp(-h)], [new Variogram(VariogramShape.Exponential, 1, 1).At(h)], 4e-16);
        });

    [Theory]
    [InlineData("DOTNET_PROCESSOR_COUNT", "1", 0)]
    [InlineData("DOTNET_PROCESSOR_COUNT", "7", 0)]
    [InlineData("DOTNET_EnableAVX512", "0", 1e-6)]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 1e-6)]
    public void ThreadsAndVectorInstructions_ChangeNoResult(string variable, string value, double share)
    {
        string data = Repository.Sample("chugoku-shikoku"),
            project = Write(
                "study.toml",
                $"""
                version = 1
                cell = "2km"
                extent = [132, 33.5, 133.6, 34.8]
                [[step]]
                id = "all"
                estimator = "kriging"
                stations = '{data}/stations.csv'
                value = "alf"
                variogram = "exponential"
                partial-sill = 0.5
                range = "30km"
                [[step]]
                id = "near"
                estimator = "kriging"
                stations = '{data}/stations.csv'
                value = "ra"
                variogram = "spherical"
                partial-sill = 0.2
                range = "60km"
                neighbors = 20
                [[step]]
                id = "site"
                estimator = "site-spectrum"
                profiles = '{data}/deep-model.csv'
                alf = "@all.alf"
                ra = "@near.ra"
                frequencies = [1]
                [[step]]
                estimator = "zoning"
                surface = "@site.amp_1hz"
                """
            );
        double[] Results() =>
            [
                .. "all_alf all_alf_sd near_ra near_ra_sd site_amp_1hz zoning_zone"
                    .Split(' ')
                    .SelectMany(Cells)
                    .Select(cell => cell.Value)
                    .Where(double.IsFinite),
                .. Table("zoning_zones")["area_km2"],
            ];
        Run($"run {project}");
        double[] usual = Results();

        Succeeded(Finish(Start($"dotnet {Repository.Tool} run {project} --out {Out}", (variable, value))));

        Near.Relative(usual, Results(), share);
    }

    [Fact]
    public void Overviews_AreTheMeansOfTheCellsWithData()
    {
        Run(
            $"probe --plugins {Repository.FaultyPlugin} --crs EPSG:6690 --cell 10m --extent 400000,3800000,410500,3800040"
        );
        string[] rows = Exec(
                $"gdal_translate -q -of XYZ -oo OVERVIEW_LEVEL=1 -srcwin 262 0 1 1 {Out}/value.tif /vsistdout/"
            )
            .Split(' ');

        Assert.Equal("[263,1]", RasterInfo("value")["bands"]![0]!["overviews"]![1]!["size"]!.ToJsonString());
        Assert.Equal(3800020, double.Parse(rows[2]));
    }

    [Fact]
    public void OnAMeshsOwnCells_OnlyThoseThatItListsAreComputed()
    {
        string mesh = Write("mesh.csv", "code,avs30\n53394611,300\n53394612,NA\n54401234,500");
        Run($"probe --plugins {Repository.FaultyPlugin} --like {mesh}");

        Near.Absolute(
            [36.1125, 35.679167],
            Cells("value").Where(cell => !double.IsNaN(cell.Value)).Select(cell => cell.Y),
            1e-6
        );
    }

    [Fact]
    public void GlobalKrigingOfAHundredThousandStations_IsRefusedWithWhatToDo()
    {
        string stations = Write(
            "many.csv",
            string.Join(
                '\n',
                Enumerable
                    .Range(0, 100_000)
                    .Select(i => $"{132 + i % 400 / 200.0},{33 + i / 400 / 200.0},{i % 7}")
                    .Prepend("lon,lat,v")
            )
        );
        Refused($"kriging --stations {stations} --value v --neighbors all", "100,000 stations", "Use 64 neighbours");
    }
}
