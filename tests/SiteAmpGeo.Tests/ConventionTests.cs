namespace SiteAmpGeo.Tests;

public class ConventionTests : Sandbox
{
    private const int MaxLineLength = 120;

    /// <summary>CSharpier folds code, but leaves a long string or comment as it is.</summary>
    [Theory]
    [InlineData("*.cs")]
    [InlineData("*.py")]
    [InlineData("*.R")]
    public void NoLine_IsOver120Characters(string pattern)
    {
        string[] tracked = Exec($"git ls-files -z -- {pattern}").Split('\0', StringSplitOptions.RemoveEmptyEntries);

        // Git lists a deleted file until its deletion is staged.
        string[] files = [.. tracked.Where(file => File.Exists(Repository.At(file)))];
        string[] longLines = [.. files.SelectMany(LongLinesOf)];

        Assert.NotEmpty(files);
        Assert.True(longLines.Length == 0, string.Join('\n', longLines));
    }

    private static IEnumerable<string> LongLinesOf(string file)
    {
        foreach (var (index, line) in File.ReadLines(Repository.At(file)).Index())
        {
            if (line.Length > MaxLineLength)
                yield return $"{file}:{index + 1} has {line.Length} characters.";
        }
    }
}
