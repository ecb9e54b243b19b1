namespace SiteAmpGeo.Host;

/// <summary>Finds estimators in folders. A plugin that cannot be used is reported, and the others still load.</summary>
internal sealed class PluginCatalogue
{
    public const string UserFolderVariable = "SITEAMP_PLUGINS";

    /// <summary>The tool's own commands.</summary>
    private static readonly string[] ReservedNames = ["run", "list", "doctor", "inspect", "init", "plugin", "help"];

    private readonly SortedDictionary<string, CatalogueEntry> entries = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Estimator> loaded = [];
    private readonly List<string> problems = [];

    /// <summary>Of two estimators with one name, the earlier is kept: ours, then the user's, then the others.</summary>
    /// <param name="otherFolders">Each holds plugin assemblies, or a folder for each plugin.</param>
    public PluginCatalogue(IEnumerable<string> otherFolders)
    {
        string[] folders = [BuiltInPlugins.Folder, UserFolder, .. otherFolders];
        Folders = [.. folders.Select(Path.GetFullPath).Select(Path.TrimEndingDirectorySeparator).Distinct()];

        var files = Folders.Where(Directory.Exists).SelectMany(AssembliesIn).Distinct().ToList();
        foreach (string file in files)
        {
            if (TryRead(file) is { } plugin)
                Add(plugin);
        }

        // In the order of their folders, so that another's catalogue cannot reword ours.
        var used = entries.Values.Select(entry => entry.File).ToHashSet();
        Language.Include([.. files.Where(used.Contains)]);
    }

    public static string UserFolder
    {
        get
        {
            if (Environment.GetEnvironmentVariable(UserFolderVariable) is { Length: > 0 } chosen)
                return chosen;

            string home = Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Combine(home, ".siteamp", "plugins");
        }
    }

    public IReadOnlyList<string> Folders { get; }

    public IEnumerable<CatalogueEntry> Entries => entries.Values;

    /// <summary>Each names a file and a cause.</summary>
    public IReadOnlyList<string> Problems => problems;

    public static bool IsValidName(string name) =>
        name.Length > 0
        && char.IsAsciiLetterLower(name[0])
        && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-')
        && !ReservedNames.Contains(name);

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

        var estimator = Load(entry);
        loaded[name] = estimator;
        return estimator;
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

    private static IEnumerable<string> AssembliesIn(string folder)
    {
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 1,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        return Directory.GetFiles(folder, "*.dll", search).Order(StringComparer.Ordinal);
    }

    private static Estimator Load(CatalogueEntry entry)
    {
        try
        {
            var type = PluginAssemblies.Load(entry.File).ManifestModule.ResolveType(entry.Token);
            return new Estimator(type, entry.File);
        }
        catch (Exception error)
        {
            string cause = error.GetBaseException().Message.Trim().TrimEnd('.');
            throw new BadInputException(
                $"The estimator '{entry.Name}' in {entry.File} cannot be loaded: {cause}.",
                error
            );
        }
    }

    /// <summary>Null if it is no plugin, or cannot be read.</summary>
    private PluginFile? TryRead(string file)
    {
        try
        {
            return PluginFile.Read(file);
        }
        catch (Exception error)
            when (error is BadImageFormatException or IOException or UnauthorizedAccessException or OverflowException)
        {
            string cause = error.Message.TrimEnd('.');
            problems.Add($"{file} is skipped: it is not a readable .NET assembly ({cause}). Copy or build it again.");
            return null;
        }
    }

    private void Add(PluginFile plugin)
    {
        if (plugin.Incompatibility() is { } fault)
        {
            problems.Add($"{plugin.Path} is skipped: {fault}.");
            return;
        }

        foreach (var entry in plugin.Estimators)
        {
            if (NameFault(entry.Name) is { } reason)
                problems.Add($"The estimator '{entry.Name}' in {entry.File} is skipped: {reason}");
            else
                entries.Add(entry.Name, entry);
        }
    }

    private string? NameFault(string name)
    {
        if (!IsValidName(name))
        {
            return "a name is lower-case letters, digits and hyphens, and not one of the tool's own commands. "
                + "Rename it.";
        }

        if (entries.TryGetValue(name, out var rival))
            return $"{rival.File} has one of the same name, and that one is used. Rename or remove one of them.";
        return null;
    }
}
