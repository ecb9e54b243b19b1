using System.Reflection;

namespace SiteAmpGeo.Host;

/// <summary>A property marked <see cref="OptionGroupAttribute"/>, which holds a record of shared options.</summary>
internal sealed class OptionGroup(PropertyInfo holder, OptionGroupAttribute attribute)
{
    private static readonly MethodInfo ShallowCopy = typeof(object).GetMethod(
        nameof(MemberwiseClone),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;

    public string? ColumnsOf => attribute.ColumnsOf;

    public bool IsAdvanced => attribute.Advanced;

    /// <summary>The group's options, in the order that they are declared.</summary>
    /// <exception cref="NotSupportedException">The host cannot offer this group.</exception>
    public IEnumerable<OptionDescriptor> Describe(object defaults)
    {
        if (!holder.CanWrite || holder.GetValue(defaults) is not { } groupDefaults)
        {
            throw new NotSupportedException(
                $"the group {holder.Name} needs an init accessor and an initial value, as in {{ get; init; }} = new()"
            );
        }

        // The note goes with the first option alone.
        string? note = attribute.Note;
        foreach (var property in OptionSet.InDeclaredOrder(holder.PropertyType))
        {
            if (property.IsDefined(typeof(OptionGroupAttribute)))
                throw new NotSupportedException($"the group {holder.Name} holds another group. List them side by side");
            if (property.GetCustomAttribute<OptionAttribute>() is not { } option)
                continue;

            bool isRequired = property.Name == attribute.Requires;
            yield return new OptionDescriptor(property, option, groupDefaults, isRequired)
            {
                Group = this,
                Note = note,
            };
            note = null;
        }
    }

    /// <summary>Whether the record that holds the group has no such property, either itself or in a group.</summary>
    public bool Lacks(string property)
    {
        var owner = holder.ReflectedType!;
        var groups = owner.GetProperties().Where(other => other.IsDefined(typeof(OptionGroupAttribute)));
        return groups.Select(group => group.PropertyType).Append(owner).All(type => type.GetProperty(property) is null);
    }

    /// <summary>Sets one option on a copy of the group, since the initial value may be shared between runs.</summary>
    public void Set(object options, PropertyInfo property, object value)
    {
        object group = ShallowCopy.Invoke(holder.GetValue(options), null)!;
        property.SetValue(group, value);
        holder.SetValue(options, group);
    }
}
