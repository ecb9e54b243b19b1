using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class GdalChoiceTests : Sandbox
{
    /// <summary>The names are those of OSGeo4W, Debian 12 and 13, Homebrew, MSYS2 and an autotools build.</summary>
    [Theory]
    [InlineData("gdal309.dll", "3.9")]
    [InlineData("gdal310.dll", "3.10")]
    [InlineData("gdal204.dll", "2.4")]
    [InlineData("libgdal.so.32", "3.6")]
    [InlineData("libgdal.so.36.3.10.3", "3.10.3")]
    [InlineData("libgdal.37.3.11.0.dylib", "3.11.0")]
    [InlineData("libgdal-36.dll", "3.10")]
    [InlineData("libgdal.so.29.0.2", "3.3")]
    public void AName_TellsTheVersion(string name, string version)
    {
        string path = Write(name, "");
        Write("gdalalljni.dll", "");
        Write($"{name}.bak", "");

        Assert.Equal([path], GdalSearch.LibrariesIn(Folder));
        Assert.Equal(Version.Parse(version), GdalVersion.OfFile(path));
    }

    [Fact]
    public void TheNewestUsable_IsTaken_AndEachOtherHasItsReason()
    {
        string[] names = ["gdal303.dll", "gdal309.dll", "gdal310.dll", "gdal311.dll", "gdal312.dll", "gdal.dll"];
        List<string> loaded = [];
        var choice = new GdalChoice(path =>
        {
            loaded.Add(Path.GetFileName(path));
            return Path.GetFileName(path) switch
            {
                "gdal312.dll" => throw new SetupException("It is damaged."),
                "gdal311.dll" => new LoadedGdal(path, 0, new Version(3, 11), "GDALOpenEx"),
                "gdal.dll" => new LoadedGdal(path, 0, new Version(3, 8), null),
                _ => new LoadedGdal(path, 0, new Version(3, 10), null),
            };
        });

        choice.Consider(names.Select(In));

        Assert.Equal(In("gdal310.dll"), choice.Chosen!.Path);
        Assert.Equal(["gdal.dll", "gdal312.dll", "gdal311.dll", "gdal310.dll"], loaded);
        Assert.Collection(
            choice.PassedOver,
            line => Says(line, "damaged"),
            line => Says(line, "gdal311.dll", "lacks GDAL's function GDALOpenEx"),
            line => Says(line, "gdal309.dll", "no newer"),
            line => Says(line, "gdal.dll", "3.8", "no newer"),
            line => Says(line, "gdal303.dll", "too old")
        );
    }

    [Fact]
    public void Doctor_PassesOverAQgisLibraryThatIsTooOld_AndANewerOneThatIsBroken()
    {
        (string, string)[] variables =
        [
            ("SITEAMP_QGIS_GDAL", Write("qgis/libgdal.so.29", "")),
            ("SITEAMP_QGIS_PROJ", Path.GetDirectoryName(Write("qgis/proj.db", "of another version"))!),
            ("CONDA_PREFIX", In("conda")),
        ];
        Write("conda/lib/libgdal.so.44", "broken");

        var outcome = Succeeded(Finish(Start($"dotnet {Repository.Tool} doctor", variables)));

        Says(outcome.Output, "so.29: it is GDAL 3.3, which is too old", "so.44: the system cannot load", "All is well");
    }
}
