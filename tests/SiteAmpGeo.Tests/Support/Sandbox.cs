using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using SiteAmpGeo.Cli;

namespace SiteAmpGeo.Tests;

public sealed record Outcome(int Code, string Output, string Errors)
{
    public string Text => Output + Errors;

    public JsonNode Json => JsonNode.Parse(Output)!;

    public double this[string key] => (double)Json[key]!;
}

/// <summary>
/// A scratch folder, and the tool as a user calls it. In a command, each {hole} stays within one argument.
/// </summary>
public abstract class Sandbox : IDisposable
{
    private const double NoData = -9999;

    private static readonly ConcurrentDictionary<string, Lazy<Outcome>> SampleRuns = [];

    static Sandbox() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    protected string Folder { get; } = Directory.CreateTempSubdirectory("siteamp-test-").FullName;

    protected string Out => In("out");

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Splits at spaces and line ends. A hole that holds an array gives an argument for each item.</summary>
    protected static string[] Split(FormattableString command)
    {
        List<string> arguments = [];
        foreach (string word in command.Format.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (HoleOf(word, command) is string[] several)
                arguments.AddRange(several);
            else
                arguments.Add(string.Format(word, command.GetArguments()));
        }
        return [.. arguments];
    }

    protected static Outcome Siteamp(FormattableString command) => Siteamp(Split(command));

    protected static Process Start(FormattableString command, params (string Name, string Value)[] environment)
    {
        string[] words = Split(command);
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository.Root,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    protected static Outcome Finish(Process process)
    {
        using (process)
        {
            // A program that hangs fails its test, and does not hold up the suite.
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
            using var watchdog = patience.Token.Register(() => process.Kill(entireProcessTree: true));
            process.StandardInput.Close();
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Outcome(process.ExitCode, output, errors.Result);
        }
    }

    /// <summary>Runs another program, which must succeed, and gives what it printed.</summary>
    protected static string Exec(FormattableString command) => Succeeded(Finish(Start(command))).Output;

    protected static Outcome Succeeded(Outcome outcome)
    {
        Assert.True(outcome.Code == 0, outcome.Text);
        return outcome;
    }

    protected static void Says(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.True(text.Contains(part), $"'{part}' is not in: {text}"));

    protected string In(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text, Encoding? encoding = null)
    {
        string path = In(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text + "\n", encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        return path;
    }

    /// <summary>Writes a program called siteamp, which starts the build under test.</summary>
    protected string ToolScript()
    {
        string script = Write("siteamp", $"#!/bin/sh\nexec dotnet '{Repository.Tool}' \"$@\"");
        Exec($"chmod +x {script}");
        return script;
    }

    /// <summary>Runs into <see cref="Out"/> with --json, whatever comes of it. A project is verbose.</summary>
    protected Outcome Attempt(FormattableString command)
    {
        string[] words = Split(command);
        string[] verbose = words is ["run", ..] ? ["--verbose"] : [];
        return Siteamp([.. words, "--out", Out, "--json", .. verbose]);
    }

    protected Outcome Run(FormattableString command) => Succeeded(Attempt(command));

    /// <summary>Puts a sample project's outputs in <see cref="Out"/>. Each is run once for all the tests.</summary>
    protected Outcome RunSample(string project) => RunOnce(Repository.Sample(project));

    /// <summary>The same for any project, by its path.</summary>
    protected Outcome RunOnce(string project)
    {
        string kept = Repository.At($"artifacts/tests/samples/{Path.GetFileName(project)}");
        Outcome RunAfresh()
        {
            Exec($"rm -rf {kept}");
            return Siteamp($"run {project} --out {kept} --json");
        }

        var outcome = Succeeded(SampleRuns.GetOrAdd(project, new Lazy<Outcome>(RunAfresh)).Value);
        Exec($"cp -r {kept} {Out}");
        return outcome;
    }

    /// <summary>
    /// Expects exit code 2, a message with these parts and no stack trace, and the output folder as it was.
    /// </summary>
    protected void Refused(FormattableString command, params string[] parts)
    {
        var before = Snapshot();

        var outcome = Attempt(command);

        Assert.True(outcome.Code == 2, $"Exit code {outcome.Code}: {outcome.Text}");
        Says(outcome.Errors, parts);
        Assert.DoesNotContain("   at ", outcome.Errors);
        Assert.Equal(before, Snapshot());
    }

    /// <summary>Each file of the output folder, with its hash.</summary>
    protected string[] Snapshot()
    {
        if (!Directory.Exists(Out))
            return [];

        string[] files = Directory.GetFiles(Out, "*", SearchOption.AllDirectories);
        return [.. files.Order().Select(WithHash)];
    }

    protected Csv Table(string name) => Csv.Read(Path.Combine(Out, $"{name}.csv"));

    /// <summary>
    /// A written raster's cell centres and values as GDAL's own program reads them, row by row from the north.
    /// No data is NaN.
    /// </summary>
    protected (double X, double Y, double Value)[] Cells(string band)
    {
        string xyz = Exec($"gdal_translate -q -of XYZ -co SIGNIFICANT_DIGITS=15 {Out}/{band}.tif /vsistdout/");
        string[] lines = xyz.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(lines, CellOf);
    }

    protected JsonNode RasterInfo(string band) => JsonNode.Parse(Exec($"gdalinfo -json {Out}/{band}.tif"))!;

    /// <summary>A query on the written GeoPackage, by GDAL's own program.</summary>
    protected Csv Query(string sql) => Csv.Parse(Exec($"ogr2ogr -f CSV /vsistdout/ {Out}/results.gpkg -sql {sql}"));

    private static Outcome Siteamp(string[] arguments)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        int code = new Tool(output, errors, CancellationToken.None).Run(arguments);
        return new Outcome(code, output.ToString(), errors.ToString());
    }

    /// <summary>The value of a word that is one hole and nothing else, such as {2}; otherwise null.</summary>
    private static object? HoleOf(string word, FormattableString command)
    {
        if (word is ['{', .. var inside, '}'] && int.TryParse(inside, out int index))
            return command.GetArgument(index);
        return null;
    }

    private static string WithHash(string path)
    {
        string hash = Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)));
        return $"{path} {hash}";
    }

    private static (double X, double Y, double Value) CellOf(string line)
    {
        double[] numbers = Array.ConvertAll(line.Split(' '), double.Parse);
        double value = numbers[2] == NoData ? double.NaN : numbers[2];
        return (numbers[0], numbers[1], value);
    }
}
