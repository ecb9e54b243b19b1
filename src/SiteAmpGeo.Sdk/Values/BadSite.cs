namespace SiteAmpGeo.Sdk;

/// <summary>One site among many that cannot be used.</summary>
/// <param name="Site">Its name, or that of its file.</param>
/// <param name="Cause">A whole message, with the cure.</param>
public sealed record BadSite(string Site, string Cause)
{
    /// <summary>The cause, after the site's name unless it has that already.</summary>
    internal string Message => Cause.Contains(Site, StringComparison.Ordinal) ? Cause : $"{Site}: {Cause}";

    /// <summary>Lists every fault, one to a line.</summary>
    /// <param name="sites">At least one.</param>
    /// <param name="othersAreSound">Whether a run could go on without them.</param>
    internal static BadInputException Refusal(IReadOnlyCollection<BadSite> sites, bool othersAreSound)
    {
        if (!othersAreSound)
            return new BadInputException(string.Join('\n', sites.Select(site => site.Cause).Distinct()));

        string cure = $"To go on without {Words.Count(sites.Count, "bad site")}, give --skip-bad-sites.";
        return new BadInputException(string.Join('\n', [.. sites.Select(site => site.Message), cure]));
    }
}
