namespace SiteAmpGeo.Host;

/// <summary>Words the faults that the user can mend.</summary>
internal static class InputFaults
{
    /// <exception cref="BadInputException">With each distinct fault, one to a line.</exception>
    public static void ThrowIfAny(List<string> faults)
    {
        if (faults.Count > 0)
            throw new BadInputException(string.Join('\n', faults.Distinct()));
    }

    /// <summary>Puts the line of the option at fault, or else <paramref name="where"/>, before the message.</summary>
    public static string Locate(BadInputException error, string? where, IReadOnlyList<GivenOption> options)
    {
        var atFault = options.FirstOrDefault(option => option.Descriptor.Name == error.Option);
        return Locate(error, atFault?.Raw.Where ?? where);
    }

    public static string Locate(BadInputException error, string? where) =>
        where is null ? error.Message : $"{where}: {error.Message}";
}
