using System.Reflection;

namespace SiteAmpGeo.Host;

/// <summary>The options of one record type: reads what the user wrote, and builds the record.</summary>
internal sealed class OptionSet
{
    private readonly Type type;

    /// <exception cref="NotSupportedException">The host cannot offer this record.</exception>
    public OptionSet(Type type)
    {
        this.type = type;
        if (type.GetConstructor(Type.EmptyTypes) is null)
        {
            throw new NotSupportedException(
                $"{type.Name} needs a constructor without parameters. Declare its options as init properties"
            );
        }

        object defaults = Activator.CreateInstance(type)!;
        List<OptionDescriptor> all = [];
        foreach (var property in InDeclaredOrder(type))
        {
            if (property.GetCustomAttribute<OptionAttribute>() is { } option)
                all.Add(new OptionDescriptor(property, option, defaults));
            else if (property.GetCustomAttribute<OptionGroupAttribute>() is { } group)
                all.AddRange(new OptionGroup(property, group).Describe(defaults));
        }
        All = all;
    }

    /// <summary>Turns the inputs of one item of an option into its data.</summary>
    public delegate object Loader(GivenOption option, IReadOnlyList<InputSpec> specs);

    public IReadOnlyList<OptionDescriptor> All { get; }

    /// <summary>A record's properties as its source lists them, those of its base first.</summary>
    public static IEnumerable<PropertyInfo> InDeclaredOrder(Type type) =>
        type.GetProperties()
            .OrderBy(property => Ancestors(property.DeclaringType))
            .ThenBy(property => property.MetadataToken);

    public bool Has(string name) => Find(name) is not null;

    /// <summary>Understands each option, and notes every fault instead of stopping at the first.</summary>
    /// <param name="written">What the user wrote.</param>
    /// <param name="owner">Names the step, with its line if it has one.</param>
    /// <param name="faults">Takes the messages.</param>
    /// <param name="otherNames">Keys that are valid in the same place, for suggestions.</param>
    /// <returns>The options that were understood, in the order that they are declared.</returns>
    public IReadOnlyList<GivenOption> Read(
        IReadOnlyList<RawOption> written,
        string owner,
        List<string> faults,
        params string[] otherNames
    )
    {
        List<GivenOption> given = [];
        foreach (var raw in written)
        {
            if (Find(raw.Name) is not { } descriptor)
                faults.Add(UnknownOption(raw, owner, otherNames));
            else if (GivenOption.TryRead(descriptor, raw, faults) is { } option)
                given.Add(option);
        }

        foreach (var required in All.Where(option => option.IsRequired))
        {
            if (!written.Any(raw => raw.Name == required.Name))
                faults.Add($"{owner} needs the option '{required.Name}'. {required.Help}");
        }

        return [.. All.SelectMany(descriptor => given.Where(option => option.Descriptor == descriptor))];
    }

    /// <summary>Builds the record from what <see cref="Read"/> gave, and runs its own checks.</summary>
    public object Build(IReadOnlyList<GivenOption> given, Loader load)
    {
        object options = Activator.CreateInstance(type)!;
        foreach (var option in given)
            option.Descriptor.Set(options, ValuesOf(option, load));

        (options as ICheckedOptions)?.Check();
        return options;
    }

    /// <summary>With empty stand-ins for the data, so that the checks can run before any file is read.</summary>
    public object BuildWithoutData(IReadOnlyList<GivenOption> given) =>
        Build(given, (option, _) => StandIn(option.Descriptor.Kind));

    public static object StandIn(ValueKind? kind) =>
        kind switch
        {
            ValueKind.Table => new Table([]),
            ValueKind.Surface => Surface.Constant(double.NaN),
            ValueKind.Profiles => new Profiles([]),
            ValueKind.Spectra => new Spectra([]),
            _ => new Records([]),
        };

    private static IReadOnlyList<object> ValuesOf(GivenOption option, Loader load)
    {
        if (option.Descriptor.Kind is null)
            return option.Items;

        // A list gets a value from each input. Otherwise all the inputs are joined in one.
        var specs = option.Items.Cast<InputSpec>().ToList();
        if (option.Descriptor.IsList)
            return [.. specs.Select(spec => load(option, [spec]))];
        return [load(option, specs)];
    }

    private static int Ancestors(Type? type) => type is null ? 0 : 1 + Ancestors(type.BaseType);

    private OptionDescriptor? Find(string name) => All.FirstOrDefault(option => option.Name == name);

    private string UnknownOption(RawOption raw, string owner, string[] otherNames)
    {
        string where = raw.Where ?? owner;
        string hint = Words.Suggest(raw.Name, All.Select(option => option.Name).Concat(otherNames));
        return $"{where}: there is no option '{raw.Name}' here.{hint}";
    }
}
