using System.IO.Compression;

namespace SiteAmpGeo.Tests;

/// <summary>A home folder of its own, in which QGIS has our plugin.</summary>
public abstract class QgisSandbox : Sandbox
{
    /// <summary>The siteamp program that QGIS is told of. By default, the build under test.</summary>
    protected string? Program { get; set; }

    protected string PluginFolder { get; set; } = Repository.At("artifacts/no-plugins");

    protected (string, string)[] Variables =>
        [
            ("HOME", Folder),
            ("XDG_DATA_HOME", In("data")),
            ("QT_QPA_PLATFORM", "offscreen"),
            ("PYTHONDONTWRITEBYTECODE", "1"),
            ("PATH", $"/usr/bin:{Environment.GetEnvironmentVariable("PATH")}"),
            ("SITEAMP_PLUGINS", PluginFolder),
            ("SITEAMP_TOOL", Program ??= ToolScript()),
        ];

    protected Outcome QgisProcess(FormattableString command)
    {
        // Debian 12's wrapper script passes an option that qgis_process does not know.
        string program = File.Exists("/usr/bin/qgis_process.bin") ? "/usr/bin/qgis_process.bin" : "qgis_process";
        if (!File.Exists(In("plugin.zip")))
        {
            Succeeded(Siteamp($"plugin qgis {In("plugin.zip")}"));
            ZipFile.ExtractToDirectory(In("plugin.zip"), In("data/QGIS/QGIS3/profiles/default/python/plugins"));
            Succeeded(Finish(Start($"{program} plugins enable siteampgeo", Variables)));
        }

        return Finish(Start($"{program} {Split(command)}", Variables));
    }
}
