using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SiteAmpGeo.IO;
using static SiteAmpGeo.Tests.SourceCode;

namespace SiteAmpGeo.Tests;

/// <summary>A hole of a text, as the source has it.</summary>
internal sealed record SourceHole(string Name, string Code, HoleKind Kind);

/// <summary>Names a hole, and guesses what it holds. A translator corrects the guess in the catalogue.</summary>
internal sealed partial class HoleGuesser(SourceCode source)
{
    private readonly ValueTracer tracer = new(source);

    /// <summary>The literals that were seen to fill a hole.</summary>
    public HashSet<SyntaxNode> Fillers { get; } = [];

    public SourceHole Describe(ExpressionSyntax value)
    {
        string code = Spaces().Replace(value.Parent is InterpolationSyntax hole ? $"{hole}"[1..^1] : $"{value}", " ");
        return new SourceHole(NameFor(value), code, KindOf(value));
    }

    private HoleKind KindOf(ExpressionSyntax value)
    {
        if (value.Parent is InterpolationSyntax hole && ValueTracer.HasNumberFormat(hole))
            return HoleKind.Number;

        // These are a user's, whatever their defaults are.
        if (NameOf(value) is "Source" or "source" or "Path" or "path" or "Site" or "site" or "Unit" or "option")
            return HoleKind.Text;

        var origins = tracer.Origins(value);
        if (origins.Count > 0 && origins.TrueForAll(ValueTracer.IsNumber))
            return HoleKind.Number;

        var kinds = origins.Select(KindOfOrigin).ToList();
        if (IsNamedAsOurs(value))
            kinds.Add(HoleKind.Phrase);

        // A word beside something unknown is likely a default for a user's name.
        var kind = kinds.DefaultIfEmpty().Max();
        if (kind == HoleKind.Word && (origins.TrueForAll(IsOurs) || origins.Exists(IsWordOfSwitch)))
        {
            Fillers.UnionWith(origins.Where(origin => KindOfOrigin(origin) == HoleKind.Word));
            return kind;
        }
        return kind == HoleKind.Word ? kinds.Where(other => other != kind).DefaultIfEmpty().Max() : kind;
    }

    private HoleKind KindOfOrigin(SyntaxNode origin)
    {
        if (origin is LiteralExpressionSyntax { Token.Value: string word } && TextFilter.IsWord(word.Trim()))
            return TextFilter.IsTyped(origin, word.Trim()) ? HoleKind.Text : HoleKind.Word;
        if (IsString(origin))
            return TextFilter.HasWords(origin) ? HoleKind.Phrase : KindOfParts(origin);
        if (IsCount(origin) || IsNamedAsOurs(origin))
            return HoleKind.Phrase;

        return origin is InvocationExpressionSyntax call ? KindOfList(call) : HoleKind.Text;
    }

    private HoleKind KindOfParts(SyntaxNode text)
    {
        var holes = text.DescendantNodes().OfType<InterpolationSyntax>();
        var origins = holes.SelectMany(hole => tracer.Origins(hole.Expression));
        return origins.Any(IsWordy) ? HoleKind.Phrase : HoleKind.Text;
    }

    private HoleKind KindOfList(InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments;
        return NameOf(call) switch
        {
            "Some" when HoldsPhrases(arguments[0]) => HoleKind.Phrase,
            "Some" => HoleKind.List,
            "Join" when arguments.Skip(1).Any(HoldsPhrases) => HoleKind.Phrase,
            "Join" when $"{arguments[0]}" is "\" and \"" or "\" or \"" => HoleKind.Joined,
            _ => HoleKind.Text,
        };
    }

    private bool HoldsPhrases(ArgumentSyntax items) => tracer.Origins(items.Expression).Exists(IsWordy);

    private static bool IsWordy(SyntaxNode origin) =>
        IsCount(origin) || (IsString(origin) && TextFilter.HasWords(origin));

    private static bool IsOurs(SyntaxNode origin) => IsString(origin) || IsCount(origin);

    private bool IsWordOfSwitch(SyntaxNode origin) =>
        origin.Parent is SwitchExpressionArmSyntax && KindOfOrigin(origin) == HoleKind.Word;

    private static bool IsNamedAsOurs(SyntaxNode value) =>
        value switch
        {
            MemberAccessExpressionSyntax { Name.Identifier.Text: "Text" } => true,
            InvocationExpressionSyntax call when Receiver(call) is { } receiver => IsNamedAsOurs(receiver),
            _ => OurOwnText().IsMatch(NameOf(value)),
        };

    /// <summary>What a method that only trims or maps is called on.</summary>
    private static ExpressionSyntax? Receiver(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax method && NameOf(method) is "Trim" or "TrimEnd" or "Select"
            ? method.Expression
            : null;

    private static bool IsCount(SyntaxNode origin) =>
        origin is InvocationExpressionSyntax call && $"{call.Expression}" is "Words.Count" or "Words.Suggest";

    private static string NameFor(ExpressionSyntax value)
    {
        if (value is InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] arguments } call)
        {
            if ($"{call.Expression}" == "Words.Count" && arguments[1].Expression is LiteralExpressionSyntax noun)
                return noun.Token.ValueText.Split(' ')[^1] + "s";
            if (NameOf(call) is "Format" or "Round" or "Escape" or "Show")
                return NameFor(first.Expression);
            if (NameOf(call) is "Join" or "Some")
                return "list";
            if (Receiver(call) is { } receiver)
                return NameFor(receiver);
        }

        var named = value.DescendantNodesAndSelf().OfType<ExpressionSyntax>().Select(NameOf);
        string name = string.Concat((named.FirstOrDefault(name => name != "") ?? "").Where(char.IsAsciiLetterOrDigit));
        return name == "" ? "value" : char.ToLowerInvariant(name[0]) + name[1..];
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(
        "(?i)(message|cause|reason|fault|warning|note|help|title|label|caution|cure|summary|problem|stage|remark|"
            + "descri(ption|be)|verdict|judgement|where|omittedError|advice|why)s?$"
    )]
    private static partial Regex OurOwnText();
}
