using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static SiteAmpGeo.Tests.SourceCode;

namespace SiteAmpGeo.Tests;

/// <summary>Follows an expression back through variables, parameters and methods, to what it may come from.</summary>
internal sealed class ValueTracer(SourceCode source)
{
    private const int MostSteps = 7;

    /// <summary>A name that more members have tells nothing.</summary>
    private const int MostNamesakes = 3;

    private static readonly string[] NumberTypes = ["int", "long", "double", "float", "short", "byte", "uint"];
    private static readonly string[] Counts = ["Count", "Length", "RowCount", "LongCount"];

    /// <summary>Calls that give a number, if <see cref="Numeral"/> or <see cref="Math"/> stands before them.</summary>
    private static readonly string[] NumberClasses = ["Numeral", "Math"];

    /// <summary>Methods that hand on the text or the items that they are called on.</summary>
    private static readonly string[] Passing = ["Trim", "TrimEnd", "OfType", "Distinct", "ToList", "Where", "Take"];

    /// <summary>Strings, and whatever cannot be followed further: calls, or the declarations of numbers.</summary>
    public List<SyntaxNode> Origins(ExpressionSyntax value) => [.. Trace(value, MostSteps, [])];

    public static bool IsNumber(SyntaxNode origin) =>
        origin switch
        {
            LiteralExpressionSyntax literal => literal.IsKind(SyntaxKind.NumericLiteralExpression),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call }
                when NumberClasses.Contains(NameOf(call.Expression)) => true,
            BinaryExpressionSyntax { OperatorToken.Text: "-" or "*" or "/" } => true,
            BinaryExpressionSyntax sum => IsSum(sum) && (IsNumber(sum.Left) || IsNumber(sum.Right)),
            InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => HasNumberFormat(hole),
            InvocationExpressionSyntax call when $"{call.Expression}" == "Words.Count" => false,
            ExpressionSyntax => Counts.Contains(NameOf(origin)),
            _ => NumberTypes.Contains(TypeOf(origin)?.ToString().TrimEnd('?')),
        };

    public static bool HasNumberFormat(InterpolationSyntax hole) =>
        hole.AlignmentClause is null
        && hole.FormatClause?.FormatStringToken.Text is ['N' or 'F' or 'G' or '0' or '#' or '+', ..] format
        && !format.Contains(' ');

    private IEnumerable<SyntaxNode> Trace(SyntaxNode node, int steps, HashSet<SyntaxNode> seen)
    {
        if (!seen.Add(node) || node.IsKind(SyntaxKind.NullLiteralExpression) || node is ThrowExpressionSyntax)
            return [];

        List<SyntaxNode> earlier = steps == 0 || IsNumber(node) ? [] : [.. Before(node)];
        int left = node is ExpressionSyntax ? steps : steps - 1;
        return earlier.Count == 0 ? [node] : earlier.SelectMany(origin => Trace(origin, left, seen));
    }

    private IEnumerable<SyntaxNode> Before(SyntaxNode node) =>
        node switch
        {
            ParenthesizedExpressionSyntax inner => [inner.Expression],
            ConditionalExpressionSyntax choice => [choice.WhenTrue, choice.WhenFalse],
            SwitchExpressionSyntax choice => choice.Arms.Select(arm => arm.Expression),
            BinaryExpressionSyntax { OperatorToken.Text: "??" } either => [either.Left, either.Right],
            PostfixUnaryExpressionSyntax sure => [sure.Operand],
            ElementAccessExpressionSyntax item => [item.Expression],
            CollectionExpressionSyntax items => items.Elements.SelectMany(item => item.ChildNodes()),
            InterpolatedStringExpressionSyntax { Contents: [InterpolationSyntax hole] } => [hole.Expression],
            LambdaExpressionSyntax lambda => lambda.ExpressionBody is { } body ? [body] : Returned(lambda.Body),
            InvocationExpressionSyntax call => BeforeCall(call),
            IdentifierNameSyntax name => Local(name) is { } local ? [local] : Members(name),
            MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax => Members(node),
            ExpressionSyntax => [],
            _ => Given(node),
        };

    private List<SyntaxNode> BeforeCall(InvocationExpressionSyntax call)
    {
        string name = NameOf(call);
        var arguments = call.ArgumentList.Arguments;
        if (call.Expression is not MemberAccessExpressionSyntax method)
            return [call.Expression];
        if (NameOf(method.Expression) == "Words" || name == "Join")
            return [];
        if (name is "Select" or "Show" or "ShowTitle" or "Concat")
            return [arguments[0].Expression];
        return Passing.Contains(name) ? [method.Expression] : Members(method);
    }

    /// <summary>What a declared variable, parameter, property or method is given or gives.</summary>
    private IEnumerable<SyntaxNode> Given(SyntaxNode declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax variable => Assigned(variable),
            ParameterSyntax parameter => Passed(parameter),
            ForEachStatementSyntax loop => [loop.Expression],
            SingleVariableDesignationSyntax { Parent.Parent: IsPatternExpressionSyntax test } => [test.Expression],
            PropertyDeclarationSyntax { Initializer: { } initial } => [initial.Value],
            _ => Returned(declaration),
        };

    private static IEnumerable<SyntaxNode> Returned(SyntaxNode body)
    {
        bool IsInside(SyntaxNode node) =>
            node == body || node is not (ExpressionSyntax or LocalFunctionStatementSyntax);
        return body.DescendantNodes(IsInside)
            .Where(node => node is ArrowExpressionClauseSyntax or ReturnStatementSyntax or YieldStatementSyntax)
            .SelectMany(node => node.ChildNodes());
    }

    private static IEnumerable<SyntaxNode> Assigned(VariableDeclaratorSyntax variable)
    {
        if (variable.Initializer is { } initial)
            yield return initial.Value;

        string name = NameOf(variable);
        foreach (var node in variable.FirstAncestorOrSelf<BlockSyntax>()?.DescendantNodes() ?? [])
        {
            if (node is AssignmentExpressionSyntax assignment && NameOf(assignment.Left) == name)
                yield return assignment.Right;
            if (node is ArgumentListSyntax { Parent: InvocationExpressionSyntax call } list && Adds(call, name))
                yield return list.Arguments[0].Expression;
        }
    }

    private static bool Adds(InvocationExpressionSyntax call, string list) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Add" or "AddRange" } method
        && NameOf(method.Expression) == list;

    private IEnumerable<SyntaxNode> Passed(ParameterSyntax parameter)
    {
        if (parameter.Parent is not ParameterListSyntax { Parent: { } owner } list || NameOf(owner) == "")
            return [];

        var calls = source.Calls(NameOf(owner)).Where(call => call.Arguments.Count <= list.Parameters.Count);
        if (owner is LocalFunctionStatementSyntax || source.Members(NameOf(owner)).Skip(1).Any())
            calls = calls.Where(call => call.SyntaxTree == owner.SyntaxTree || Names(call, owner));

        int place = list.Parameters.IndexOf(parameter);
        bool IsIt(ArgumentSyntax argument, int i) =>
            argument.NameColon is { } named ? NameOf(named.Name) == NameOf(parameter) : i == place;
        return calls.SelectMany(call => call.Arguments.Where(IsIt)).Select(argument => argument.Expression);
    }

    /// <summary>Whether a call is written Type.Method, with the type that declares it.</summary>
    private static bool Names(SyntaxNode arguments, SyntaxNode method) =>
        arguments.Parent is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
        && NameOf(access.Expression) == NameOf(method.Parent!);

    private static SyntaxNode? Local(IdentifierNameSyntax use)
    {
        foreach (var scope in use.Ancestors())
        {
            var declared = scope switch
            {
                TypeDeclarationSyntax type => type.ParameterList?.Parameters ?? Enumerable.Empty<SyntaxNode>(),
                StatementSyntax or LambdaExpressionSyntax or MemberDeclarationSyntax => scope.DescendantNodesAndSelf(),
                _ => [],
            };
            if (declared.FirstOrDefault(node => IsLocal(node) && NameOf(node) == use.Identifier.Text) is { } found)
                return found;
            if (scope is TypeDeclarationSyntax)
                break;
        }
        return null;
    }

    private static bool IsLocal(SyntaxNode node) =>
        node
            is VariableDeclaratorSyntax
                or ParameterSyntax
                or SingleVariableDesignationSyntax
                or ForEachStatementSyntax
                or LocalFunctionStatementSyntax;

    /// <summary>The members that a name may stand for: those of the nearest scope that has any.</summary>
    private List<SyntaxNode> Members(SyntaxNode use)
    {
        List<SyntaxNode> all = [.. source.Members(NameOf(use))];
        Predicate<SyntaxNode> isOwn = use is MemberAccessExpressionSyntax access
            ? member => NameOf(member.FirstAncestorOrSelf<TypeDeclarationSyntax>()!) == NameOf(access.Expression)
            : member => use is IdentifierNameSyntax && member.SyntaxTree == use.SyntaxTree;
        if (all.FindAll(isOwn) is [_, ..] own)
            return own;

        all.RemoveAll(member => ProjectOf(member) != ProjectOf(use) && ProjectOf(member).Split('/')[0] == "plugins");
        return all.Count <= MostNamesakes || all.TrueForAll(IsNumber) ? all : [];
    }

    private static TypeSyntax? TypeOf(SyntaxNode declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax variable } => variable.Type,
            SingleVariableDesignationSyntax { Parent: DeclarationPatternSyntax pattern } => pattern.Type,
            SingleVariableDesignationSyntax { Parent: DeclarationExpressionSyntax output } => output.Type,
            ParameterSyntax parameter => parameter.Type,
            PropertyDeclarationSyntax property => property.Type,
            MethodDeclarationSyntax method => method.ReturnType,
            ForEachStatementSyntax loop => loop.Type,
            _ => null,
        };
}
