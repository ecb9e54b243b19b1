using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SiteAmpGeo.IO;
using static SiteAmpGeo.Tests.SourceCode;

namespace SiteAmpGeo.Tests;

/// <summary>Tells texts for people from keys, code and the words that readers look for, by look and by place.</summary>
internal static partial class TextFilter
{
    /// <summary>No argument of these is shown.</summary>
    private static readonly string[] Unshown =
    [
        .. "Contains StartsWith EndsWith Replace Split IndexOf LastIndexOf Equals Trim TrimStart TrimEnd".Split(' '),
        .. "TryGetValue GetValueOrDefault ContainsKey Find Has Regex GeneratedRegex IsMatch ToString Join".Split(' '),
        .. "LibraryImport SuppressMessage Obsolete GetEnvironmentVariable Combine ParseExact TryParseExact".Split(' '),
        .. "InvalidOperationException ArgumentOutOfRangeException UnreachableException Column Band".Split(' '),
        .. "GetProperty TryGetProperty Element Elements Attribute Descendants XElement XAttribute Leaf".Split(' '),
    ];

    /// <summary>What is given to these properties is stored or typed.</summary>
    private static readonly string[] Keys = ["Measure", "Unit", "ReferenceGround", "OnlyWith", "Requires", "HelpName"];

    private static readonly string[] Titled = ["Title", "Label", "Description"];

    /// <summary>Files of nothing but markup, or of the names in other programs' files.</summary>
    private static readonly string[] UnshownFiles =
    [
        "/Units.cs",
        "/HeaderText.cs",
        "/FoldingTables.cs",
        "/Fonts.cs",
        "/LayoutItem.cs",
        "/ReportStyle.cs",
    ];

    private static readonly string[] Symbols =
    [
        .. "km cm mm ms gal log ln sd lon lat exp sqrt pga pgv vs csv tif px pt dll".Split(' '),
    ];

    public static bool IsWord(string text) => LowerCaseWord().IsMatch(text) && !Symbols.Contains(text);

    /// <summary>Whether it has a word of prose beside a space.</summary>
    public static bool HasWords(SyntaxNode text)
    {
        var pieces = text.DescendantTokens().Where(IsTextToken).Select(token => token.ValueText);
        return HasWords(string.Join("{x}", pieces.Prepend("").Append(""))) && pieces.Any(piece => piece.Contains(' '));
    }

    /// <summary>Whether a word is a key or a name, even where it fills a hole.</summary>
    public static bool IsTyped(SyntaxNode literal, string word) =>
        word.Contains('-') || IsUnshown(literal) || (literal.Parent is EqualsValueClauseSyntax && IsConstant(literal));

    /// <param name="node">The whole expression.</param>
    /// <param name="line">One line of one of its forms, with holes as {name}.</param>
    /// <param name="fillsHole">It was seen to fill a hole of another text.</param>
    public static bool IsText(ExpressionSyntax node, string line, bool fillsHole)
    {
        string words = Hole().Replace(line, "{x}");
        if (Code().IsMatch(words) || !words.Replace("{x}", "").Any(char.IsAsciiLetter))
            return false;
        if (IsShownOutright(node))
            return true;
        if (IsUnshown(node) || IsAmongHeaders(node))
            return false;
        if (words.Contains(' '))
            return HasWords(words);
        return fillsHole || (CapitalisedWord().IsMatch(words) && MayBeTitle(node));
    }

    private static bool IsShownOutright(SyntaxNode node) =>
        Holder(node) switch
        {
            ArgumentSyntax { Parent: { } list } => Showing().IsMatch(CalleeOf(list)),
            AttributeArgumentSyntax { NameEquals: { } named } => Titled.Contains(NameOf(named.Name)),
            _ => false,
        };

    private static bool HasWords(string text) =>
        PlainWord().Matches(text).Any(word => !Symbols.Contains(word.Value.ToLowerInvariant()) && word.Value != "Hz");

    private static bool IsUnshown(SyntaxNode node)
    {
        if (UnshownFiles.Any(file => node.SyntaxTree.FilePath.EndsWith(file, StringComparison.Ordinal)))
            return true;

        return Holder(node) switch
        {
            PatternSyntax or CaseSwitchLabelSyntax => true,
            BinaryExpressionSyntax comparison => comparison.OperatorToken.Text is "==" or "!=",
            MemberAccessExpressionSyntax access => NameOf(access) is "Length" or "Split" or "Contains",
            ArgumentSyntax { Parent: BracketedArgumentListSyntax } => true,
            ArgumentSyntax { Parent: ArgumentListSyntax list } argument => IsUnshownArgument(argument, list),
            AttributeArgumentSyntax { NameEquals: { } named } => Keys.Contains(NameOf(named.Name)),
            AttributeArgumentSyntax argument => Unshown.Contains(CalleeOf(argument.Parent!)),
            AssignmentExpressionSyntax assignment => Keys.Contains(NameOf(assignment.Left)),
            _ => false,
        };
    }

    private static bool IsUnshownArgument(ArgumentSyntax argument, ArgumentListSyntax list)
    {
        string callee = CalleeOf(list);
        if (callee == "Join")
            return list.Arguments[0] == argument;

        // An exception that names a parameter is for a programmer.
        return Unshown.Contains(callee) || (callee == "ArgumentException" && list.Arguments.Count > 1);
    }

    /// <summary>A list of plain literals, none of them a sentence, with a key or a Japanese name among them.</summary>
    private static bool IsAmongHeaders(SyntaxNode node)
    {
        var list = node.Parent is ExpressionElementSyntax ? node.Parent.Parent : node.Parent as ArgumentListSyntax;
        list ??= node.Parent?.Parent as ArgumentListSyntax;
        var items = list?.ChildNodes().Select(item => item.ChildNodes().LastOrDefault() as LiteralExpressionSyntax);
        string[] texts = [.. items?.OfType<LiteralExpressionSyntax>().Select(item => item.Token.ValueText) ?? []];
        if (node is not LiteralExpressionSyntax || texts.Length < 2 || texts.Any(Prose.IsProse))
            return false;
        return list is CollectionExpressionSyntax && (IsInReader(node) || texts.Any(text => KeyMark().IsMatch(text)));
    }

    /// <summary>In the readers and writers, a single word is nearly always a name in some format.</summary>
    private static bool MayBeTitle(SyntaxNode node) =>
        !IsInReader(node)
        || (Holder(node) is AssignmentExpressionSyntax assignment && Titled.Contains(NameOf(assignment.Left)));

    private static bool IsInReader(SyntaxNode node) => ProjectOf(node) == "src/SiteAmpGeo.IO";

    private static bool IsConstant(SyntaxNode literal) =>
        literal.FirstAncestorOrSelf<FieldDeclarationSyntax>()?.Modifiers.Any(SyntaxKind.ConstKeyword) == true;

    /// <summary>What takes the text, or takes the choice that the text is an arm of.</summary>
    private static SyntaxNode? Holder(SyntaxNode node) =>
        node.Ancestors()
            .FirstOrDefault(above => above is not (ParenthesizedExpressionSyntax or ConditionalExpressionSyntax));

    private static bool IsTextToken(SyntaxToken token) =>
        token.IsKind(SyntaxKind.StringLiteralToken) || token.IsKind(SyntaxKind.InterpolatedStringTextToken);

    [GeneratedRegex(@"\{[A-Za-z0-9]+\}")]
    private static partial Regex Hole();

    [GeneratedRegex("^[a-z]{2,}(-[a-z]+)?$")]
    private static partial Regex LowerCaseWord();

    [GeneratedRegex(@"^[A-Z][a-z]{2,}(-[a-z]+)?[.:]?$")]
    private static partial Regex CapitalisedWord();

    [GeneratedRegex(@"(?<=^|[ (}])([A-Z]?[a-z]{2,}|[A-Z]{6,})(?=$|[ ),.;:?{]|'s|-[a-z])")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"[_\u3000-\uffff]")]
    private static partial Regex KeyMark();

    [GeneratedRegex("^(Show|Say)")]
    private static partial Regex Showing();

    /// <summary>SQL, markup, CSS, PROJ strings and regular expressions.</summary>
    [GeneratedRegex(
        @"^(SELECT|CREATE|INSERT|UPDATE|DELETE|PRAGMA|DROP|ALTER) |</\w|<\w+( [\w-]+=|>$)|^<[\w!?]|\w=""|\{ .*[;}]|"
            + @"^[a-z-]+: [^ ]+.*;$|\+proj=|\\[dsw][+*]|\(\?[<:i]"
    )]
    private static partial Regex Code();
}
