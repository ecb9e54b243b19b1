using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SiteAmpGeo.Host;

/// <summary>Reads a TOML project: a version, the run's settings, and a <c>[[step]]</c> table for each step.</summary>
internal sealed class ProjectFile
{
    public const int FormatVersion = 1;

    public const string JapaneseTitleKey = "title-ja";

    private readonly string path;
    private readonly List<string> faults = [];

    private ProjectFile(string path) => this.path = path;

    public static Study Read(string path, System.Text.Encoding? encoding = null) =>
        new ProjectFile(path).Parse(TextFile.Read(path, encoding, Limits.ProjectBytes));

    private Study Parse(string text)
    {
        var document = ParseToml(text);
        var settings = ReadOptions(document.KeyValues);
        CheckVersion(Take(settings, "version"));
        var data = Take(settings, DataFolder.Key);
        var download = Take(settings, DataFolder.DownloadKey);
        var japaneseTitle = Take(settings, JapaneseTitleKey);

        var steps = document.Tables.Select(ReadStep).OfType<StudyStep>().ToList();
        if (!document.Tables.Any())
            faults.Add($"{path} has no steps. Add a [[step]] table with an estimator and its options.");
        return new Study(settings, steps, path)
        {
            Faults = faults,
            Data = data,
            Download = LineOf(download),
            JapaneseTitle = LineOf(japaneseTitle),
        };
    }

    private static string? LineOf(RawOption? key) => key is null ? null : string.Join(' ', key.Items).Trim();

    private DocumentSyntax ParseToml(string text)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, path, validate: true);
        }
        catch (Tomlyn.TomlException error)
        {
            throw new BadInputException($"{path} is not valid TOML: {error.Message}", error);
        }

        var firstError = document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error);
        if (firstError is not null)
            throw new BadInputException(Explain(firstError, text));
        return document;
    }

    private string Explain(DiagnosticMessage error, string text)
    {
        string line = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line) ?? "";
        string cure = line.Contains('\\')
            ? "In a path, write / instead of \\, or put it in 'single quotes'."
            : "Text, such as \"10km\" or a path, needs quotes.";
        return $"{Where(error.Span)}: this is not valid TOML: {error.Message.TrimEnd('.')}. {cure}";
    }

    private void CheckVersion(RawOption? version)
    {
        if (version is null)
        {
            faults.Add(
                $"{path}: the project does not say which format it is in. "
                    + $"Put 'version = {FormatVersion}' on its first line."
            );
            return;
        }

        string written = string.Join(',', version.Items);
        if (written != $"{FormatVersion}")
        {
            throw new BadInputException(
                $"{version.Label} is {written}, but this SiteAmpGeo reads projects of version {FormatVersion}. "
                    + "Update the tool."
            );
        }
    }

    /// <summary>Null, with a fault noted, if the table is no step.</summary>
    private StudyStep? ReadStep(TableSyntaxBase table)
    {
        string where = Where(table.Span);
        var options = ReadOptions(table.Items);
        if (table is not TableArraySyntax || NameOf(table.Name!) != "step")
        {
            faults.Add(
                $"{where}: there is no table '{NameOf(table.Name!)}' of this form. Did you mean '[[step]]'? "
                    + "Settings go at the top, before any table."
            );
            return null;
        }

        if (Take(options, "estimator") is not { Items: [var estimator] })
        {
            faults.Add(ExplainMissingEstimator(options, where));
            return null;
        }

        var givenId = Take(options, "id");
        string id = givenId is null ? estimator : string.Join(',', givenId.Items);
        return new StudyStep(id, estimator, options, where);
    }

    private static string ExplainMissingEstimator(List<RawOption> options, string where)
    {
        var misspelt = options.Find(option => Words.Suggest(option.Name, ["estimator"]).Contains("Did you mean"));
        return misspelt is null
            ? $"{where}: the step needs the key 'estimator', as in estimator = \"kriging\"."
            : $"{misspelt.Where}: there is no option '{misspelt.Name}' here. Did you mean 'estimator'?";
    }

    private List<RawOption> ReadOptions(IEnumerable<KeyValueSyntax> pairs) => [.. pairs.Select(ReadOption)];

    private RawOption ReadOption(KeyValueSyntax pair)
    {
        var values = pair.Value is ArraySyntax array ? array.Items.Select(item => item.Value) : [pair.Value];
        return new RawOption(NameOf(pair.Key!), [.. values.Select(TextOf)], Where(pair.Span))
        {
            Folder = Path.GetDirectoryName(path) ?? "",
            IsArray = pair.Value is ArraySyntax,
        };
    }

    private string TextOf(ValueSyntax? value) =>
        value switch
        {
            StringValueSyntax { Value: { } words } => words,
            IntegerValueSyntax whole => $"{whole.Value}",
            FloatValueSyntax real => $"{real.Value}",
            BooleanValueSyntax flag => flag.Value ? "true" : "false",
            _ => throw new BadInputException(
                $"{Where(value!.Span)}: a value is text, a number, true, false, or a flat list of those."
            ),
        };

    private string Where(SourceSpan span) => $"{path}, line {span.Start.Line + 1}";

    /// <summary>A key with its dots, and without its quotes.</summary>
    private static string NameOf(KeySyntax key)
    {
        var parts = key.DotKeys.Select(part => part.Key).Prepend(key.Key);
        var names = parts.Select(part =>
            part is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax)part!).Key!.Text
        );
        return string.Join('.', names);
    }

    /// <summary>Removes an option from the list, and gives it if it was there.</summary>
    private static RawOption? Take(List<RawOption> options, string name)
    {
        var found = options.Find(option => option.Name == name);
        options.RemoveAll(option => option.Name == name);
        return found;
    }
}
