using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>A row of JMA's code_p.dat: where a station stood, and when.</summary>
/// <param name="Code">Its seven digits.</param>
/// <param name="Name">As JMA announces it.</param>
/// <param name="Place">Null for an area that was surveyed as a whole, as Kobe was in 1995.</param>
/// <param name="From">The earliest that it can have opened, as yyyyMMddHHmm.</param>
/// <param name="Until">The latest that it can have closed. Null while it is in service.</param>
internal sealed partial record StationPeriod(int Code, string Name, GeoPoint? Place, long From, long? Until)
{
    /// <summary>Places are given to a minute of arc, so this loses nothing.</summary>
    private const int DecimalsOfDegree = 4;

    /// <summary>Null if the text is no such row.</summary>
    public static StationPeriod? Parse(string text)
    {
        if (Row().Match(text) is not { Success: true } row)
            return null;

        string Cell(string name) => row.Groups[name].Value;
        double latitude = Degrees(Cell("lat"));
        double longitude = Degrees(Cell("lon"));
        GeoPoint? place = latitude == 0 || longitude == 0 ? null : new GeoPoint(longitude, latitude);

        // A part that is not known is written as nines, which already make an end the latest possible.
        long? until = Cell("until") == "" ? null : long.Parse(Cell("until"));
        return new StationPeriod(int.Parse(Cell("code")), Cell("name").Trim(), place, Earliest(Cell("from")), until);
    }

    public bool Holds(long stamp) => stamp >= From && (Until is null || stamp <= Until);

    private static double Degrees(string packed) =>
        Math.Round(int.Parse(packed[..^2]) + int.Parse(packed[^2..]) / 60.0, DecimalsOfDegree);

    private static long Earliest(string stamp)
    {
        if (stamp == "" || stamp.StartsWith("9999", StringComparison.Ordinal))
            return 0;

        var parts = stamp[4..].Chunk(2).Select(part => part is ['9', '9'] ? "00" : new string(part));
        return long.Parse(stamp[..4] + string.Concat(parts));
    }

    [GeneratedRegex(
        @"^(?<code>[0-9]{7})\t(?<name>[^\t]*)\t(?<lat>[0-8][0-9][0-5][0-9])\t(?<lon>[01][0-9]{2}[0-5][0-9])"
            + @"\t(?<from>[0-9]{12})?(\t(?<until>[0-9]{12})?)?\s*$"
    )]
    private static partial Regex Row();
}
