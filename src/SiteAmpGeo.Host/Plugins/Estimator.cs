using System.Reflection;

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
        this.type = type;
        File = file;
        About = type.GetCustomAttribute<EstimatorAttribute>()!;
        Outputs = [.. type.GetCustomAttributes<OutputAttribute>()];

        var contract = ContractOf(type);
        run = contract.GetMethods()[0];
        Options = new OptionSet(contract.GenericTypeArguments[0]);
        if (Options.All.FirstOrDefault(option => ReservedOptions.Contains(option.Name)) is { } reserved)
            throw new NotSupportedException($"the option name '{reserved.Name}' is reserved. Rename it");
    }

    public string Name => About.Name;

    /// <summary>The plugin's assembly.</summary>
    public string File { get; }

    public EstimatorAttribute About { get; }

    public string SummaryWithSource => About.Source is null ? About.Summary : $"{About.Summary} Source: {About.Source}";

    public EstimatorTask Task => Enum.IsDefined(About.Task) ? About.Task : EstimatorTask.Other;

    /// <summary>The settings of a run that go with its own first options, in help and in its dialog.</summary>
    public IReadOnlyList<OptionDescriptor> FirstSettings
    {
        get
        {
            if (About.FirstSettings is null && Outputs.Any(output => output.Kind == ValueKind.Surface))
                return RunSettings.FirstOfAMap;

            string[] names = ["out", .. About.FirstSettings?.Split(',', StringSplitOptions.TrimEntries) ?? []];
            return [.. RunSettings.Options.All.Where(setting => names.Contains(setting.Name))];
        }
    }

    public OptionSet Options { get; }

    public IReadOnlyList<OutputAttribute> Outputs { get; }

    public Result Run(object options, RunContext context)
    {
        object? instance = Activator.CreateInstance(type);
        var result = (Result?)run.Invoke(instance, BindingFlags.DoNotWrapExceptions, null, [options, context], null);
        return result ?? throw new InvalidOperationException("It returned null.");
    }

    /// <summary>The declared outputs. One with <c>{option}</c> in its name comes once for each of its values.</summary>
    public IEnumerable<DeclaredOutput> OutputsFor(IReadOnlyList<GivenOption> given) =>
        Outputs.SelectMany(output => NamesOf(output, given).Select(name => new DeclaredOutput(name, output.Kind)));

    /// <summary>The one <see cref="IEstimator{TOptions}"/> that the class implements.</summary>
    private static Type ContractOf(Type type)
    {
        var contracts = type.GetInterfaces()
            .Where(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEstimator<>))
            .ToList();
        if (contracts.Count != 1 || type.IsAbstract || type.GetConstructor(Type.EmptyTypes) is null)
        {
            throw new NotSupportedException(
                $"{type.Name} must implement IEstimator<TOptions> once, "
                    + "and have a public constructor without parameters"
            );
        }
        return contracts[0];
    }

    private static string Placeholder(OptionDescriptor option) => "{" + option.Name + "}";

    private IEnumerable<string> NamesOf(OutputAttribute output, IReadOnlyList<GivenOption> given)
    {
        var option = Options.All.FirstOrDefault(option => output.Name.Contains(Placeholder(option)));
        if (option is null)
            return [output.Name];

        var written = given.FirstOrDefault(other => other.Descriptor == option);
        var values = written?.Items ?? [option.Default ?? "*"];
        return values.Select(value => output.Name.Replace(Placeholder(option), OptionDescriptor.Show(value)));
    }
}
