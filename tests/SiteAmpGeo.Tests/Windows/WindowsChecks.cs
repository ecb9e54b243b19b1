using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.Tests;

/// <summary>
/// What only Windows shows. <see cref="StartupHook"/> runs each public method, with the packaged tool and the
/// stand-ins for GDAL that tests/windows has put under Program Files.
/// </summary>
public class WindowsChecks : OutputFolderSandbox
{
    private const uint ShiftJis = 932;

    private static string Program => Environment.ProcessPath!;

    private static string Stranger => Environment.GetEnvironmentVariable("SITEAMP_TEST_PLUGIN")!;

    private string[] Probe =>
        [Program, "probe", "--plugins", Stranger, "--out", Out, "--crs=6690", "--cell=1km", "--extent=0,0,2000,2000"];

    public void Doctor_LoadsOurPlugins_AndAStrangersThatWasAdded()
    {
        var own = ("SITEAMP_PLUGINS", In("プラグイン"));
        Succeeded(Finish(Start($"{Program} plugin add {Stranger}", own)));

        var outcome = Succeeded(Finish(Start($"{Program} doctor", own)));

        Says(outcome.Output, "win-x64", "kriging", "zoning", "プラグイン: probe", "All is well.");
    }

    public static void TheNewestUsableGdal_IsTaken_AndEachOtherHasItsReason()
    {
        string[] expected =
        [
            @"GDAL 3.10.3: C:\Program Files\QGIS 3.40.10\bin\gdal310.dll",
            "gdal313.dll: it lacks GDAL's function GDALOpenEx",
            "gdal312.dll: it is damaged",
            "gdal311.dll: a library that it needs is missing",
            @"QGIS 3.40.9\bin\gdal310.dll: it is GDAL 3.10, and no newer",
            "gdal309.dll: it is GDAL 3.9, and no newer",
            "gdal303.dll: it is GDAL 3.3, which is too old",
        ];

        Says(Finish(Start($"{Program} doctor")).Output, expected);
    }

    public static void TheGdalOfTheQgisThatCalls_ComesBeforeANewerOne()
    {
        const string Library = @"C:\Program Files\QGIS 3.38\bin\gdal309.dll";

        Says(Finish(Start($"{Program} doctor", ("SITEAMP_QGIS_GDAL", Library))).Output, $"GDAL 3.9.3: {Library}");
    }

    public void TheCommand_NamesAHeldFile_BeforeItComputes()
    {
        WriteOutputs("old", "value.tif");
        using var held = Hold(In("out/value.tif"));

        var outcome = Finish(Start($"{Probe} --fault throw"));

        Assert.Equal(2, outcome.Code);
        Says(outcome.Errors, "open in QGIS or another program: value.tif");
    }

    public void AFileTakenInTheMiddleOfTheSwap_HasItUndone()
    {
        WriteOutputs("old", "a.tif", "b.tif");

        using (var folder = Staged("new", "a.tif", "b.tif"))
        using (Hold(In("out/.siteamp-work/new/b.tif")))
            Says(Assert.Throws<BadInputException>(folder.Commit).Message, "during the run: b.tif");

        Assert.Equal("old", TextOf("a.tif"));
        Assert.Equal("new", TextOf("unplaced/1/a.tif"));
    }

    public void Cancel_LeavesNoFolder()
    {
        Cancel(Start($"{Probe} --fault hang", ("SITEAMP_STOP", "stdin")));

        Assert.False(Directory.Exists(Out));
    }

    public void Cancel_CleansUpAfterAStepThatGoesOnWithAFileOpen()
    {
        WriteOutputs("old", "value.tif");
        (string, string)[] variables =
        [
            ("SITEAMP_STOP", "stdin"),
            (StartupHook.Variable, typeof(StartupHook).Assembly.Location),
            (StartupHook.HoldVariable, In("out/.siteamp-work/new")),
        ];
        var run = Start($"{Probe} --fault deaf", variables);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(In("out/.siteamp-work/new/held.tif")), 60_000));

        Cancel(run);

        Assert.Equal(["run.json", "value.tif"], Entries());
        Assert.Equal("old", TextOf("value.tif"));
    }

    public void TheConsolesCodePage_IsLeftAlone_EvenByARunThatIsKilled()
    {
        Assert.True(SetConsoleOutputCP(ShiftJis), "There is no console.");

        // It draws a progress bar, and ends with an error.
        using (var toConsole = Process.Start(Program, [.. Probe[1..], "--fault=throw", "--band=増幅率"]))
            toConsole.WaitForExit();
        Assert.Equal(ShiftJis, GetConsoleOutputCP());

        using var killed = Start($"{Probe} --fault hang");
        killed.WaitForLine("hanging");
        Assert.False(killed.WaitForExit(TimeSpan.FromSeconds(0.5)), "It ended by itself.");
        killed.Kill();
        killed.WaitForExit();
        Assert.Equal(ShiftJis, GetConsoleOutputCP());
    }

    private static void Cancel(Process run)
    {
        run.WaitForLine("hanging");
        var outcome = Finish(run);

        Assert.Equal(1, outcome.Code);
        Says(outcome.Errors, "Stopped. Earlier outputs are as they were.");
    }

    [DllImport("kernel32")]
    private static extern bool SetConsoleOutputCP(uint codePage);

    [DllImport("kernel32")]
    private static extern uint GetConsoleOutputCP();
}
