using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The option that says how many of the nearest stations each estimate uses.</summary>
/// <param name="Count">The most that are used; null for auto.</param>
internal readonly record struct Neighbors(int? Count) : IParsable<Neighbors>
{
    private const int NoLimit = int.MaxValue;

    /// <summary>The factor and the inverse of this many stations take 800 MB.</summary>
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

    /// <summary>Null for auto.</summary>
    public Neighborhood? For(int stations)
    {
        if (Count is not { } most)
            return null;

        int count = Math.Min(most, stations);
        bool usesAll = count == stations;
        BadInputException.ThrowIf(
            count > (usesAll ? MaxGlobal : MaxLocal),
            "neighbors",
            $"Kriging from {count:N0} stations at a time is beyond the limit of {MaxLocal} neighbours, "
                + $"or {MaxGlobal:N0} stations with 'all'. Leave out neighbors: auto serves any number of stations."
        );
        return new Neighborhood(usesAll ? NeighborhoodKind.All : NeighborhoodKind.Nearest, count);
    }

    public override string ToString() =>
        Count switch
        {
            null => "auto",
            NoLimit => "all",
            _ => $"{Count}",
        };
}
