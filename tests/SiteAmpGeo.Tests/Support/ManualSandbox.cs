using System.Text.RegularExpressions;

namespace SiteAmpGeo.Tests;

/// <summary>Runs the commands that a page of the manual gives.</summary>
public abstract class ManualSandbox : Sandbox
{
    protected static string[] Blocks(string page, string language)
    {
        string markdown = File.ReadAllText(Repository.At(page));
        var blocks = Regex.Matches(markdown, $"```{language}\n(.*?)```", RegexOptions.Singleline);
        return [.. blocks.Select(block => block.Groups[1].Value)];
    }

    /// <summary>Less the commands that start tests and benchmarks, which .ci/run runs itself.</summary>
    /// <param name="page">Whose commands.</param>
    /// <param name="exceptThoseOf">A page that is followed on its own, so that its blocks need not run twice.</param>
    protected static string Commands(string page, string? exceptThoseOf = null)
    {
        string[] followed = exceptThoseOf is null ? [] : Blocks(exceptThoseOf, "sh");
        var blocks = Blocks(page, "sh").Where(block => !followed.Contains(block));
        return string.Concat(blocks.Where(block => !block.StartsWith("tests/", StringComparison.Ordinal)));
    }

    /// <summary>Each command must succeed. Gives what they printed.</summary>
    protected static string Follow(string commands, string folder, params (string, string)[] environment)
    {
        // The shell takes the argument after the script as $0.
        string script = $"cd \"$0\"\n{commands}";
        var shell = Start($"sh -ec {script} {folder}", environment);
        return Succeeded(Finish(shell)).Output;
    }
}
