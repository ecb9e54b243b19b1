namespace SiteAmpGeo.Tests;

/// <summary>For tests of the methods, which make up tables and pass one step's files to the next.</summary>
public abstract class MethodSandbox : Sandbox
{
    /// <summary>Options that a theory gives as one text, as a hole that becomes several arguments.</summary>
    protected static string[] Arguments(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    protected string WriteLines(string name, IEnumerable<string> lines) => Write(name, string.Join('\n', lines));

    protected string WriteCsv(string name, string header, params IEnumerable<string> rows) =>
        WriteLines(name, rows.Prepend(header));

    /// <summary>Runs a step into a folder of its own, so that later runs leave its files alone.</summary>
    protected Outcome RunInto(string folder, FormattableString command) =>
        Succeeded(Siteamp($"{Split(command)} --out {In(folder)}"));
}
