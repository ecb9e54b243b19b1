using System.IO.Compression;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>A home folder of its own, in which QGIS has our plugin.</summary>
public abstract class QgisSandbox : MethodSandbox
{
    /// <summary>Debian 12's wrapper script passes an option that qgis_process does not know.</summary>
    private const string UnwrappedQgisProcess = "/usr/bin/qgis_process.bin";

    private const string Profile = "data/QGIS/QGIS3/profiles/default";

    /// <summary>The siteamp program that QGIS is told of. By default, the build under test.</summary>
    protected string? Program { get; set; }

    protected string PluginFolder { get; set; } = Repository.At("artifacts/no-plugins");

    protected (string, string)[] Variables
    {
        get
        {
            Program ??= ToolScript();
            string? path = Environment.GetEnvironmentVariable("PATH");
            return
            [
                ("HOME", Folder),
                ("XDG_DATA_HOME", In("data")),
                ("QT_QPA_PLATFORM", "offscreen"),
                ("PYTHONDONTWRITEBYTECODE", "1"),
                ("PATH", $"/usr/bin:{path}"),
                ("SITEAMP_PLUGINS", PluginFolder),
                ("SITEAMP_TOOL", Program),
            ];
        }
    }

    /// <summary>Runs a script of tests/peers that acts as the desktop's user, and gives what it saw.</summary>
    protected JsonNode Drive(string script, params string[] arguments)
    {
        string zip = In("plugin.zip");
        Succeeded(Siteamp($"plugin qgis {zip}"));
        ZipFile.ExtractToDirectory(zip, Folder);

        string path = $"tests/peers/{script}";
        var outcome = Succeeded(Finish(Start($"/usr/bin/python3 {path} {Folder} {arguments}", Variables)));
        Assert.DoesNotContain("Traceback", outcome.Errors);
        return JsonNode.Parse(outcome.Output.Split('\n').Last(line => line.StartsWith('{')))!;
    }

    protected Outcome QgisProcess(FormattableString command)
    {
        string program = File.Exists(UnwrappedQgisProcess) ? UnwrappedQgisProcess : "qgis_process";
        string zip = In("plugin.zip");
        if (!File.Exists(zip))
        {
            Succeeded(Siteamp($"plugin qgis {zip}"));
            ZipFile.ExtractToDirectory(zip, In($"{Profile}/python/plugins"));

            // What 'qgis_process plugins enable' writes, without one more start of QGIS.
            Write($"{Profile}/QGIS/QGIS3.ini", "[PythonPlugins]\nsiteampgeo=true");
        }

        string[] arguments = Split(command);
        return Finish(Start($"{program} {arguments}", Variables));
    }
}
