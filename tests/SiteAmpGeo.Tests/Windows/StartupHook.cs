using System.Reflection;
using System.Runtime.Loader;
using SiteAmpGeo.Tests;

/// <summary>
/// Runs tests inside the packaged siteamp.exe, where there is no SDK. tests/windows names this assembly in
/// DOTNET_STARTUP_HOOKS, and .NET then calls the class of this name, in no namespace, before the tool's own Main.
/// </summary>
internal static class StartupHook
{
    public const string Variable = "DOTNET_STARTUP_HOOKS";

    /// <summary>If set, the tool runs as usual, but with a file open in this folder, as GDAL would have.</summary>
    public const string HoldVariable = "SITEAMP_TEST_HOLD";

    public static void Initialize()
    {
        Environment.SetEnvironmentVariable(Variable, null);
        if (Environment.GetEnvironmentVariable(HoldVariable) is { } folder)
        {
            new Thread(() => HoldAFileIn(folder)) { IsBackground = true }.Start();
            return;
        }

        string besideUs = Path.GetDirectoryName(typeof(StartupHook).Assembly.Location)!;
        AssemblyLoadContext.Default.Resolving += (context, name) =>
        {
            string path = Path.Combine(besideUs, $"{name.Name}.dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };
        Environment.Exit(RunAll());
    }

    private static void HoldAFileIn(string folder)
    {
        while (!Directory.Exists(folder))
            Thread.Sleep(10);
        using var held = File.Create(Path.Combine(folder, "held.tif"));
        Thread.Sleep(Timeout.Infinite);
    }

    private static int RunAll()
    {
        Type[] subjects = [typeof(HeldFileTests), typeof(LetterCaseTests), typeof(WindowsChecks)];
        const BindingFlags Own =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

        // The tool's pipes are in UTF-8, and .NET reads them by the console's code page.
        Console.OutputEncoding = System.Text.Encoding.UTF8;
        string report = Environment.GetEnvironmentVariable("SITEAMP_TEST_REPORT")!;
        Console.SetOut(new StreamWriter(report) { AutoFlush = true, NewLine = "\n" });

        bool[] results = [.. subjects.SelectMany(subject => subject.GetMethods(Own)).Select(Passes)];

        int failed = results.Count(passed => !passed);
        Console.WriteLine($"windows: {results.Length - failed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }

    private static bool Passes(MethodInfo test)
    {
        try
        {
            using var subject = (IDisposable)Activator.CreateInstance(test.DeclaringType!)!;
            test.Invoke(subject, null);
            Console.WriteLine($"passed: {test.Name}");
            return true;
        }
        catch (Exception error)
        {
            Console.WriteLine($"FAILED: {test.Name}\n{error.GetBaseException().Message}");
            return false;
        }
    }
}
