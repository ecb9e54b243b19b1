namespace SiteAmpGeo.IO;

/// <summary>A hypocentre record (震源レコード) of JMA's bulletin.</summary>
internal sealed record Hypocentre
{
    /// <summary>The last column before the region's name, whose width depends on the encoding.</summary>
    private const int FixedColumns = 68;

    /// <summary>A hundredth of a minute is 0.00017 degree.</summary>
    private const int DecimalsOfDegree = 5;

    private Hypocentre(BulletinLine line)
    {
        Kind = line[1];
        Time = BulletinTime.Of(line);

        // The record ends with the region, the number of stations and the flag.
        var tail = line.Text.AsSpan(FixedColumns).TrimEnd();
        Flag = tail is [.., var last] && char.IsAsciiLetter(last) ? last : null;
        var beforeFlag = Flag is null ? tail : tail[..^1];
        var beforeCount = beforeFlag.TrimEnd("0123456789");
        Region = beforeCount.Trim().ToString();
        Stations = int.TryParse(beforeFlag[beforeCount.Length..], out int count) ? count : null;

        // In the place of a hypocentre that it could not determine, JMA writes that of a station.
        bool isSubstitute = Flag is 'N' or 'H' or 'D' or 'M' || line[60] == '8';
        if (isSubstitute)
            return;

        Epicentre = EpicentreOf(line);
        DepthKm = line.Digits(45, 49, "depth") / 100;
        IsDepthFree = line[60] == '1' || line[49] != ' ';

        BulletinMagnitude?[] magnitudes = [BulletinMagnitude.At(line, 53), BulletinMagnitude.At(line, 56)];
        Mj = Array.Find(magnitudes, magnitude => magnitude is { IsMj: true });
        OtherMagnitude = Array.Find(magnitudes, magnitude => magnitude is { IsMj: false });
    }

    /// <summary>A for a lone earthquake, B for one of a swarm, D for one of a set that lie far apart.</summary>
    public char Kind { get; }

    public BulletinTime Time { get; }

    /// <summary>Who determined it, and how well: K is JMA's own, and S is for reference only.</summary>
    public char? Flag { get; }

    public string Region { get; }

    /// <summary>How many felt it. Only the first hypocentre of an event says.</summary>
    public int? Stations { get; }

    /// <summary>Null if it was not determined.</summary>
    public GeoPoint? Epicentre { get; }

    public double DepthKm { get; } = double.NaN;

    /// <summary>It was solved for, and neither fixed nor searched in steps.</summary>
    public bool IsDepthFree { get; }

    public BulletinMagnitude? Mj { get; }

    public BulletinMagnitude? OtherMagnitude { get; }

    public static Hypocentre Of(BulletinLine line) =>
        line.Text.Length >= FixedColumns ? new Hypocentre(line) : throw line.Fault("the hypocentre is cut short.");

    private static GeoPoint? EpicentreOf(BulletinLine line)
    {
        double latitude = Angle(line, 22, 24, "latitude", most: 90);
        double longitude = Angle(line, 33, 36, "longitude", most: 360);
        return double.IsNaN(latitude) || double.IsNaN(longitude) ? null : new GeoPoint(longitude, latitude);
    }

    /// <summary>Degrees with their sign, and in the next four columns hundredths of a minute, if known.</summary>
    private static double Angle(BulletinLine line, int first, int last, string what, double most)
    {
        int minus = line.Field(first, last).IndexOf('-');
        double degrees = line.Digits(first + minus + 1, last, what);
        double hundredths = line.Digits(last + 1, last + 4, what);
        double minutes = double.IsNaN(hundredths) ? 0 : hundredths / 100;
        double size = Math.Round(degrees + minutes / 60, DecimalsOfDegree);
        if (minutes > 60 || size > most)
            throw line.Unreadable(first, last + 4, what);
        return minus < 0 ? size : -size;
    }
}
