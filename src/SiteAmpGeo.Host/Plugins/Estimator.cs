using System.Reflection;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.Host;

/// <summary>A plugin's estimator class, loaded and described.</summary>
internal sealed class Estimator
{
    /// <summary>Keys that mean something else in a project step or on the command line.</summary>
    private static readonly string[] ReservedOptions = ["id", "estimator", "out", "json", "plugins", "help"];

    private readonly Type type;
    private readonly MethodInfo run;

    /// <exception cref="NotSupportedException">The class does not keep the contract.</exception>
    public Estimator(Type type, string file)
    {
        (this.type, File) = (type, file);
        About = type.GetCustomAttribute<EstimatorAttribute>()!;
        Outputs = [.. type.GetCustomAttributes<OutputAttribute>()];
        if (
            type.GetInterfaces()
                .Where(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEstimator<>))
                .ToList()
                is not [var contract]
            || type.IsAbstract
            || type.GetConstructor(Type.EmptyTypes) is null
        )
        {
            throw new NotSupportedException(
                $"{type.Name} must implement IEstimator<TOptions> once, and have a public constructor without parameters"
            );
        }
        run = contract.GetMethods()[0];
        Options = new OptionSet(contract.GenericTypeArguments[0]);
        if (Options.All.FirstOrDefault(option => ReservedOptions.Contains(option.Name)) is { } reserved)
            throw new NotSupportedException($"the option name '{reserved.Name}' is reserved. Rename it");
    }

    public string Name => About.Name;

    /// <summary>The plugin's assembly.</summary>
    public string File { get; }

    public EstimatorAttribute About { get; }

    public OptionSet Options { get; }

    public IReadOnlyList<OutputAttribute> Outputs { get; }

    public Result Run(object options, RunContext context) =>
        (Result?)
            run.Invoke(Activator.CreateInstance(type), BindingFlags.DoNotWrapExceptions, null, [options, context], null)
        ?? throw new InvalidOperationException("It returned null.");

    /// <summary>The declared outputs, with <c>{option}</c> filled in.</summary>
    public IEnumerable<(string Name, ValueKind Kind)> OutputsFor(IReadOnlyList<GivenOption> given) =>
        from output in Outputs
        let option = Options.All.FirstOrDefault(option => output.Name.Contains($"{{{option.Name}}}"))
        from value in option is null
            ? [""]
            : given.FirstOrDefault(written => written.Descriptor == option)?.Items ?? [option.Default ?? "*"]
        select (
            option is null ? output.Name : output.Name.Replace($"{{{option.Name}}}", OptionDescriptor.Show(value)),
            output.Kind
        );

    public static bool Matches(string declared, string name) =>
        Regex.IsMatch(name, $"^{Regex.Escape(declared).Replace(@"\*", ".*")}$");
}
