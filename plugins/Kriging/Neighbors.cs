using System.Diagnostics.CodeAnalysis;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The option that says how many of the nearest stations each estimate uses.</summary>
/// <param name="Count">The most that are used; null for auto.</param>
internal readonly record struct Neighbors(int? Count) : IParsable<Neighbors>
{
    private const int NoLimit = int.MaxValue;

    /// <summary>The factor of this many stations takes 400 MB, and each cell 50 million operations.</summary>
    private const int MaxGlobal = 10_000;

    /// <summary>Each neighbourhood has its own factor, which at this size takes 20 million operations.</summary>
    private const int MaxLocal = 500;

    public static Neighbors Parse(string s, IFormatProvider? provider)
    {
        if (!TryParse(s, provider, out var result))
            throw new FormatException("Write a whole number from 1 up, all, or auto.");

        return result;
    }

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Neighbors result)
    {
        string text = Words.Key(s ?? "");
        Neighbors? parsed = text switch
        {
            "auto" => new Neighbors(Count: null),
            "all" => new Neighbors(NoLimit),
            _ when int.TryParse(text, out int count) && count > 0 => new Neighbors(count),
            _ => null,
        };
        result = parsed.GetValueOrDefault();
        return parsed.HasValue;
    }

    /// <summary>How many stations each estimate uses; null for all.</summary>
    public int? For(int stations)
    {
        int count = Math.Min(stations, Count ?? Kriger.UsualNeighbors(stations) ?? stations);
        bool usesAll = count == stations;
        int limit = usesAll ? MaxGlobal : MaxLocal;
        BadInputException.ThrowIf(
            count > limit,
            "neighbors",
            $"Kriging from {count:N0} stations at a time is beyond the limit of {MaxLocal} neighbours, "
                + $"or {MaxGlobal:N0} stations with 'all'. Use 64 neighbours: far stations get almost no weight."
        );
        return usesAll ? null : count;
    }

    public override string ToString() =>
        Count switch
        {
            null => "auto",
            NoLimit => "all",
            _ => $"{Count}",
        };
}
