namespace SiteAmpGeo.Host;

/// <summary>Names the options that the user gave, and that had no effect.</summary>
internal static class IdleOptions
{
    /// <summary>By what the options declare, and what the step has passed over.</summary>
    public static IEnumerable<string> OfStep(IReadOnlyList<GivenOption> given, RunContext context) =>
        Describe(given, option => WhyIdle(option, given, context));

    /// <summary>A warning for each reason, with the options that share it.</summary>
    /// <param name="given">What the user wrote.</param>
    /// <param name="whyIdle">A sentence, or null for an option that had its effect.</param>
    public static IEnumerable<string> Describe(IEnumerable<GivenOption> given, Func<OptionDescriptor, string?> whyIdle)
    {
        foreach (var idle in given.GroupBy(option => whyIdle(option.Descriptor), option => option.Raw))
        {
            if (idle.Key is { } reason)
                yield return $"{Subject([.. idle])} no effect. {reason}";
        }
    }

    private static string? WhyIdle(OptionDescriptor option, IReadOnlyList<GivenOption> given, RunContext context)
    {
        if (context.PassedOver.TryGetValue(option.Name, out string? reason))
            return reason;

        // A column may also be one of the points', in place of its own table's.
        bool needsItsTable = option.Type == OptionType.Column && !context.WasAskedForPoints;
        string? needed = option.OnlyWith ?? (needsItsTable ? option.ColumnOf : null);
        if (needed is null || given.Any(other => other.Descriptor.Name == needed && other.Items is not [false]))
            return null;
        return $"That needs the option '{needed}', which is not given.";
    }

    /// <summary>"--cell has", or "study.toml, line 3: cell and extent have".</summary>
    private static string Subject(RawOption[] options)
    {
        if (options is [var only])
            return $"{only.Label} has";

        string[] names = [options[0].Label, .. options[1..].Select(Spelling)];
        return $"{string.Join(", ", names[..^1])} and {names[^1]} have";
    }

    private static string Spelling(RawOption option) => option.Where is null ? option.Label : option.Name;
}
