namespace SiteAmpGeo.Host;

/// <summary>An estimator that was found. Its assembly is loaded only when it is asked for.</summary>
/// <param name="Name">Its command.</param>
/// <param name="Summary">Its line in the help.</param>
/// <param name="File">The plugin's assembly.</param>
/// <param name="Token">Identifies its class in the assembly's metadata.</param>
internal sealed record CatalogueEntry(string Name, string Summary, string File, int Token);
