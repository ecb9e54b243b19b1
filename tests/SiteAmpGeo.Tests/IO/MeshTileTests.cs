using System.Text;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class MeshTileTests : Sandbox
{
    private const string Header = "# CODE, JCODE, AVS, ARV, AVS_REF";
    private const string Shizuoka = "5238337032, 11, 297.6, 1.29, 0";
    private const string Layers = "# STN,SVP,SVS,SRO\n1,1600,350,1850\n2,5500,3100,2600";

    private static readonly ReadOptions Plain = new();

    [Theory]
    [InlineData("\"# CODE\",\" JCODE\",\" AVS\"\n\"5238337032\",\"11\",\"297.6\"")]
    [InlineData("AVS, JCODE,# CODE\n297.6, 11,5238337032")]
    public void HeaderSavedAgain_MayKeepItsMarkInTheName(string text) =>
        Assert.Equal(297.6, MeshSource.Open(Files(text), Plain).ValueAt(138.38, 34.98));

    [Fact]
    public void TilesThatAgree_AreOneSurface()
    {
        var tiles = Files($"{Header}\n{Shizuoka}", $"{Header}\n5033247212, 15, 207.5, 1.75, 0\n{Shizuoka}");

        var mesh = MeshSource.Open(tiles, Plain);

        Assert.Equal(297.6, mesh.ValueAt(138.38, 34.98));
        Assert.Equal(207.5, mesh.ValueAt(133.53, 33.56));
    }

    [Theory]
    [InlineData($"{Header}\n5238337032, 11, 300, 1.29, 0", "same cell with another value")]
    [InlineData($"{Header}\n5238337032, 0, 0, 0, 0", "same cell with another value")]
    [InlineData($"{Header}\n52383371, 11, 300, 1.29, 0", "1km mesh")]
    [InlineData($"{Header}\n5238337033N, 11, 300, 1.29, 0", "one datum")]
    [InlineData("# CODE, JCODE, AVS\n5238337033, 11, 300", "has the columns")]
    public void TilesThatDisagree_AreRefusedByName(string second, string cause)
    {
        var tiles = Files($"{Header}\n{Shizuoka}", second);

        var refusal = Assert.Throws<BadInputException>(() => MeshSource.Open(tiles, Plain));

        Says(refusal.Message, "0.csv", "1.csv", cause);
    }

    [Fact]
    public void TilesOfDepths_MayComeWithTheirTable()
    {
        const string Depths = "# CODE,S0,D0,D1\n52383370,0,0,40";
        var files = Files(Depths, Layers, $"{Depths}\n53394606,0,0,900");

        using var source = GroundModelSource.TryOpen(files, Plain)!;
        var model = source.ToProfiles(Places.Frame);

        Assert.Equal(40, model.At(Places.At(138.379, 34.98))[0]!.Depth);
        Assert.Equal(900, model.At(Places.At(139.831, 35.671))[0]!.Depth);
    }

    [Theory]
    [InlineData("# CODE,S0,D0,D1\n52383370,0,0,41", "same cell with another value")]
    [InlineData("# STN,SVP,SVS,SRO\n1,1600,400,1850\n2,5500,3100,2600", "different layers")]
    public void VersionsOfADeepModel_AreNotMixed(string third, string cause)
    {
        var files = Files("# CODE,S0,D0,D1\n52383370,0,0,40", Layers, third);

        var refusal = Assert.Throws<BadInputException>(() => GroundModelSource.TryOpen(files, Plain));

        Says(refusal.Message, "2.csv", cause);
    }

    [Theory]
    [InlineData("code,vs,depth\n(m),(m/s),(m)\n5238337032,250,3", "vs", 250)]
    [InlineData("# 250mメッシュコード, 平均\ncode,vs\n5238337032,250", null, 250)]
    [InlineData($"{Header}\n{Shizuoka}", "AVS_REF", 0)]
    public void AColumn_IsFoundAndRead(string text, string? column, double expected)
    {
        var mesh = new MeshSource(new FileSpec(Write("m.csv", text), column), Plain);

        Assert.Equal(expected, mesh.ValueAt(138.38, 34.98));
    }

    [Fact]
    public void AMesh_TakesTheUsersNames()
    {
        var columns = new ColumnMap(["code=KEY"], ignored: ["note"]);
        string path = Write("m.csv", "KEY,note,vs\n5238337032,a,250");

        var mesh = new MeshSource(new FileSpec(path), new ReadOptions { Columns = columns });

        Assert.Equal(250, mesh.ValueAt(138.38, 34.98));
        Assert.Empty(columns.Unmatched().Concat(columns.Unwanted()));
    }

    [Fact]
    public void ADamagedMesh_IsReadOrRefused()
    {
        Write("D-PYS.csv", Layers);
        Dictionary<string, byte[]> originals = new()
        {
            ["Z.csv"] = Encoding.UTF8.GetBytes($"# VER. = 1.0\n{Header}\n{Shizuoka}\n5238337033, 0, 0, 0, 0\n"),
            ["D-LYRD.csv"] = Encoding.UTF8.GetBytes(
                "# 日本測地系\n# CODE,S0,D0,D1\n52383370N,0,5,40\n52383360N,0,0,9\n"
            ),
        };

        DamagedFile
            .From(originals)
            .Holds(300, damaged =>
            {
                var file = new FileSpec(In(damaged.Name));
                File.WriteAllBytes(file.Path, damaged.ToBytes());

                var error = Record.Exception(() => ReadAtShizuoka(file));

                Assert.True(error is null or BadInputException, $"{error}");
            });
    }

    private static void ReadAtShizuoka(FileSpec file)
    {
        using var model = GroundModelSource.TryOpen(file, Plain);
        if (model is null)
            new MeshSource(file, Plain).ValueAt(138.38, 34.98);
        else
            model.ToProfiles(Places.Frame).At(Places.At(138.38, 34.98));
    }

    private FileSpec[] Files(params string[] texts) =>
        [.. texts.Select((text, i) => new FileSpec(Write($"{i}.csv", text)))];
}
