using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Measures the <see cref="ShapeError"/> from the misses of stations that were left out.</summary>
internal static class ShapeErrorMeter
{
    /// <summary>A band that fewer stations cover gets no row. The mark is our own.</summary>
    private const int FewestStations = 5;

    /// <summary>The tabled frequencies are 20 to a decade.</summary>
    private const int TabledCount = 35;

    /// <summary>A band's mean is taken over this many parts of each step between them.</summary>
    private const int PartsPerStep = 8;

    private const int FrequencyDigits = 3;

    /// <summary>A spectrum that reaches within 3 % of a frequency is taken to cover it.</summary>
    private const double EndTolerance = 1.03;

    private static readonly double[] Tabled = TabledFrequencies();

    /// <summary>A row for each tabled frequency, and then for the band between each two.</summary>
    public static Table Measure(Stations stations, Variant variant, RunContext context)
    {
        var curves = stations.Ground.Each(context, row => CurveOf(stations.Observed[row], variant, row));

        List<Row> rows = [];
        for (int steps = 0; steps < Tabled.Length; steps++)
        {
            for (int first = 0; first + steps < Tabled.Length; first++)
            {
                var band = new FrequencyBand(Tabled[first], Tabled[first + steps]);
                var misses = curves.Select(curve => curve.Over(first, steps)).Where(miss => miss.IsKnown).ToList();
                if (misses.Count >= FewestStations)
                    rows.Add(RowOf(band, misses));
            }
        }

        return new Table([
            new Column(ShapeError.FromColumn, rows.Select(row => row.Band.Low)),
            new Column(ShapeError.ToColumn, rows.Select(row => row.Band.High)),
            new Column(ShapeError.DeviationColumn, rows.Select(row => row.Shape)),
            new Column("alf_ra_sd_log10", rows.Select(row => row.Level)),
            new Column("rms_log10", rows.Select(row => row.Whole)),
            new Column("stations", rows.Select(row => row.Stations)),
        ]);
    }

    private static Row RowOf(FrequencyBand band, List<LogMiss> misses)
    {
        double whole = Math.Sqrt(misses.Average(miss => miss.Residual * miss.Residual));
        double level = Math.Sqrt(misses.Average(miss => miss.Deviation * miss.Deviation));
        return new Row(band, Unexplained(whole, level, misses.Count), level, whole, misses.Count);
    }

    /// <summary>
    /// The whole error less that of Alf and Ra, in variance, so that theirs is not counted twice. The whole is itself
    /// measured on so many stations only, and is first widened by Student's t over the normal's 1.96.
    /// </summary>
    private static double Unexplained(double whole, double level, int stations)
    {
        double widened = whole * Student.T95(freedom: stations) / Band.Z95;
        return Math.Sqrt(Math.Max(0, widened * widened - level * level));
    }

    private static double[] TabledFrequencies()
    {
        var (low, high) = SpectrumShape.ValidBand;
        var exact = Frequencies.LogSpaced(low, high, TabledCount).Values;
        return [.. exact.Select(frequency => Numeral.Round(frequency, FrequencyDigits))];
    }

    private static MissCurve CurveOf(Spectrum observed, Variant variant, int row)
    {
        LogMiss At(double frequency)
        {
            double nearest = Math.Clamp(frequency, observed.Frequencies[0], observed.Frequencies[^1]);
            bool isCovered = Math.Abs(Math.Log(frequency / nearest)) <= Math.Log(EndTolerance);
            double amplitude = isCovered ? observed.At(nearest) : double.NaN;
            double residual = Math.Log10(amplitude / variant.Amplitude(row, frequency));
            return new LogMiss(residual, variant.Deviation(row, frequency));
        }

        var inSteps = Tabled.Zip(Tabled.Skip(1), (low, high) => LogMiss.Mean([.. PartsOf(low, high).Select(At)]));
        return new MissCurve([.. Tabled.Select(At)], [.. inSteps]);
    }

    /// <summary>The middles of equal parts in log frequency.</summary>
    private static IEnumerable<double> PartsOf(double low, double high) =>
        Enumerable.Range(0, PartsPerStep).Select(part => low * Math.Pow(high / low, (part + 0.5) / PartsPerStep));

    /// <summary>log10 of observed over corrected, and the deviation that Alf and Ra give it.</summary>
    private readonly record struct LogMiss(double Residual, double Deviation)
    {
        public bool IsKnown => double.IsFinite(Residual) && double.IsFinite(Deviation);

        public static LogMiss Mean(LogMiss[] misses) =>
            new(misses.Average(miss => miss.Residual), misses.Average(miss => miss.Deviation));
    }

    /// <summary>One station's misses: at each tabled frequency, and their mean over each step to the next.</summary>
    private sealed record MissCurve(LogMiss[] AtFrequencies, LogMiss[] InSteps)
    {
        public LogMiss Over(int first, int steps) =>
            steps == 0 ? AtFrequencies[first] : LogMiss.Mean(InSteps[first..(first + steps)]);
    }

    private sealed record Row(FrequencyBand Band, double Shape, double Level, double Whole, int Stations);
}
