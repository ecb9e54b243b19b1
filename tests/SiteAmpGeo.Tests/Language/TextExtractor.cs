using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SiteAmpGeo.Host;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>A text of the source that needs an entry in its assembly's catalogue.</summary>
internal sealed record SourceText(string English, string File, IReadOnlyList<SourceHole> Holes, bool IsCounted = false);

/// <summary>Finds the texts that can reach a user.</summary>
internal sealed class TextExtractor
{
    /// <summary>Each choice within a text doubles its forms. Past this many, a choice becomes a hole.</summary>
    private const int MostForms = 4;

    private readonly SourceCode source;
    private readonly HoleGuesser guesser;
    private readonly Dictionary<ExpressionSyntax, SourceHole> holes = [];

    public TextExtractor(SourceCode source)
    {
        this.source = source;
        guesser = new HoleGuesser(source);

        // The holes come first, since they tell which single words are texts.
        foreach (var node in source.Strings.SelectMany(project => project))
        {
            if (node is not LiteralExpressionSyntax && TextFilter.HasWords(node))
                _ = Read(node).Count();
        }
    }

    /// <summary>In the order of the source. Texts that differ only in the names of their holes are one.</summary>
    public List<SourceText> TextsOf(string project)
    {
        var texts = source.Strings[project].SelectMany(Read).Concat(source.Attributes[project].SelectMany(MadeTitle));
        return [.. texts.GroupBy(text => ShapeOf(text.English)).Select(Merged)];
    }

    public static string ShapeOf(string english) => Pattern.Of(english).Fill(_ => "{}");

    private static SourceText Merged(IEnumerable<SourceText> alike)
    {
        var first = alike.First();
        HoleKind KindAt(int place)
        {
            var kinds = alike.Select(text => text.Holes[place].Kind).Distinct().ToList();
            return kinds.Count == 1 ? kinds[0] : kinds.Where(kind => kind != HoleKind.Number).Max();
        }
        return first with
        {
            Holes = [.. first.Holes.Select((hole, place) => hole with { Kind = KindAt(place) })],
            IsCounted = alike.Any(text => text.IsCounted),
        };
    }

    /// <summary>The host makes a title from the name of an option with no label, and of a table that it maps.</summary>
    private static IEnumerable<SourceText> MadeTitle(AttributeSyntax attribute)
    {
        string[] arguments = [.. attribute.ArgumentList?.Arguments.Select(argument => $"{argument}") ?? []];
        bool hasLabel = arguments.Any(argument => argument.StartsWith("Label =", StringComparison.Ordinal));
        string? name = ($"{attribute.Name}", arguments) switch
        {
            ("Option", _) when !hasLabel => OptionDescriptor.Spell(SourceCode.NameOf(attribute.Parent!.Parent!)),
            ("Output", [['"', .. var table, '"'], "ValueKind.Table", _]) => table,
            _ => null,
        };
        if (name is not [var first, .. var rest])
            return [];

        string title = char.ToUpperInvariant(first) + rest.Replace('-', ' ').Replace('_', ' ');
        return [new SourceText(title, FileOf(attribute), Holes: [])];
    }

    private IEnumerable<SourceText> Read(ExpressionSyntax node)
    {
        if (node is LiteralExpressionSyntax noun && IsCountedNoun(noun))
        {
            SourceHole count = new("count", "Words.Count", HoleKind.Number);
            return [new SourceText($"{{count}} {noun.Token.ValueText}s", FileOf(node), [count], IsCounted: true)];
        }

        List<List<object>> forms = FormsOf(node, MostForms);
        if (node.Parent is AssignmentExpressionSyntax { OperatorToken.Text: "+=" } addition)
        {
            // Words that are added to a sentence, with no mark between, can only be matched with it.
            foreach (var form in forms.Where(form => form is [string and [' ', >= 'a' and <= 'z', ..], ..]))
                form.Insert(0, addition.Left);
        }

        // The arms of a choice that became a hole are texts of their own.
        var choices = forms.SelectMany(form => form).OfType<ConditionalExpressionSyntax>().Distinct();
        var arms = choices.SelectMany(choice => FormsOf(choice, int.MaxValue));
        var texts = forms.SelectMany(form => Lines(node, form, guesser.Fillers.Contains(node)));
        return [.. texts, .. arms.SelectMany(arm => Lines(node, arm, fillsHole: true))];
    }

    /// <summary>Each form is a list of literal strings and of the expressions that are holes.</summary>
    private static List<List<object>> FormsOf(SyntaxNode node, int most) =>
        node switch
        {
            LiteralExpressionSyntax { Token.Value: string or char } literal =>
            [
                [literal.Token.ValueText],
            ],
            InterpolatedStringTextSyntax text =>
            [
                [Unescaped(text)],
            ],
            InterpolationSyntax hole => FormsOf(hole.Expression, most),
            InterpolatedStringExpressionSyntax text => Joined(text.Contents, most),
            ParenthesizedExpressionSyntax inner => FormsOf(inner.Expression, most),
            BinaryExpressionSyntax sum when SourceCode.IsString(sum) => Joined([sum.Left, sum.Right], most),
            ConditionalExpressionSyntax choice when most > 1 && SourceCode.IsString(choice) =>
            [
                .. FormsOf(choice.WhenTrue, most / 2),
                .. FormsOf(choice.WhenFalse, most / 2),
            ],
            _ =>
            [
                [node],
            ],
        };

    private static List<List<object>> Joined(IEnumerable<SyntaxNode> parts, int most)
    {
        List<List<object>> forms =
        [
            [],
        ];
        foreach (var part in parts)
        {
            var endings = FormsOf(part, most / forms.Count);
            forms = [.. forms.SelectMany(form => endings.Select(ending => form.Concat(ending).ToList()))];
        }
        return forms;
    }

    private static string Unescaped(InterpolatedStringTextSyntax text) =>
        text.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    private IEnumerable<SourceText> Lines(ExpressionSyntax node, List<object> form, bool fillsHole)
    {
        string numbered = string.Concat(form.Select((part, i) => part as string ?? $"{{h{i}}}"));
        foreach (string whole in numbered.Split('\n'))
        {
            // The marks that join a fragment to its neighbours are translated as marks.
            string line = whole.Trim().TrimStart(',', ';', ':', ' ').TrimEnd(',', ';', ' ');
            if (TextFilter.IsText(node, line, fillsHole))
                yield return Named(Pattern.Of(line), form, FileOf(node));
        }
    }

    private SourceText Named(Pattern line, List<object> form, string file)
    {
        List<SourceHole> named = [];
        string english = line.Fill(key =>
        {
            var hole = key is ['h', >= '0' and <= '9', ..]
                ? Describe((ExpressionSyntax)form[int.Parse(key[1..])])
                : new SourceHole(key, "written so in the text", HoleKind.Text);
            var names = Enumerable.Range(2, form.Count).Select(n => $"{hole.Name}{n}").Prepend(hole.Name);
            named.Add(hole with { Name = names.First(name => named.TrueForAll(other => other.Name != name)) });
            return $"{{{named[^1].Name}}}";
        });
        return new SourceText(english, file, named);
    }

    private SourceHole Describe(ExpressionSyntax value)
    {
        if (!holes.TryGetValue(value, out var hole))
            holes[value] = hole = guesser.Describe(value);
        return hole;
    }

    private static bool IsCountedNoun(LiteralExpressionSyntax literal) =>
        literal.Ancestors().FirstOrDefault(above => above is not ConditionalExpressionSyntax)
            is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && $"{call.Expression}" == "Words.Count";

    private static string FileOf(SyntaxNode node) =>
        node.SyntaxTree.FilePath[(SourceCode.ProjectOf(node).Length + 1)..];
}
