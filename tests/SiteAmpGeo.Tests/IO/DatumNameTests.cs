using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>By gdaltransform, 138.38 E 34.98 N lies in 5238337021 on the Tokyo datum, and not in 5238337032.</summary>
public class DatumNameTests : TableSandbox
{
    private const double OnTokyo = 380;
    private const double OnWorld = 405;

    [Theory]
    [InlineData("旧測地", true)]
    [InlineData("日本測地", true)]
    [InlineData("測地系: Tokyo", true)]
    [InlineData("datum (Tokyo)", true)]
    [InlineData("EPSG=4301", true)]
    [InlineData("新測地", false)]
    [InlineData("測地成果2011", false)]
    [InlineData("日本測地系(2011)", false)]
    [InlineData("WGS-84", false)]
    public void ATitle_MeansTheSameAboveAMeshAndATable(string title, bool isTokyo)
    {
        var mesh = Mesh($"# {title}\ncode,avs\n5238337021,{OnTokyo}\n5238337032,{OnWorld}");
        var table = ReadText($"# {title}\nlon,lat\n138.38,34.98");

        Assert.Equal(isTokyo ? OnTokyo : OnWorld, mesh.ValueAt(138.38, 34.98));
        Assert.Equal(isTokyo, TableDatum.Of(table.Crs!) == Datum.Tokyo);
    }

    [Theory]
    [InlineData("測地系", "旧", OnTokyo)]
    [InlineData("測地系区分", "日本", OnTokyo)]
    [InlineData("epsg", "4301", OnTokyo)]
    [InlineData("測地系", "世界", OnWorld)]
    public void AMesh_HeedsTheColumnsThatATableDoes(string header, string cell, double avs)
    {
        var mesh = Mesh($"code,avs,{header}\n5238337021,{OnTokyo},{cell}\n5238337032,{OnWorld},{cell}");

        Assert.Equal(avs, mesh.ValueAt(138.38, 34.98));
    }

    [Fact]
    public void AMeshRowThatStartsWithASpreadsheetsError_IsNoComment() =>
        IsRefused(() => Mesh("code,avs\n5238337021,380\n# checked\n#REF!,405"), "row 4", "'#REF!' is not a JIS mesh");

    private MeshSource Mesh(string text) => new(new FileSpec(Write("m.csv", text)), Options);
}
