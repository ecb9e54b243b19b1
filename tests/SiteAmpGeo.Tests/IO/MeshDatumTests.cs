using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>By gdaltransform, 138.38 E 34.98 N lies in 5238337021 on the Tokyo datum, and not in 5238337032.</summary>
public class MeshDatumTests : Sandbox
{
    private const double OnTokyo = 380;
    private const double OnWorld = 405;

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("m.csv", "CODE", "", null, OnWorld, null)]
    [InlineData("m.csv", "# VER. = 1.0\n# CODE", "", null, OnWorld, null)]
    [InlineData("m.csv", "# 日本測地系2011\n# CODE", "", null, OnWorld, null)]
    [InlineData("m.csv", "# Tokyo Bay\n# CODE", "", "EPSG:6677", OnWorld, null)]
    [InlineData("m.csv", "# 世界測地系\n# CODE", "N", null, OnWorld, null)]
    [InlineData("Z-V4-JAPAN-AMP.csv", "# CODE", "", "EPSG:4326", OnWorld, null)]
    [InlineData("m.csv", "# CODE", "N", "EPSG:6668", OnWorld, "seems to be on the Tokyo datum")]
    [InlineData("m.csv", "# CODE", "", "EPSG:30169", OnWorld, "names no datum")]
    [InlineData("m.csv", "# Tokyo datum\n# CODE", "", null, OnTokyo, null)]
    [InlineData("m.csv", "メッシュコード（日本測地系）", "", null, OnTokyo, null)]
    [InlineData("m.csv", "code,datum", ",Tokyo", null, OnTokyo, null)]
    [InlineData("D-V2-STRUCT.csv", "# CODE", "", null, OnTokyo, null)]
    [InlineData("m.csv", "# CODE", "N", "EPSG:4301", OnTokyo, null)]
    [InlineData("m.csv", "# CODE", "", "EPSG:4301", OnTokyo, "names no datum")]
    [InlineData("m.csv", "# CODE", "N", null, OnTokyo, "its codes end in N")]
    [InlineData("m.csv", "# VERSION = V2\n# CODE", "", null, OnTokyo, "assumed")]
    [InlineData("Z-V2-JAPAN-AMP.csv", "# CODE", "", null, OnTokyo, "assumed")]
    public void AMesh_IsPlacedOnItsDatum(string name, string head, string end, string? crs, double avs, string? warning)
    {
        var mesh = Open(name, head, end, crs);

        Assert.Equal(avs, mesh.ValueAt(138.38, 34.98));
        if (warning is null)
            Assert.Empty(warnings);
        else
            Says(Assert.Single(warnings), warning);
    }

    [Theory]
    [InlineData("m.csv", "# 日本測地系\n# CODE", "EPSG:6668", "but --input-crs gives")]
    [InlineData("Z-V4-JAPAN-AMP.csv", "# CODE", "EPSG:4301", "but --input-crs gives")]
    [InlineData("m.csv", "# from Tokyo datum to JGD2000\n# CODE", null, "names both")]
    public void ADatumInDispute_IsRefused(string name, string head, string? crs, string cause)
    {
        var refusal = Assert.Throws<BadInputException>(() => Open(name, head, end: "", crs));

        Says(refusal.Message, name, cause);
    }

    [Fact]
    public void CodesWithAndWithoutN_AreRefused()
    {
        string mesh = Write("m.csv", "code,vs\n5238337021,380\n5238337032N,405");

        Refused($"zoning --surface {mesh} --breaks 400", "row 3", "final N");
    }

    private MeshSource Open(string name, string head, string end, string? crs)
    {
        string path = Write(name, $"{head},JCODE,AVS\n5238337021{end},11,{OnTokyo}\n5238337032{end},11,{OnWorld}");
        var options = new ReadOptions { InputCrs = crs is null ? null : Crs.Parse(crs), Warn = warnings.Add };
        return new MeshSource(new FileSpec(path), options);
    }
}
