using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A fault that the user can mend. Name the file, the row and the cure: the tool prints the message alone and exits 2.
/// </summary>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>The option at fault, as users spell it, so that a project file's line can be given.</summary>
    public string? Option { get; init; }

    /// <summary>Refuses an option when a condition holds.</summary>
    public static void ThrowIf([DoesNotReturnIf(true)] bool wrong, string option, string message)
    {
        if (wrong)
            throw new BadInputException(message) { Option = option };
    }
}
