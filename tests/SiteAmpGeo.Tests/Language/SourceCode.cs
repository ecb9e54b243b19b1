using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SiteAmpGeo.Tests;

/// <summary>The product's C#, indexed by names alone: binding it properly would take as long as a build.</summary>
internal sealed class SourceCode
{
    private readonly ILookup<string, SyntaxNode> members;
    private readonly ILookup<string, BaseArgumentListSyntax> calls;

    public SourceCode(IEnumerable<SyntaxTree> files)
    {
        var nodes = files.SelectMany(file => file.GetRoot().DescendantNodes()).ToList();
        members = nodes.Where(IsMember).ToLookup(NameOf);
        calls = nodes.OfType<ArgumentListSyntax>().ToLookup(CalleeOf, list => (BaseArgumentListSyntax)list);
        Attributes = nodes.OfType<AttributeSyntax>().ToLookup(ProjectOf);
        Strings = nodes.OfType<ExpressionSyntax>().Where(IsWholeString).ToLookup(ProjectOf);
    }

    /// <summary>The assemblies' folders, in the order in which the tool reads their catalogues.</summary>
    public static IEnumerable<string> Projects =>
        ((string[])["Sdk", "Geostatistics", "Seismology", "IO", "Host", "Cli"])
            .Select(name => $"src/SiteAmpGeo.{name}")
            .Concat(Directory.GetDirectories(Repository.At("plugins")).Select(Relative).Order(StringComparer.Ordinal));

    /// <summary>Each project's literals, interpolations and whole + chains.</summary>
    public ILookup<string, ExpressionSyntax> Strings { get; }

    public ILookup<string, AttributeSyntax> Attributes { get; }

    public static SourceCode OfProduct()
    {
        var files = Projects
            .SelectMany(project => Directory.GetFiles(Repository.At(project), "*.cs", SearchOption.AllDirectories))
            .Select(Relative)
            .Where(file => !file.Contains("/Template/"))
            .Order(StringComparer.Ordinal);
        return new SourceCode(files.Select(file => Parse(file, File.ReadAllText(Repository.At(file)))));
    }

    public static SyntaxTree Parse(string file, string code) =>
        CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(documentationMode: DocumentationMode.None), file);

    public static string ProjectOf(SyntaxNode node) => string.Join('/', node.SyntaxTree.FilePath.Split('/')[..2]);

    /// <summary>Fields, properties, methods and the parameters of records.</summary>
    public IEnumerable<SyntaxNode> Members(string name) => members[name];

    public IEnumerable<BaseArgumentListSyntax> Calls(string name) => calls[name];

    /// <summary>The method or type that a list of arguments is given to; "" if the code does not name it.</summary>
    public static string CalleeOf(SyntaxNode arguments) =>
        arguments.Parent switch
        {
            InvocationExpressionSyntax call => NameOf(call.Expression),
            ObjectCreationExpressionSyntax creation => NameOf(creation.Type),
            AttributeSyntax attribute => NameOf(attribute.Name),
            _ => "",
        };

    public static string NameOf(SyntaxNode node) =>
        node switch
        {
            SimpleNameSyntax name => name.Identifier.Text,
            QualifiedNameSyntax name => NameOf(name.Right),
            MemberAccessExpressionSyntax access => NameOf(access.Name),
            MemberBindingExpressionSyntax access => NameOf(access.Name),
            ConditionalAccessExpressionSyntax access => NameOf(access.WhenNotNull),
            InvocationExpressionSyntax call => NameOf(call.Expression),
            VariableDeclaratorSyntax variable => variable.Identifier.Text,
            ParameterSyntax parameter => parameter.Identifier.Text,
            PropertyDeclarationSyntax property => property.Identifier.Text,
            MethodDeclarationSyntax method => method.Identifier.Text,
            LocalFunctionStatementSyntax function => function.Identifier.Text,
            TypeDeclarationSyntax type => type.Identifier.Text,
            ConstructorDeclarationSyntax constructor => constructor.Identifier.Text,
            SingleVariableDesignationSyntax variable => variable.Identifier.Text,
            ForEachStatementSyntax loop => loop.Identifier.Text,
            _ => "",
        };

    /// <summary>A literal or an interpolation, or a sum or choice with one in it.</summary>
    public static bool IsString(SyntaxNode node) =>
        node switch
        {
            LiteralExpressionSyntax literal => literal.IsKind(SyntaxKind.StringLiteralExpression),
            InterpolatedStringExpressionSyntax => true,
            BinaryExpressionSyntax sum when IsSum(sum) => IsString(sum.Left) || IsString(sum.Right),
            ParenthesizedExpressionSyntax inner => IsString(inner.Expression),
            ConditionalExpressionSyntax choice => IsString(choice.WhenTrue) || IsString(choice.WhenFalse),
            _ => false,
        };

    public static bool IsSum(SyntaxNode node) => node.IsKind(SyntaxKind.AddExpression);

    private static bool IsWholeString(ExpressionSyntax node)
    {
        if (node is ParenthesizedExpressionSyntax or ConditionalExpressionSyntax || !IsString(node))
            return false;

        SyntaxNode part = node;
        while (part.Parent is ParenthesizedExpressionSyntax || IsArmOfChoice(part))
            part = part.Parent!;
        return !IsSum(part.Parent!) && part.Parent is not InterpolationSyntax;
    }

    private static bool IsArmOfChoice(SyntaxNode node) =>
        node.Parent is ConditionalExpressionSyntax choice && choice.Condition != node;

    private static bool IsMember(SyntaxNode node) =>
        node
            is PropertyDeclarationSyntax
                or MethodDeclarationSyntax
                or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax }
                or ParameterSyntax { Parent.Parent: RecordDeclarationSyntax };

    private static string Relative(string path) => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/');
}
