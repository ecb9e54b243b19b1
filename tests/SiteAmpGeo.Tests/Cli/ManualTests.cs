using System.Text.RegularExpressions;

namespace SiteAmpGeo.Tests;

public class ManualTests : ManualSandbox
{
    private const string Readme = "README.md";

    /// <summary>All but the two that <see cref="InstallTests"/> follows.</summary>
    public static TheoryData<string> PagesWithCommands =>
        [.. Pages().Except(["docs/install.md", "docs/plugins.md"]).Where(page => Commands(page).Length > 0)];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void EachPagesCommands_Run(string page)
    {
        string samples = Repository.At("sample-gis");
        string earlierOutputs = In("sample-gis/out");
        ToolScript();
        Exec($"cp -r {samples} {Folder}");
        Exec($"rm -rf {earlierOutputs}");
        Directory.CreateDirectory(In("docs"));
        Write("study.toml", string.Concat(Blocks(page, "toml")));

        Follow(Commands(page, exceptThoseOf: page == Readme ? null : Readme), Folder);
    }

    [Fact]
    public void TheReference_IsWhatTheToolDescribes()
    {
        string reference = File.ReadAllText(Repository.At("docs/estimators.md"));

        Assert.Equal(Siteamp($"list --markdown").Output, reference);
    }

    [Fact]
    public void EveryLink_LeadsToAFile()
    {
        var targets = Pages().SelectMany(FilesLinkedFrom);

        Assert.All(targets, path => Assert.True(File.Exists(path), path));
    }

    [Fact]
    public void EveryLinkToAHeading_FindsIt()
    {
        const string Link = @"\]\(([^):#]*)#([^)]+)\)";
        foreach (string path in Pages().Select(Repository.At))
        {
            foreach (var link in Regex.Matches(File.ReadAllText(path), Link).Select(match => match.Groups))
            {
                string target = link[1].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, link[1].Value);
                Assert.True(AnchorsOf(target).Contains(link[2].Value), $"{path}: {link[0]}");
            }
        }
    }

    [Fact]
    public void EveryLibraryThatShips_HasItsLicenceListed()
    {
        string licences = File.ReadAllText(Repository.At("THIRD-PARTY.md"));
        string toolFolder = Path.GetDirectoryName(Repository.Tool)!;
        var libraries = Directory.GetFiles(toolFolder, "*.dll").Select(file => Path.GetFileNameWithoutExtension(file));
        string[] others = [.. libraries.Where(name => !name.StartsWith("siteamp", StringComparison.OrdinalIgnoreCase))];

        Says(licences, others);
    }

    [Fact]
    public void TheQgisPlugin_HasTheToolsVersion()
    {
        string metadata = File.ReadAllText(Repository.At("src/qgis/siteampgeo/metadata.txt"));

        Says(metadata, $"\nversion={Host.Product.Version}\n");
    }

    [Theory]
    [InlineData("init")]
    [InlineData("plugin new")]
    public void AStarter_ReplacesNothing(string command)
    {
        string[] starter = command.Split(' ');
        Succeeded(Siteamp($"{starter} {Out}"));
        File.AppendAllText(Directory.GetFiles(Out)[0], "mine");
        var before = Snapshot();

        var again = Siteamp($"{starter} {Out}");

        Says(again.Errors, "is there already");
        Assert.Equal(before, Snapshot());
    }

    private static string[] Pages()
    {
        var names = Directory.GetFiles(Repository.At("docs"), "*.md").Select(Path.GetFileName);
        return [.. names.Select(name => $"docs/{name}"), Readme, "sample-gis/README.md"];
    }

    /// <summary>A heading in lower case, with hyphens for spaces and no other punctuation.</summary>
    private static IEnumerable<string> AnchorsOf(string path)
    {
        var headings = File.ReadLines(path).Where(line => line.StartsWith('#'));
        return headings.Select(line => Regex.Replace(line, @"[^\w -]", "").Trim().Replace(' ', '-').ToLowerInvariant());
    }

    private static IEnumerable<string> FilesLinkedFrom(string page)
    {
        // As in [text](file) or [text](file#heading). A web address has a colon.
        const string Link = @"\]\(([^):#]+)[#)]";
        string path = Repository.At(page);
        string folder = Path.GetDirectoryName(path)!;
        var links = Regex.Matches(File.ReadAllText(path), Link);
        return links.Select(link => Path.Combine(folder, link.Groups[1].Value));
    }
}
