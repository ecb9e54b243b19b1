using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The paper's ⟨ ⟩, the mean over a station's records. Taken of logarithms, it is a geometric mean.</summary>
internal static class StationMeans
{
    /// <summary>Each station's mean. Its error comes from the scatter within all stations together.</summary>
    /// <param name="records">Tells whose each record is.</param>
    /// <param name="valueOfRecord">NaN for a record that has none.</param>
    public static LogEstimate[] Of(RecordTable records, Func<int, double> valueOfRecord)
    {
        var stations = new Sums[records.Stations.Length];
        for (int i = 0; i < records.Records.Length; i++)
        {
            double value = valueOfRecord(i);
            if (!double.IsNaN(value))
                stations[records.Records[i].Station].Add(value);
        }

        var (variance, freedom) = PooledVariance(stations);
        return Array.ConvertAll(stations, sums => Mean(sums, variance, freedom));
    }

    private static LogEstimate Mean(Sums sums, double variance, int freedom)
    {
        var mean = sums.Count == 0 ? Term.None : new Term(sums.Total / sums.Count, Math.Sqrt(variance / sums.Count));
        return LogEstimate.Of(mean, freedom);
    }

    private static (double Variance, int Freedom) PooledVariance(Sums[] stations)
    {
        double squaresAboutMeans = 0;
        int freedom = 0;
        foreach (var sums in stations.Where(sums => sums.Count > 0))
        {
            squaresAboutMeans += sums.Squares - sums.Total * sums.Total / sums.Count;
            freedom += sums.Count - 1;
        }

        return (Math.Max(0, squaresAboutMeans) / freedom, freedom);
    }

    private struct Sums
    {
        public int Count;
        public double Total;
        public double Squares;

        public void Add(double value)
        {
            Count++;
            Total += value;
            Squares += value * value;
        }
    }
}
