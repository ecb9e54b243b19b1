using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>A newcomer's way, by the manual's own commands, in a home folder of its own and away from the checkout.</summary>
public class InstallTests : ManualSandbox
{
    [Fact]
    public void FromAClone_TheToolInstalls_RunsTheMainJob_AndTakesANewPlugin()
    {
        string[] install = Blocks("docs/install.md", "sh");
        Clone();
        var home = NewHome();
        Follow(install[0], In("clone"), home);
        Assert.InRange(
            new FileInfo(Directory.GetFiles(In("clone/packages"), "SiteAmpGeo.0*.nupkg").Single()).Length,
            1,
            60_000_000
        );
        Directory.Delete(In("clone"), recursive: true);

        Says(Follow(install[1], In("home"), home), "All is well.");
        Assert.True(File.Exists(In("home/my-study/out/hazard-zoning/hazard_zone.tif")));

        Says(Follow(Commands("docs/plugins.md"), In("home"), home), "Passed!", "Installed idw", "spatial skill");
        string example = File.ReadAllText(In("home/idw/src/IdwEstimator.cs"));
        Assert.Equal(Blocks("docs/plugins.md", "csharp").Single(), example);
        Assert.InRange(example.Count(c => c == '\n'), 1, 40);
        Assert.All(["alf.tif", "alf.qml", "map.qgz", "validation.csv", "report.html"], file =>
            Assert.True(File.Exists(In($"home/out/idw/{file}")), file)
        );

        Write(
            "home/p.toml",
            "version = 1\n[[step]]\nestimator = 'idw'\nstations = 'study/chugoku-shikoku/stations.csv'\nvalue = 'ra'\n[[step]]\nestimator = 'zoning'\nsurface = '@idw.ra'"
        );
        Assert.Equal(5, (int)JsonNode.Parse(Follow("siteamp run p.toml --json", In("home"), home))!["classes"]!);
    }

    private void Clone()
    {
        Directory.CreateDirectory(In("origin"));
        Follow(
            $"tar -c --exclude-vcs-ignores --exclude=./.git --exclude=./artifacts --exclude=out . | tar -x -C '{In("origin")}'",
            Repository.Root
        );
        Follow(
            $"git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test && git clone -q 'file://{In("origin")}' ../clone",
            In("origin")
        );
    }

    /// <summary>It knows this machine's feeds and reads its packages, but keeps what it installs to itself.</summary>
    private (string, string)[] NewHome()
    {
        string own = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget"),
            feeds = Path.Combine(own, "NuGet/NuGet.Config");
        Write("home/.nuget/NuGet/NuGet.Config", File.Exists(feeds) ? File.ReadAllText(feeds) : "<configuration />");
        return
        [
            ("HOME", In("home")),
            ("DOTNET_CLI_HOME", In("home")),
            ("SITEAMP_PLUGINS", ""),
            ("PATH", $"{In("home/.dotnet/tools")}:{Environment.GetEnvironmentVariable("PATH")}"),
            ("NUGET_PACKAGES", In("home/packages")),
            (
                "NUGET_FALLBACK_PACKAGES",
                Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(own, "packages")
            ),
            ("DOTNET_NOLOGO", "1"),
            ("MSBUILDDISABLENODEREUSE", "1"),
            ("UseSharedCompilation", "false"),
            ("RunAnalyzers", "false"),
        ];
    }
}
