namespace SiteAmpGeo.Tests;

/// <summary>Made-up waveforms as a logger's files give them, and tables typed as text.</summary>
internal static class Field
{
    public const double Interval = 0.01;

    /// <summary>When the records of <see cref="Waves.Knet"/> start.</summary>
    public static DateTimeOffset Epoch { get; } = new(2030, 1, 2, 3, 0, 10, TimeSpan.FromHours(9));

    public static Waveform Wave(string channel, IEnumerable<double> samples, double start = 0, string file = "a.mseed")
    {
        string component = channel[^1] switch
        {
            'N' => "NS",
            'E' => "EW",
            'Z' => "UD",
            '3' => channel,
            var number => $"H{number}",
        };
        return new Waveform("STA", component, Interval, samples)
        {
            Channel = channel,
            Start = Epoch.AddSeconds(start),
            Source = file,
        };
    }

    /// <summary>Gaussian, by Box and Muller.</summary>
    public static double[] Noise(double seconds, int seed = 1, double size = 1)
    {
        var random = new Random(seed);
        double Draw() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());
        return [.. Enumerable.Range(0, (int)Math.Round(seconds / Interval)).Select(_ => size * Draw())];
    }

    /// <summary>Faint noise, with a Ricker pulse of 1 Hz at each time.</summary>
    public static double[] Pulses(double seconds, params (double Time, double Height)[] pulses)
    {
        double[] samples = Noise(seconds, size: 1e-3);
        foreach (var (time, height) in pulses)
        {
            for (int i = 0; i < samples.Length; i++)
            {
                double square = Math.Pow(Math.PI * (i * Interval - time), 2);
                samples[i] += height * (1 - 2 * square) * Math.Exp(-square);
            }
        }
        return samples;
    }

    public static Table Table(string header, params string[] rows)
    {
        string? Cell(string row, int column) => row.Split(',')[column] is { Length: > 0 } text ? text : null;
        return new(header.Split(',').Select((name, column) => new Column(name, rows.Select(row => Cell(row, column)))));
    }
}
