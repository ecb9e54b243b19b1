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
        (this.property, Attribute) = (property, attribute);
        Name = Spell(property.Name);
        IsRequired = isRequired || property.IsDefined(typeof(RequiredMemberAttribute));
        var type = property.PropertyType;
        IsList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);
        itemType = IsList ? type.GenericTypeArguments[0] : Nullable.GetUnderlyingType(type) ?? type;
        Kind = Kinds.TryGetValue(itemType, out var kind) ? kind : null;
        Choices = itemType.IsEnum ? [.. Enum.GetNames(itemType).Select(Spell)] : [];
        TypeName =
            Kind is not null ? Spell($"{Kind}")
            : itemType.IsEnum ? "choice"
            : itemType == typeof(string) ? (attribute.ColumnOf is null ? "text" : "column")
            : itemType == typeof(bool) ? "flag"
            : itemType == typeof(int) ? "integer"
            : itemType == typeof(double) ? "number"
            : itemType == typeof(Length) ? "length"
            : Parser is not null ? "text"
            : throw new NotSupportedException(
                $"the option {property.Name} is a {itemType.Name}, which users cannot type. Use one of the types listed on OptionAttribute"
            );
        if (!property.CanWrite)
            throw new NotSupportedException($"the option {property.Name} has no init accessor");
        Default = IsRequired || Kind is not null ? null : property.GetValue(defaults);
    }

    /// <summary>As users spell it, without the dashes.</summary>
    public string Name { get; }

    public OptionAttribute Attribute { get; }

    /// <summary>Set if it is declared in a record that several estimators share.</summary>
    public OptionGroup? Group { get; init; }

    /// <summary>What this estimator adds to the help of a shared option.</summary>
    public string? Note { get; init; }

    public string Help => Note is null ? Attribute.Help : $"{Attribute.Help} {Note}";

    public bool IsRequired { get; }

    public bool IsList { get; }

    /// <summary>Set if it takes data: a file, or an earlier step's output.</summary>
    public ValueKind? Kind { get; }

    /// <summary>Profiles, spectra and records may be spread over many files.</summary>
    public bool TakesMany => IsList || Kind is ValueKind.Profiles or ValueKind.Spectra or ValueKind.Records;

    public bool IsFlag => TypeName == "flag";

    public string TypeName { get; }

    public IReadOnlyList<string> Choices { get; }

    public object? Default { get; }

    /// <summary>The option whose table this one picks a column of.</summary>
    public string? ColumnOf => Attribute.ColumnOf is { } table ? Spell(table) : null;

    public Quantity Expects =>
        new()
        {
            Unit = Attribute.Unit,
            Measure = Attribute.Measure,
            ReferenceGround = Attribute.ReferenceGround,
        };

    private MethodInfo? Parser =>
        itemType
            .GetInterfaces()
            .Any(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IParsable<>))
            ? typeof(OptionDescriptor)
                .GetMethod(nameof(ParseAs), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(itemType)
            : null;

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
        object value = TypeName switch
        {
            "choice" => Choices.ToList().IndexOf(Words.Key(text)) is var index and >= 0
                ? Enum.Parse(itemType, Enum.GetNames(itemType)[index])
                : throw new FormatException($"Choose from {string.Join(", ", Choices)}.{Words.Suggest(text, Choices)}"),
            "flag" => bool.TryParse(text, out bool flag) ? flag : throw new FormatException("Write true or false."),
            "integer" => Numeral.TryParse(text, out double whole) && whole == (int)whole
                ? (int)whole
                : throw new FormatException("Write a whole number."),
            "number" => Numeral.TryParse(text, out double real)
                ? real
                : throw new FormatException("Write a number, with a decimal point if needed."),
            _ when itemType == typeof(string) => text.Trim().Length > 0
                ? text.Trim()
                : throw new FormatException("It cannot be empty."),
            _ => Parser!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [text], null)!,
        };
        CheckRange(
            value switch
            {
                int n => n,
                double x => x,
                Length length => length.Metres,
                _ => double.NaN,
            }
        );
        return value;
    }

    public void CheckRange(double number)
    {
        if (Attribute.Positive && number <= 0)
            throw new FormatException("It must be more than 0.");
        if (number < Attribute.Min || number > Attribute.Max)
        {
            throw new FormatException(
                number < Attribute.Min
                    ? $"It must be at least {Attribute.Min}."
                    : $"It must be at most {Attribute.Max}."
            );
        }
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

    private static T ParseAs<T>(string text)
        where T : IParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
