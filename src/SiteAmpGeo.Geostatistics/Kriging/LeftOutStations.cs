using static SiteAmpGeo.Geostatistics.KrigingSystem;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Each station of a system from the others, in closed form (Dubrule 1983). With P = K⁻¹ less its part along the trend,
/// the error is (P z)ᵢ / Pᵢᵢ and its variance 1 / Pᵢᵢ. The symbols are those of <see cref="KrigingSystem"/>.
/// </summary>
internal sealed class LeftOutStations(KrigingSystem system)
{
    private const int Lanes = PanelRow.Lanes;

    /// <summary>A station alone determines a term if the trend leaves it less of its precision than this.</summary>
    private const double LeastPrecisionShare = 1e-10;

    /// <summary>In the order of the system's rows. None for a station that alone determines a drift term.</summary>
    public Estimate[] Estimates() => ForUnitVectors(LeftOutInLane);

    /// <summary>(P z)ᵢ and Pᵢᵢ for each row.</summary>
    public (double OfValues, double Own)[] Precisions() =>
        ForUnitVectors((sums, lane, _) => (sums[ResidualRow * Lanes + lane], PrecisionInLane(sums, lane)));

    /// <summary>Whitens each row's unit vector, and reads its sums, lane and row.</summary>
    private T[] ForUnitVectors<T>(Func<ReadOnlySpan<double>, int, int, T> read)
    {
        int size = system.Stations.Length;
        var results = new T[size];
        var panel = PanelRow.Allocate(size);
        var sums = new PanelRow[system.SumRows];
        for (int first = 0; first < size; first += Lanes)
        {
            system.Cancellation.ThrowIfCancellationRequested();

            // With the i-th unit vector in place of c, (P z)ᵢ = vᵀr and Pᵢᵢ = |v|² - |Qᵀv|².
            int count = PanelRow.WriteUnitVectors(panel, first);
            system.Whiten(panel, sums, zeroRows: first);
            for (int lane = 0; lane < count; lane++)
                results[first + lane] = read(PanelRow.Flatten(sums), lane, first + lane);
            system.Progress?.Report(1 - Math.Pow(1 - (double)(first + count) / size, 3));
        }

        return results;
    }

    private double PrecisionInLane(ReadOnlySpan<double> sums, int lane)
    {
        double precision = sums[SquaresRow * Lanes + lane];
        for (int k = 0; k < system.Terms; k++)
            precision -= system.Update.Variance * Math.Pow(sums[(FirstTrendRow + k) * Lanes + lane], 2);
        return precision;
    }

    private Estimate LeftOutInLane(ReadOnlySpan<double> sums, int lane, int row)
    {
        double precision = PrecisionInLane(sums, lane);
        if (!(precision > LeastPrecisionShare * sums[SquaresRow * Lanes + lane]))
            return Estimate.None;

        double byPrior = sums[FirstTrendRow * Lanes + lane] * system.Update.Shift;
        double error = (sums[ResidualRow * Lanes + lane] - byPrior) / precision;
        return system.LeftOut(row, error, errorVariance: 1 / precision);
    }
}
