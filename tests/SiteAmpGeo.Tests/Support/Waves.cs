namespace SiteAmpGeo.Tests;

/// <summary>Made-up records, as the text of files.</summary>
internal static class Waves
{
    private const int SamplesPerSecond = 100;
    private const double Interval = 1.0 / SamplesPerSecond;
    private const int CountsPerGal = 1000;
    private const int CountsPerLine = 8;

    /// <summary>A header's value that is left out. It keeps the spaces before it safe from editors.</summary>
    private const string Blank = "";

    /// <summary>Plain columns of time and some components.</summary>
    public static string Columns(string header, double interval, int count, Func<double, double[]> at)
    {
        List<string> lines = [$"time,{header}"];
        for (int i = 0; i < count; i++)
        {
            double time = i * interval;
            double[] cells = [Math.Round(time, 6), .. at(time)];
            lines.Add(string.Join(',', cells));
        }
        return string.Join('\n', lines);
    }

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
        int duration = seconds ?? gal.Length / SamplesPerSecond;
        string header = $"""
            Origin Time       2030/01/02 03:{minute:00}:00
            Lat.              35
            Long.             135.5
            Depth. (km)       10
            Mag.              {magnitude}
            Station Code      {station}
            Station Lat.      35
            Station Long.     {longitude}
            Station Height(m) 5
            Record Time       2030/01/02 03:{minute:00}:25
            Sampling Freq(Hz) 100Hz
            Duration Time(s)  {duration}
            Dir.              {direction}
            Scale Factor      2000(gal)/2000000
            Max. Acc. (gal)   {Blank}
            Last Correction   {Blank}
            Memo.             SYNTHETIC
            """;
        var lines = gal.Chunk(CountsPerLine).Select(KnetLine);
        return string.Join('\n', lines.Prepend(header));
    }

    /// <summary>A Ricker pulse of 1 Hz and height 100, over 40 s.</summary>
    public static double[] Pulse(double delay, double scale = 1)
    {
        var samples = new double[40 * SamplesPerSecond];
        for (int i = 0; i < samples.Length; i++)
        {
            double square = Math.Pow(Math.PI * (i * Interval - delay), 2);
            samples[i] = 100 * scale * (1 - 2 * square) * Math.Exp(-square);
        }
        return samples;
    }

    private static string KnetLine(double[] gal)
    {
        var counts = gal.Select(value => Math.Round(CountsPerGal * value));
        return string.Concat(counts.Select(count => $"{count, 8} "));
    }
}
