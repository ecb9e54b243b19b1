namespace SiteAmpGeo.Host;

/// <summary>An estimator that was found. Its assembly is loaded only when it is asked for.</summary>
internal sealed record CatalogueEntry(string Name, string Summary, string File, int Token);

/// <summary>Finds estimators in folders. A plugin that cannot be used is reported, and the others still load.</summary>
internal sealed class PluginCatalogue
{
    public const string UserFolderVariable = "SITEAMP_PLUGINS";

    /// <summary>The tool's own commands.</summary>
    private static readonly string[] ReservedNames = ["run", "list", "doctor", "inspect", "init", "plugin", "help"];

    private readonly SortedDictionary<string, CatalogueEntry> entries = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Estimator> loaded = [];
    private readonly List<string> problems = [];

    /// <param name="folders">Each holds plugin assemblies, or a folder for each plugin. Of two estimators with one name, the earlier is kept.</param>
    public PluginCatalogue(IEnumerable<string> folders)
    {
        Folders = [.. folders.Select(Path.GetFullPath).Select(Path.TrimEndingDirectorySeparator).Distinct()];
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 1,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        foreach (
            string file in Folders
                .Where(Directory.Exists)
                .SelectMany(folder => Directory.GetFiles(folder, "*.dll", search).Order(StringComparer.Ordinal))
                .Distinct()
        )
        {
            Add(file);
        }
    }

    public static string BuiltInFolder => Path.Combine(AppContext.BaseDirectory, "plugins");

    public static string UserFolder =>
        Environment.GetEnvironmentVariable(UserFolderVariable) is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.UserProfile,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                ".siteamp",
                "plugins"
            );

    public static Version SdkVersion => typeof(Result).Assembly.GetName().Version!;

    public IReadOnlyList<string> Folders { get; }

    public IEnumerable<CatalogueEntry> Entries => entries.Values;

    /// <summary>Each names a file and a cause.</summary>
    public IReadOnlyList<string> Problems => problems;

    public static bool IsValidName(string name) =>
        name is [>= 'a' and <= 'z', ..]
        && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-')
        && !ReservedNames.Contains(name);

    /// <summary>Why a plugin cannot be used, and the cure; null if it can.</summary>
    public static string? FaultOf(PluginFile? plugin) =>
        plugin?.Sdk > SdkVersion
            ? $"it was built on Sdk {plugin.Sdk.ToString(3)}, which is newer than this tool's {SdkVersion.ToString(3)}. Update SiteAmpGeo, or build the plugin on the older Sdk"
            : null;

    public bool Has(string name) => entries.ContainsKey(name);

    /// <exception cref="BadInputException">There is no such estimator, or its plugin is faulty.</exception>
    public Estimator Get(string name)
    {
        if (loaded.TryGetValue(name, out var known))
            return known;
        if (!entries.TryGetValue(name, out var entry))
        {
            throw new BadInputException(
                $"There is no estimator '{name}'.{Words.Suggest(name, entries.Keys)} 'siteamp list' shows them all."
            );
        }

        try
        {
            return loaded[name] = new Estimator(
                PluginAssemblies.Load(entry.File).ManifestModule.ResolveType(entry.Token),
                entry.File
            );
        }
        catch (Exception error)
        {
            throw new BadInputException(
                $"The estimator '{name}' in {entry.File} cannot be loaded: {error.GetBaseException().Message.Trim().TrimEnd('.')}.",
                error
            );
        }
    }

    /// <summary>Loads every estimator. Those that fail are added to <see cref="Problems"/>.</summary>
    public IReadOnlyList<Estimator> LoadAll()
    {
        List<Estimator> all = [];
        foreach (string name in entries.Keys)
        {
            try
            {
                all.Add(Get(name));
            }
            catch (BadInputException error)
            {
                problems.Add(error.Message);
            }
        }
        return all;
    }

    private void Add(string file)
    {
        PluginFile? plugin;
        try
        {
            plugin = PluginFile.Read(file);
        }
        catch (Exception error)
            when (error is BadImageFormatException or IOException or UnauthorizedAccessException or OverflowException)
        {
            problems.Add(
                $"{file} is skipped: it is not a readable .NET assembly ({error.Message.TrimEnd('.')}). Copy or build it again."
            );
            return;
        }
        if (FaultOf(plugin) is { } fault)
        {
            problems.Add($"{file} is skipped: {fault}.");
            return;
        }

        foreach (var (name, summary, token) in plugin?.Estimators ?? [])
        {
            if (!IsValidName(name))
            {
                problems.Add(
                    $"The estimator '{name}' in {file} is skipped: a name is lower-case letters, digits and hyphens, and not one of the tool's own commands. Rename it."
                );
            }
            else if (!entries.TryAdd(name, new CatalogueEntry(name, summary, file, token)))
            {
                problems.Add(
                    $"The estimator '{name}' in {file} is skipped: {entries[name].File} has one of the same name, and that one is used. Rename or remove one of them."
                );
            }
        }
    }
}
