namespace SiteAmpGeo.Tests;

/// <summary>Made-up records, as the text of files.</summary>
internal static class Waves
{
    /// <summary>Plain columns of time and some components.</summary>
    public static string Columns(string header, double interval, int count, Func<double, double[]> at) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, count)
                .Select(i => $"{Math.Round(i * interval, 6)},{string.Join(',', at(i * interval))}")
                .Prepend($"time,{header}")
        );

    /// <summary>A K-NET file at 100 Hz, in which a count is a thousandth of a gal.</summary>
    public static string Knet(
        double[] gal,
        string direction = "N-S",
        string station = "SYN001",
        double longitude = 135,
        double magnitude = 5.5,
        int minute = 0,
        int? seconds = null
    )
    {
        (string, object)[] header =
        [
            ("Origin Time", $"2030/01/02 03:{minute:00}:00"),
            ("Lat.", 35),
            ("Long.", 135.5),
            ("Depth. (km)", 10),
            ("Mag.", magnitude),
            ("Station Code", station),
            ("Station Lat.", 35),
            ("Station Long.", longitude),
            ("Station Height(m)", 5),
            ("Record Time", $"2030/01/02 03:{minute:00}:25"),
            ("Sampling Freq(Hz)", "100Hz"),
            ("Duration Time(s)", seconds ?? gal.Length / 100),
            ("Dir.", direction),
            ("Scale Factor", "2000(gal)/2000000"),
            ("Max. Acc. (gal)", ""),
            ("Last Correction", ""),
            ("Memo.", "SYNTHETIC"),
        ];
        return string.Join(
            '\n',
            header
                .Select(line => $"{line.Item1, -18}{line.Item2}")
                .Concat(
                    gal.Chunk(8).Select(row => string.Concat(row.Select(value => $"{Math.Round(1000 * value), 8} ")))
                )
        );
    }

    /// <summary>A Ricker pulse of 1 Hz and height 100, over 40 s.</summary>
    public static double[] Pulse(double delay, double scale = 1) =>
        [
            .. Enumerable
                .Range(0, 4000)
                .Select(i => Math.Pow(Math.PI * (i * 0.01 - delay), 2))
                .Select(square => 100 * scale * (1 - 2 * square) * Math.Exp(-square)),
        ];
}
