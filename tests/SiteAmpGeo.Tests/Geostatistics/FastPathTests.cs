using CsCheck;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Each shortcut against the plain way to the same answer.</summary>
public class FastPathTests : MethodSandbox
{
    /// <summary>The study's results with this machine's own threads and instructions, once they are known.</summary>
    private static double[]? usual;

    [Fact]
    public void PlacesKrigedTogether_GetExactlyWhatEachGetsAlone_EvenAmongTies()
    {
        // On a lattice, many stations are equally far from a cell.
        var lattice = new PrintedList<Place>([.. Lattice(columns: 12, rows: 12, new Place(0, 0), spacing: 4000)]);
        var anywhere = Gen.Select(Evenly.Between(0, 44_000), Evenly.Between(0, 44_000), (x, y) => new Place(x, y));
        var scattered = anywhere.ListOf(144).Where(places => places.Distinct().Count() == places.Count);
        var cases =
            from stations in Gen.OneOf(Gen.Const(lattice), scattered)
            from values in Evenly.Between(-1, 1).ListOf(144)
            from neighbors in Gen.Int[1, 69]
            from cellSize in Gen.OneOf(0, 50, 500, 2000)
            select new Map(stations, values, neighbors, cellSize);
        var model = new Variogram(VariogramShape.Exponential, 1, 9000, 0.1);

        cases.Holds(24, map =>
        {
            var data = new Observations(map.Stations.Select(at => at.X), map.Stations.Select(at => at.Y), map.Values);
            var kriger = new Kriger(data, model, map.Neighbors);
            Place[] cells = [.. Lattice(columns: 30, rows: 20, new Place(2000, 6000), map.CellSize)];

            var alone = cells.Select(cell => kriger.Predict(TargetsAt(cell))[0]);
            var together = kriger.Predict(TargetsAt(cells));

            Assert.Equal(alone, together);
        });
    }

    [Fact]
    public void OurExponential_IsTheLibrarys()
    {
        var model = new Variogram(VariogramShape.Exponential, 1, 1);
        var distances = Evenly.Between(0, 12);

        distances.Holds(500, h => Near.Absolute([1 - Math.Exp(-h)], [model.At(h)], 4e-16));
    }

    [Theory]
    [InlineData("DOTNET_PROCESSOR_COUNT", "1", 0)]
    [InlineData("DOTNET_PROCESSOR_COUNT", "7", 0)]
    [InlineData("DOTNET_EnableAVX512", "0", 1e-6)]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 1e-6)]
    public void ThreadsAndVectorInstructions_ChangeNoResult(string variable, string value, double share)
    {
        string project = WriteStudy();
        if (usual is null)
        {
            Run($"run {project}");
            usual = StudysResults();
        }

        var tool = Start($"dotnet {Repository.Tool} run {project} --out {Out}", (variable, value));
        Succeeded(Finish(tool));

        Near.Relative(usual, StudysResults(), share);
    }

    [Fact]
    public void Overviews_AreTheMeansOfTheCellsWithData()
    {
        string[] grid = Arguments("--crs EPSG:6690 --cell 10m --extent 400000,3800000,410500,3800040");

        Run($"probe --plugins {Repository.FaultyPlugin} {grid}");

        var overview = RasterInfo("value")["bands"]![0]!["overviews"]![1]!;
        string lastCell = Exec(
            $"gdal_translate -q -of XYZ -oo OVERVIEW_LEVEL=1 -srcwin 262 0 1 1 {Out}/value.tif /vsistdout/"
        );
        double meanNorthing = double.Parse(lastCell.Split(' ')[2]);

        Assert.Equal("[263,1]", overview["size"]!.ToJsonString());
        Assert.Equal(3_800_020, meanNorthing);
    }

    [Fact]
    public void OnAMeshsOwnCells_OnlyThoseThatItListsAreComputed()
    {
        string mesh = WriteCsv("mesh.csv", "code,avs30", "53394611,300", "53394612,NA", "54401234,500");

        Run($"probe --plugins {Repository.FaultyPlugin} --like {mesh}");

        var computed = Cells("value").Where(cell => !double.IsNaN(cell.Value));
        Near.Absolute([36.1125, 35.679167], computed.Select(cell => cell.Y), 1e-6);
    }

    [Fact]
    public void GlobalKrigingOfAHundredThousandStations_IsRefusedWithWhatToDo()
    {
        var rows =
            from i in Enumerable.Range(0, 100_000)
            let lon = 132 + i % 400 / 200.0
            let lat = 33 + i / 400 / 200.0
            select $"{lon},{lat},{i % 7}";
        string stations = WriteCsv("many.csv", "lon,lat,v", rows);

        Refused($"kriging --stations {stations} --value v --neighbors all", "100,000 stations", "Leave out neighbors");
    }

    private static IEnumerable<Place> Lattice(int columns, int rows, Place corner, double spacing) =>
        from row in Enumerable.Range(0, rows)
        from column in Enumerable.Range(0, columns)
        select new Place(corner.X + spacing * column, corner.Y + spacing * row);

    private static Targets TargetsAt(params Place[] places) =>
        new([.. places.Select(place => place.X)], [.. places.Select(place => place.Y)]);

    /// <summary>A study with global kriging, local kriging, a transfer function and zones.</summary>
    private string WriteStudy()
    {
        string data = Repository.Sample("chugoku-shikoku");
        string study = $"""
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
            """;
        return Write("study.toml", study);
    }

    private double[] StudysResults()
    {
        string[] bands = ["all_alf", "all_alf_sd", "near_ra", "near_ra_sd", "site_amp_1hz", "zoning_zone"];
        var mapped = bands.SelectMany(Cells).Select(cell => cell.Value).Where(double.IsFinite);
        return [.. mapped, .. Table("zoning_zones")["area_km2"]];
    }

    private sealed record Place(double X, double Y);

    private sealed record Map(PrintedList<Place> Stations, PrintedList<double> Values, int Neighbors, int CellSize);
}
