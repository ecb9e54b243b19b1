namespace SiteAmpGeo.IO;

/// <summary>JMA's code_p.dat, which says where the stations of its bulletin stood.</summary>
internal sealed class StationList
{
    private readonly List<StationPeriod> rows;

    /// <summary>The latest of each station's periods comes first.</summary>
    private readonly Dictionary<int, StationPeriod[]> byCode;

    private readonly Dictionary<(int Code, int? Period), BulletinStation> found = [];

    private StationList(string path, List<StationPeriod> rows)
    {
        Path = path;
        this.rows = rows;
        byCode = rows.OrderByDescending(row => row.From)
            .GroupBy(row => row.Code)
            .ToDictionary(periods => periods.Key, periods => periods.ToArray());
    }

    public string Path { get; }

    /// <summary>A browser numbers a second download, as in "code_p (1).dat".</summary>
    public static bool IsNamedSo(FileSpec file) =>
        file.Extension == ".dat" && file.Stem.StartsWith("code_p", StringComparison.OrdinalIgnoreCase);

    public static StationList Read(string path, ReadOptions options)
    {
        options.Opened(path);
        List<StationPeriod> rows = [];
        foreach (var (i, text) in TextFile.Read(path, options.Encoding).Split('\n').Index())
        {
            if (!string.IsNullOrWhiteSpace(text))
                rows.Add(StationPeriod.Parse(text) ?? throw NoStation(path, i + 1));
        }

        return rows.Count > 0 ? new StationList(path, rows) : throw NoStation(path, row: 1);
    }

    public bool IsCopyOf(StationList other) => rows.SequenceEqual(other.rows);

    /// <summary>The station as it was at a time. Each answer is made once, and shared.</summary>
    public BulletinStation At(int code, BulletinTime time)
    {
        var periods = byCode.GetValueOrDefault(code, []);
        int? period = IndexOfPeriod(periods, time.Stamp);
        if (found.TryGetValue((code, period), out var known))
            return known;

        var station = period is { } index ? InPeriod(periods[index], periods[0]) : OutOfPeriod(code, periods);
        found.Add((code, period), station);
        return station;
    }

    private static int? IndexOfPeriod(StationPeriod[] periods, long stamp)
    {
        for (int i = 0; i < periods.Length; i++)
        {
            if (periods[i].Holds(stamp))
                return i;
        }

        return null;
    }

    /// <summary>JMA gives a moved station a new number. Should a list keep the old one, the two still differ.</summary>
    private static BulletinStation InPeriod(StationPeriod period, StationPeriod latest)
    {
        string code = $"{period.Code:D7}";
        string id = period.Place == latest.Place ? code : $"{code}-until-{$"{period.Until ?? latest.From:D12}"[..8]}";
        return new BulletinStation(id, period.Name, period.Place, IsInPeriod: true);
    }

    /// <summary>Its place is known only if it has had just one.</summary>
    private static BulletinStation OutOfPeriod(int code, StationPeriod[] periods)
    {
        string? name = periods.FirstOrDefault()?.Name;
        if (periods.DistinctBy(period => period.Place).Count() > 1)
            return new BulletinStation($"{code:D7}-unplaced", name, Place: null, IsInPeriod: false);
        return new BulletinStation($"{code:D7}", name, periods.FirstOrDefault()?.Place, IsInPeriod: false);
    }

    private static BadInputException NoStation(string path, int row) =>
        new(
            $"{path}, row {row}: this is not a station's number, name, latitude, longitude, start and end, "
                + $"between tabs. Download code_p.zip again, from {Bulletin.Address}"
        );
}
