using System.Reflection;

namespace SiteAmpGeo.Host;

/// <summary>An option as the user wrote it.</summary>
/// <param name="Name">Without the dashes.</param>
/// <param name="Items">Its values, not yet understood.</param>
/// <param name="Where">"study.toml, line 12", or null on the command line.</param>
internal sealed record RawOption(string Name, IReadOnlyList<string> Items, string? Where = null)
{
    /// <summary>The folder that its paths are relative to.</summary>
    public string Folder { get; init; } = "";

    /// <summary>It was a TOML array, whose items are never split at commas.</summary>
    public bool IsArray { get; init; }

    public string Label => Where is null ? $"--{Name}" : $"{Where}: {Name}";
}

/// <summary>An option that was understood. Its items are values, or <see cref="InputSpec"/>s for data.</summary>
internal sealed record GivenOption(OptionDescriptor Descriptor, RawOption Raw, IReadOnlyList<object> Items);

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

    public IReadOnlyList<OptionDescriptor> All { get; }

    /// <summary>A record's properties as its source lists them, those of its base first.</summary>
    public static IEnumerable<PropertyInfo> InDeclaredOrder(Type type) =>
        type.GetProperties()
            .OrderBy(property => Ancestors(property.DeclaringType))
            .ThenBy(property => property.MetadataToken);

    public OptionDescriptor? Find(string name) => All.FirstOrDefault(option => option.Name == name);

    /// <summary>Understands each option, and notes every fault instead of stopping at the first.</summary>
    /// <param name="raw">What the user wrote.</param>
    /// <param name="owner">Names the step, with its line if it has one.</param>
    /// <param name="faults">Takes the messages.</param>
    /// <param name="otherNames">Keys that are valid in the same place, for suggestions.</param>
    public IReadOnlyList<GivenOption> Read(
        IReadOnlyList<RawOption> raw,
        string owner,
        List<string> faults,
        params string[] otherNames
    )
    {
        List<GivenOption> given = [];
        foreach (var option in raw)
        {
            if (Find(option.Name) is not { } descriptor)
            {
                faults.Add(
                    $"{option.Where ?? owner}: there is no option '{option.Name}' here.{Words.Suggest(option.Name, All.Select(known => known.Name).Concat(otherNames))}"
                );
            }
            else if (ReadItems(descriptor, option, faults) is { } items)
                given.Add(new GivenOption(descriptor, option, items));
        }
        faults.AddRange(
            All.Where(option => option.IsRequired && !raw.Any(written => written.Name == option.Name))
                .Select(option => $"{owner} needs the option '{option.Name}'. {option.Help}")
        );
        return [.. All.SelectMany(descriptor => given.Where(option => option.Descriptor == descriptor))];
    }

    /// <summary>Builds the record, and runs its own checks.</summary>
    /// <param name="given">From <see cref="Read"/>.</param>
    /// <param name="load">Turns the input specs of one item into its data.</param>
    public object Build(IReadOnlyList<GivenOption> given, Func<GivenOption, IReadOnlyList<InputSpec>, object> load)
    {
        object options = Activator.CreateInstance(type)!;
        foreach (var option in given)
        {
            option.Descriptor.Set(
                options,
                option.Descriptor.Kind is null ? option.Items
                    : option.Descriptor.IsList ? [.. option.Items.Select(item => load(option, [(InputSpec)item]))]
                    : [load(option, [.. option.Items.Cast<InputSpec>()])]
            );
        }
        (options as ICheckedOptions)?.Check();
        return options;
    }

    private static int Ancestors(Type? type) => type is null ? 0 : 1 + Ancestors(type.BaseType);

    private static List<object>? ReadItems(OptionDescriptor descriptor, RawOption option, List<string> faults)
    {
        // A type with its own syntax, such as an extent, takes an array as its comma-separated text.
        List<string> items =
            descriptor.IsList && descriptor.Kind is null && !option.IsArray
                ? [.. option.Items.SelectMany(item => item.Split(',', '，', '、'))]
            : option.IsArray && descriptor is { TypeName: "text", IsList: false } ? [string.Join(',', option.Items)]
            : [.. option.Items];
        if (items.Count == 0 || (items.Count > 1 && !descriptor.TakesMany))
        {
            faults.Add(
                $"{option.Label} takes {(descriptor.TakesMany ? "at least " : "")}one value, and was given {items.Count}."
            );
            return null;
        }

        List<object> values = [];
        foreach (string item in items)
        {
            try
            {
                values.Add(
                    descriptor.Kind is null ? descriptor.Parse(item) : InputSpec.Parse(item, descriptor, option.Folder)
                );
            }
            catch (Exception error) when (error is FormatException or OverflowException or BadInputException)
            {
                faults.Add($"{option.Label} cannot be '{item}'. {error.Message}");
            }
        }
        return values.Count == items.Count ? values : null;
    }
}
