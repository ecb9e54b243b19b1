using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>
/// A newcomer's way, by the manual's own commands, in a home folder of its own and away from the checkout.
/// </summary>
public class InstallTests : ManualSandbox
{
    private const int MaxPackageBytes = 60_000_000;
    private const int MaxExampleLines = 40;

    private readonly (string, string)[] variables;

    public InstallTests() => variables = NewHome();

    [Fact]
    public void FromAClone_TheToolInstalls_RunsTheMainJob_AndTakesANewPlugin()
    {
        string[] blocks = Blocks("docs/install.md", "sh");

        InstallFromAClone(commands: blocks[0]);
        RunTheMainJob(commands: blocks[1]);
        AddTheManualsPlugin();
        UseThePluginInAProject();
    }

    private void InstallFromAClone(string commands)
    {
        Clone();

        Follow(commands, In("clone"), variables);

        string package = Directory.GetFiles(In("clone/packages"), "SiteAmpGeo.0*.nupkg").Single();
        Assert.InRange(new FileInfo(package).Length, 1, MaxPackageBytes);

        // The installed tool must need nothing from it.
        Directory.Delete(In("clone"), recursive: true);
    }

    private void RunTheMainJob(string commands)
    {
        string printed = Follow(commands, In("home"), variables);

        Says(printed, "All is well.");
        Assert.True(File.Exists(In("home/my-study/out/hazard-zoning/hazard_zone.tif")));
    }

    private void AddTheManualsPlugin()
    {
        const string Page = "docs/plugins.md";
        string[] outputs = ["alf.tif", "alf.qml", "map.qgz", "validation.csv", "report.html"];

        string printed = Follow(Commands(Page), In("home"), variables);

        Says(printed, "Passed!", "Installed idw", "spatial skill");
        string example = File.ReadAllText(In("home/idw/src/IdwEstimator.cs"));
        Assert.Equal(Blocks(Page, "csharp").Single(), example);
        Assert.InRange(example.Count(character => character == '\n'), 1, MaxExampleLines);
        Assert.All(outputs, file => Assert.True(File.Exists(In($"home/out/idw/{file}")), file));
    }

    private void UseThePluginInAProject()
    {
        const string Project = """
            version = 1
            [[step]]
            estimator = 'idw'
            stations = 'study/chugoku-shikoku/stations.csv'
            value = 'ra'
            [[step]]
            estimator = 'zoning'
            surface = '@idw.ra'
            """;
        Write("home/p.toml", Project);

        string printed = Follow("siteamp run p.toml --json", In("home"), variables);

        var summary = JsonNode.Parse(printed)!;
        Assert.Equal(5, (int)summary["classes"]!);
    }

    /// <summary>Of the files as they are, committed or not.</summary>
    private void Clone()
    {
        string origin = In("origin");
        string copy = $"""
            tar -c --exclude-vcs-ignores --exclude=./.git --exclude=./artifacts --exclude=out . | tar -x -C '{origin}'
            """;
        string commitAndClone = $"""
            git init -q
            git add -A
            git -c user.name=test -c user.email=test@example.invalid commit -qm test
            git clone -q 'file://{origin}' ../clone
            """;

        Directory.CreateDirectory(origin);
        Follow(copy, Repository.Root);
        Follow(commitAndClone, origin);
    }

    /// <summary>It knows this machine's feeds and reads its packages, but keeps what it installs to itself.</summary>
    private (string, string)[] NewHome()
    {
        string ownHome = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string ownFeeds = Path.Combine(ownHome, ".nuget/NuGet/NuGet.Config");
        string feeds = File.Exists(ownFeeds) ? File.ReadAllText(ownFeeds) : "<configuration />";
        Write("home/.nuget/NuGet/NuGet.Config", feeds);

        string usualPackages = Path.Combine(ownHome, ".nuget/packages");
        string ownPackages = Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? usualPackages;
        string? ownPath = Environment.GetEnvironmentVariable("PATH");
        string tools = In("home/.dotnet/tools");
        return
        [
            ("HOME", In("home")),
            ("DOTNET_CLI_HOME", In("home")),
            ("SITEAMP_PLUGINS", ""),
            ("PATH", $"{tools}:{ownPath}"),
            ("NUGET_PACKAGES", In("home/packages")),
            ("NUGET_FALLBACK_PACKAGES", ownPackages),
            ("DOTNET_NOLOGO", "1"),
            ("MSBUILDDISABLENODEREUSE", "1"),
            // MSBuild and NuGet end before the runtime's profiling of them would pay.
            ("DOTNET_TieredPGO", "0"),
            ("RunAnalyzers", "false"),
        ];
    }
}
