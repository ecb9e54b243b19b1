using System.Text.RegularExpressions;

namespace SiteAmpGeo.Tests;

public class ManualTests : ManualSandbox
{
    /// <summary>All but the two that <see cref="InstallTests"/> follows.</summary>
    public static TheoryData<string> PagesWithCommands =>
        [.. Pages.Except(["docs/install.md", "docs/plugins.md"]).Where(page => Commands(page).Length > 0)];

    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.At("docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}")
            .Concat(["README.md", "sample-gis/README.md"]);

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void EachPagesCommands_Run(string page)
    {
        ToolScript();
        Exec($"cp -r {Repository.At("sample-gis")} {Folder}");
        Exec($"rm -rf {In("sample-gis/out")}");
        Directory.CreateDirectory(In("docs"));
        Write("study.toml", string.Concat(Blocks(page, "toml")));

        Follow(Commands(page), Folder);
    }

    [Fact]
    public void TheReference_IsWhatTheToolDescribes() =>
        Assert.Equal(Siteamp($"list --markdown").Output, File.ReadAllText(Repository.At("docs/estimators.md")));

    [Fact]
    public void EveryLink_LeadsToAFile() =>
        Assert.All(
            Pages.SelectMany(page =>
                Regex
                    .Matches(File.ReadAllText(Repository.At(page)), @"\]\(([^):#]+)[#)]")
                    .Select(link => Path.Combine(Path.GetDirectoryName(Repository.At(page))!, link.Groups[1].Value))
            ),
            path => Assert.True(File.Exists(path), path)
        );

    [Fact]
    public void EveryLibraryThatShips_HasItsLicenceListed() =>
        Says(
            File.ReadAllText(Repository.At("THIRD-PARTY.md")),
            [
                .. Directory
                    .GetFiles(Path.GetDirectoryName(Repository.Tool)!, "*.dll")
                    .Select(file => Path.GetFileNameWithoutExtension(file))
                    .Where(name => !name.StartsWith("siteamp", StringComparison.OrdinalIgnoreCase)),
            ]
        );

    [Fact]
    public void TheQgisPlugin_HasTheToolsVersion() =>
        Says(
            File.ReadAllText(Repository.At("src/qgis/siteampgeo/metadata.txt")),
            $"\nversion={Host.Product.Version}\n"
        );

    [Theory]
    [InlineData("init")]
    [InlineData("plugin new")]
    public void AStarter_ReplacesNothing(string command)
    {
        Succeeded(Siteamp($"{command.Split(' ')} {Out}"));
        File.AppendAllText(Directory.GetFiles(Out)[0], "mine");
        var before = Snapshot();

        Says(Siteamp($"{command.Split(' ')} {Out}").Errors, "is there already");
        Assert.Equal(before, Snapshot());
    }
}
