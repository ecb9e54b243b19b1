using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace SiteAmpGeo.Host;

/// <summary>One property of an options record: all that help, the JSON list, and checking need to know of it.</summary>
internal sealed class OptionDescriptor
{
    private static readonly Dictionary<Type, ValueKind> Kinds = new()
    {
        [typeof(Table)] = ValueKind.Table,
        [typeof(Surface)] = ValueKind.Surface,
        [typeof(Profiles)] = ValueKind.Profiles,
        [typeof(Spectra)] = ValueKind.Spectra,
        [typeof(Records)] = ValueKind.Records,
    };

    private readonly PropertyInfo property;
    private readonly Type itemType;

    /// <exception cref="NotSupportedException">The host cannot offer this property.</exception>
    public OptionDescriptor(PropertyInfo property, OptionAttribute attribute, object defaults, bool isRequired = false)
    {
        this.property = property;
        Attribute = attribute;
        Name = Spell(property.Name);
        IsRequired = isRequired || property.IsDefined(typeof(RequiredMemberAttribute));

        var declared = property.PropertyType;
        IsList = declared.IsGenericType && declared.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);
        itemType = IsList ? declared.GenericTypeArguments[0] : Nullable.GetUnderlyingType(declared) ?? declared;
        Kind = Kinds.TryGetValue(itemType, out var kind) ? kind : null;
        Choices = itemType.IsEnum ? [.. Enum.GetNames(itemType).Select(Spell)] : [];
        Type = Classify();

        if (!property.CanWrite)
            throw new NotSupportedException($"the option {property.Name} has no init accessor");
        if (attribute.OnlyWith is { } other && !IsOption(property.ReflectedType!.GetProperty(other)))
            throw new NotSupportedException($"the option {property.Name} is OnlyWith {other}, which is no option");
        Default = IsRequired || Kind is not null ? null : property.GetValue(defaults);
        if (attribute.OneForAll && Default is System.Collections.IList and [var forAll])
            Default = forAll;
    }

    /// <summary>As users spell it, without the dashes.</summary>
    public string Name { get; }

    public OptionAttribute Attribute { get; }

    /// <summary>Set if it is declared in a record that several estimators share.</summary>
    public OptionGroup? Group { get; init; }

    /// <summary>What this estimator adds to the help of a shared option.</summary>
    public string? Note { get; init; }

    public string Help => Note is null ? Attribute.Help : $"{Attribute.Help} {Note}";

    /// <summary>The help in the command's language.</summary>
    public string ShownHelp =>
        Note is null ? Language.Show(Attribute.Help) : $"{Language.Show(Attribute.Help)} {Language.Show(Note)}";

    public string Label => Attribute.Label ?? char.ToUpperInvariant(Name[0]) + Name[1..].Replace('-', ' ');

    public bool IsRequired { get; }

    public bool IsAdvanced => !IsRequired && (Attribute.Advanced || Group?.IsAdvanced == true);

    public bool IsList { get; }

    public OptionType Type { get; }

    /// <summary>Set if it takes data: a file, or an earlier step's output.</summary>
    public ValueKind? Kind { get; }

    /// <summary>Profiles, spectra and records may be spread over many files.</summary>
    public bool TakesMany => IsList || Kind is ValueKind.Profiles or ValueKind.Spectra or ValueKind.Records;

    public string TypeName => Kind is { } kind ? Show(kind) : Show(Type);

    public IReadOnlyList<string> Choices { get; }

    public object? Default { get; }

    /// <summary>The default as help shows it: empty if there is none, or for a flag that is off.</summary>
    public string ShownDefault => Default is null or false ? "" : Show(Default);

    /// <summary>The unit as help shows it: none for a ratio.</summary>
    public string? ShownUnit => Attribute.Unit == "ratio" ? null : Attribute.Unit;

    /// <summary>The option whose table this one picks a column of.</summary>
    public string? ColumnOf =>
        Attribute.ColumnOf is { } named && (Group?.ColumnsOf ?? named) is var table && Group?.Lacks(table) != true
            ? Spell(table)
            : null;

    /// <summary>The option without which this one has no effect.</summary>
    public string? OnlyWith => Attribute.OnlyWith is { } other ? Spell(other) : null;

    public Quantity Expects =>
        new()
        {
            Unit = Attribute.Unit,
            Measure = Attribute.Measure,
            ReferenceGround = Attribute.ReferenceGround,
        };

    /// <summary>PartialSill as partial-sill.</summary>
    public static string Spell(string identifier) => JsonNamingPolicy.KebabCaseLower.ConvertName(identifier);

    /// <summary>A value as users would type it.</summary>
    public static string Show(object value) =>
        value switch
        {
            Enum choice => Spell($"{choice}"),
            bool flag => flag ? "true" : "false",
            System.Collections.IList list => string.Join(',', list.Cast<object>().Select(Show)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>Reads one item of an option that is not data.</summary>
    /// <exception cref="FormatException">With the cure as its message.</exception>
    public object Parse(string text)
    {
        object value = Type switch
        {
            OptionType.Choice => ItemParser.Choice(text, itemType, Choices),
            OptionType.Flag => ItemParser.Flag(text),
            OptionType.Integer => ItemParser.Integer(text),
            OptionType.Number => ItemParser.Number(text),
            _ when itemType == typeof(string) => ItemParser.Text(text),
            _ => ItemParser.InOwnSyntax(text, itemType),
        };
        if (Magnitude(value) is { } number)
            CheckRange(number);
        return value;
    }

    /// <exception cref="FormatException">With the cure as its message.</exception>
    public void CheckRange(double number)
    {
        if (Attribute.Positive && number <= 0)
            throw new FormatException("It must be more than 0.");
        if (number < Attribute.Min)
            throw new FormatException($"It must be at least {Attribute.Min}.");
        if (number > Attribute.Max)
            throw new FormatException($"It must be at most {Attribute.Max}.");
    }

    public void Set(object options, IReadOnlyList<object> items)
    {
        var list = Array.CreateInstance(itemType, items.Count);
        for (int i = 0; i < items.Count; i++)
            list.SetValue(items[i], i);

        object value = IsList ? list : items[0];
        if (Group is null)
            property.SetValue(options, value);
        else
            Group.Set(options, property, value);
    }

    private static bool IsOption(PropertyInfo? property) => property?.IsDefined(typeof(OptionAttribute)) == true;

    /// <summary>The number that the option's range applies to, if the value has one.</summary>
    private static double? Magnitude(object value) =>
        value switch
        {
            int whole => whole,
            double real => real,
            Length length => length.Metres,
            _ => null,
        };

    private OptionType Classify()
    {
        if (Kind is not null)
            return OptionType.Data;
        if (itemType.IsEnum)
            return OptionType.Choice;
        if (itemType == typeof(string))
            return Attribute.ColumnOf is null ? OptionType.Text : OptionType.Column;
        if (itemType == typeof(bool))
            return OptionType.Flag;
        if (itemType == typeof(int))
            return OptionType.Integer;
        if (itemType == typeof(double))
            return OptionType.Number;
        if (itemType == typeof(Length))
            return OptionType.Length;
        if (ItemParser.HasOwnSyntax(itemType))
            return OptionType.Text;

        throw new NotSupportedException(
            $"the option {property.Name} is a {itemType.Name}, which users cannot type. "
                + "Use one of the types listed on OptionAttribute"
        );
    }
}
