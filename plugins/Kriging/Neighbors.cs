using System.Diagnostics.CodeAnalysis;
using SiteAmpGeo.Geostatistics;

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

    // A drift that is asked to be local is so over this many stations, and is then fitted to the nearest so many.
    private const int MostForOneDrift = 1000;
    private const int ForDriftFit = 64;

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

    /// <param name="stations">How many there are.</param>
    /// <param name="driftFit">As the user gave it, or auto if there is no drift.</param>
    public Neighborhood For(int stations, DriftFit driftFit)
    {
        if (Count is { } given)
            return Given(Math.Min(given, stations), stations);

        bool areMany = Kriger.UsualNeighbors(stations) is not null;
        return driftFit switch
        {
            DriftFit.Local when stations > MostForOneDrift => new Neighborhood(NeighborhoodKind.Nearest, ForDriftFit),
            DriftFit.Global when areMany => new Neighborhood(NeighborhoodKind.Nearest, ForDriftFit),
            _ when areMany => new Neighborhood(NeighborhoodKind.Patches, Kriger.StationsInPatch),
            _ => new Neighborhood(NeighborhoodKind.All, stations),
        };
    }

    public override string ToString() =>
        Count switch
        {
            null => "auto",
            NoLimit => "all",
            _ => $"{Count}",
        };

    private static Neighborhood Given(int count, int stations)
    {
        bool usesAll = count == stations;
        BadInputException.ThrowIf(
            count > (usesAll ? MaxGlobal : MaxLocal),
            "neighbors",
            $"Kriging from {count:N0} stations at a time is beyond the limit of {MaxLocal} neighbours, "
                + $"or {MaxGlobal:N0} stations with 'all'. Leave out neighbors: auto serves any number of stations."
        );
        return new Neighborhood(usesAll ? NeighborhoodKind.All : NeighborhoodKind.Nearest, count);
    }
}
