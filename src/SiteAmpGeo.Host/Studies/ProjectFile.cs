using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SiteAmpGeo.Host;

/// <summary>Reads a TOML project: a version, the run's settings, and a <c>[[step]]</c> table for each step.</summary>
internal sealed class ProjectFile
{
    public const int FormatVersion = 1;

    private readonly string path;
    private readonly List<string> faults = [];

    private ProjectFile(string path) => this.path = path;

    public static Study Read(string path, System.Text.Encoding? encoding = null) =>
        new ProjectFile(path).Parse(TextFile.Read(path, encoding, Limits.ProjectBytes));

    private static string NameOf(KeySyntax? key) =>
        string.Join(
            '.',
            key!
                .DotKeys.Select(part => part.Key)
                .Prepend(key.Key)
                .Select(part => part is StringValueSyntax quoted ? quoted.Value : ((BareKeySyntax)part!).Key!.Text)
        );

    private static RawOption? Take(List<RawOption> options, string name)
    {
        var found = options.Find(option => option.Name == name);
        options.RemoveAll(option => option.Name == name);
        return found;
    }

    private Study Parse(string text)
    {
        var document = ParseToml(text);
        var settings = Options(document.KeyValues);
        var version = Take(settings, "version");
        if (version is null)
        {
            faults.Add(
                $"{path}: the project does not say which format it is in. Put 'version = {FormatVersion}' on its first line."
            );
        }
        else if (version.Items is not [var number] || number != $"{FormatVersion}")
        {
            throw new BadInputException(
                $"{version.Label} is {string.Join(',', version.Items)}, but this SiteAmpGeo reads projects of version {FormatVersion}. Update the tool."
            );
        }

        List<StudyStep> steps = [];
        foreach (var table in document.Tables)
        {
            string where = Where(table);
            var options = Options(table.Items);
            if (table is not TableArraySyntax || NameOf(table.Name) != "step")
            {
                faults.Add(
                    $"{where}: there is no table '{NameOf(table.Name)}' of this form. Did you mean '[[step]]'? Settings go at the top, before any table."
                );
            }
            else if (Take(options, "estimator") is { Items: [var estimator] })
            {
                steps.Add(
                    new StudyStep(
                        Take(options, "id") is { } id ? string.Join(',', id.Items) : estimator,
                        estimator,
                        options,
                        where
                    )
                );
            }
            else if (
                options.Find(option => Words.Suggest(option.Name, ["estimator"]).Contains("Did you mean")) is
                { } misspelt
            )
            {
                faults.Add($"{misspelt.Where}: there is no option '{misspelt.Name}' here. Did you mean 'estimator'?");
            }
            else
                faults.Add($"{where}: the step needs the key 'estimator', as in estimator = \"kriging\".");
        }
        if (!document.Tables.Any())
            faults.Add($"{path} has no steps. Add a [[step]] table with an estimator and its options.");
        return new Study(settings, steps, path) { Faults = faults };
    }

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
        if (
            document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is not { } first
        )
        {
            return document;
        }

        string line = text.Split('\n').ElementAtOrDefault(first.Span.Start.Line) ?? "";
        string cure = line.Contains('\\')
            ? "In a path, write / instead of \\, or put it in 'single quotes'."
            : "Text, such as \"10km\" or a path, needs quotes.";
        throw new BadInputException(
            $"{path}, line {first.Span.Start.Line + 1}: this is not valid TOML: {first.Message.TrimEnd('.')}. {cure}"
        );
    }

    private List<RawOption> Options(IEnumerable<KeyValueSyntax> pairs) =>
        [
            .. pairs.Select(pair =>
            {
                var values = pair.Value is ArraySyntax array ? array.Items.Select(item => item.Value) : [pair.Value];
                return new RawOption(NameOf(pair.Key), [.. values.Select(Text)], Where(pair))
                {
                    Folder = Path.GetDirectoryName(path) ?? "",
                    IsArray = pair.Value is ArraySyntax,
                };
            }),
        ];

    private string Text(ValueSyntax? value)
    {
        string? text = value switch
        {
            StringValueSyntax words => words.Value,
            IntegerValueSyntax whole => $"{whole.Value}",
            FloatValueSyntax real => $"{real.Value}",
            BooleanValueSyntax flag => flag.Value ? "true" : "false",
            _ => null,
        };
        return text
            ?? throw new BadInputException(
                $"{Where(value!)}: a value is text, a number, true, false, or a flat list of those."
            );
    }

    private string Where(SyntaxNode node) => $"{path}, line {node.Span.Start.Line + 1}";
}
