using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Universal kriging on a set of stations, as generalized least squares. It can be built again for other stations.
/// Once built, it may predict on several threads.
/// </summary>
/// <remarks>
/// <code>
/// The stations have values z, covariances K, and trend terms F: a constant and each drift.
///     K = L Lᵀ            multiplying by L⁻¹ "whitens": it leaves the stations uncorrelated
///     L⁻¹F = Q R          the whitened trend, in orthonormal columns Q
///     L⁻¹z = Q b + r      the whitened values, as trend and residual
///
/// A target has covariances c with the stations, and trend terms f. With v = L⁻¹c and g = R⁻ᵀf,
///     estimate = vᵀr + gᵀb
///     variance = sill - |v|² + |g - Qᵀv|²
/// </code>
/// </remarks>
internal sealed class KrigingSystem(Observations data, int size)
{
    private const int Lanes = PanelRow.Lanes;

    // z and F are whitened together, in these lanes of one panel.
    private const int ValueLane = 0;
    private const int ConstantLane = 1;
    public const int FirstDriftLane = 2;

    // The rows in which Whiten gives vᵀr, |v|², and each element of Qᵀv.
    private const int ResidualRow = 0;
    private const int SquaresRow = 1;
    private const int FirstTrendRow = 2;

    // As shares of the sill: the least pivot that is trusted, what is added to the diagonal otherwise, and the variance
    // that is only rounding.
    private const double LeastPivotShare = 1e-10;
    private const double JitterShare = 1e-6;
    private const double RoundingShare = 1e-13;

    /// <summary>A station alone determines a term if the trend leaves it less of its precision than this.</summary>
    private const double LeastPrecisionShare = 1e-10;

    private readonly int[] stations = new int[size];
    private readonly StationCovariances covariances = new(data, size); // K and c
    private readonly Cholesky factor = new(size); // L
    private readonly OrthonormalBasis trend = new(size, data.Drift.Length + 1); // Q and R
    private readonly double[] trendCoordinates = new double[data.Drift.Length + 1]; // b
    private readonly double[] residual = new double[size]; // r
    private readonly List<int> keptDrift = [];
    private readonly PanelRow[] scratchPanel = new PanelRow[size];
    private readonly double[] scratchColumn = new double[size];
    private double sill;
    private double jitter;

    /// <summary>The constant, and each drift that varies over these stations.</summary>
    public int Terms => trend.Count;

    public KrigingNotes Notes
    {
        get
        {
            var notes = KrigingNotes.None;
            if (jitter > 0)
                notes |= KrigingNotes.Stabilized;
            if (keptDrift.Count < data.Drift.Length)
                notes |= KrigingNotes.DriftDropped;
            return notes;
        }
    }

    /// <summary>log |K| + log |FᵀK⁻¹F|.</summary>
    public double LogDeterminants =>
        factor.LogDeterminant + 2 * Enumerable.Range(0, Terms).Sum(k => Math.Log(trend.R(k, k)));

    /// <summary>|r|².</summary>
    public double ResidualSquares => OrthonormalBasis.Dot(residual, residual);

    /// <summary>Builds the system, adding to the diagonal if it is too near singular.</summary>
    public void Build(Variogram model, ReadOnlySpan<int> chosen)
    {
        if (TryBuild(model, chosen))
            return;
        if (!TryBuild(model, chosen, JitterShare * model.Sill))
            throw new ArgumentException($"{model} is not a valid covariance.", nameof(model));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBuild(Variogram model, ReadOnlySpan<int> chosen, double extraDiagonal = 0)
    {
        sill = model.Sill;
        jitter = extraDiagonal;
        chosen.CopyTo(stations);
        covariances.Reset(model, stations, jitter);
        if (!factor.TryFactor(covariances.WriteColumns, LeastPivotShare * sill, scratchPanel))
            return false;

        var cells = PanelRow.Flatten(scratchPanel);
        WriteValuesAndTrend(cells);
        factor.Solve(scratchPanel);
        FitTrend(cells);
        return true;
    }

    /// <summary>Estimates the chosen targets, 32 at a time, each into its own place in the results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(Targets targets, ReadOnlySpan<int> chosen, Span<Estimate> results, Span<PanelRow> panel)
    {
        Span<double> x = stackalloc double[Lanes];
        Span<double> y = stackalloc double[Lanes];
        Span<double> g = stackalloc double[Terms];
        Span<PanelRow> sums = stackalloc PanelRow[FirstTrendRow + Terms];
        var sumCells = PanelRow.Flatten(sums);
        var anisotropy = covariances.Variogram.Anisotropy;

        for (int first = 0; first < chosen.Length; first += Lanes)
        {
            var batch = chosen.Slice(first, Math.Min(Lanes, chosen.Length - first));
            for (int lane = 0; lane < batch.Length; lane++)
                (x[lane], y[lane]) = anisotropy.Stretch(targets.Easting[batch[lane]], targets.Northing[batch[lane]]);

            covariances.WriteForPlaces(x, y, batch.Length, panel);
            Whiten(panel, sums);

            for (int lane = 0; lane < batch.Length; lane++)
            {
                SolveTrendTerms(targets, batch[lane], g);
                results[batch[lane]] = EstimateInLane(sumCells, lane, g);
            }
        }
    }

    /// <summary>
    /// Each station from the others, in closed form (Dubrule 1983). With P = K⁻¹ less its part along the trend, the
    /// error is (P z)ᵢ / Pᵢᵢ and its variance 1 / Pᵢᵢ. None for a station that alone determines a drift term.
    /// </summary>
    public Estimate[] LeaveOneOut()
    {
        var results = new Estimate[size];
        var panel = new PanelRow[size];
        var sums = new PanelRow[FirstTrendRow + Terms];
        for (int first = 0; first < size; first += Lanes)
        {
            // With the i-th unit vector in place of c, (P z)ᵢ = vᵀr and Pᵢᵢ = |v|² - |Qᵀv|².
            int count = Math.Min(Lanes, size - first);
            Array.Clear(panel);
            for (int lane = 0; lane < count; lane++)
                PanelRow.Flatten(ref panel[first + lane])[lane] = 1;

            Whiten(panel, sums, zeroRows: first);
            for (int lane = 0; lane < count; lane++)
                results[first + lane] = LeftOutInLane(PanelRow.Flatten(sums), lane, stations[first + lane]);
        }

        return results;
    }

    private static void CopyLane(ReadOnlySpan<double> cells, int lane, Span<double> column)
    {
        for (int i = 0; i < column.Length; i++)
            column[i] = cells[i * Lanes + lane];
    }

    /// <summary>Writes z, less its mean, and F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteValuesAndTrend(Span<double> cells)
    {
        cells.Clear();
        for (int i = 0; i < size; i++)
        {
            var row = cells.Slice(i * Lanes, Lanes);
            row[ValueLane] = data.Values[stations[i]] - data.Mean;
            row[ConstantLane] = 1;
            for (int term = 0; term < data.Drift.Length; term++)
                row[FirstDriftLane + term] = data.Standardize(term, data.Drift[term][stations[i]]);
        }
    }

    /// <summary>Finds Q, R, b and r from the whitened z and F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FitTrend(ReadOnlySpan<double> whitened)
    {
        trend.Clear();
        CopyLane(whitened, ConstantLane, scratchColumn);
        trend.Add(scratchColumn);

        keptDrift.Clear();
        for (int term = 0; term < data.Drift.Length; term++)
        {
            CopyLane(whitened, FirstDriftLane + term, scratchColumn);
            if (trend.Add(scratchColumn))
                keptDrift.Add(term);
        }

        CopyLane(whitened, ValueLane, residual);
        trend.Project(residual, trendCoordinates);
    }

    /// <summary>Turns each lane's c into v, and gives vᵀr, |v|² and Qᵀv.</summary>
    private void Whiten(Span<PanelRow> panel, Span<PanelRow> sums, int zeroRows = 0)
    {
        factor.Solve(panel, zeroRows);
        sums[ResidualRow] = PanelRow.Dot(residual, panel);
        sums[SquaresRow] = PanelRow.SumOfSquares(panel);
        for (int k = 0; k < Terms; k++)
            sums[FirstTrendRow + k] = PanelRow.Dot(trend.Q(k), panel);
    }

    /// <summary>g = R⁻ᵀf, by forward substitution. The first element of f is the constant, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SolveTrendTerms(Targets targets, int target, Span<double> g)
    {
        g[0] = 1 / trend.R(0, 0);
        for (int k = 1; k < g.Length; k++)
        {
            int term = keptDrift[k - 1];
            double rest = data.Standardize(term, targets.Drift[term][target]);
            for (int before = 0; before < k; before++)
                rest -= trend.R(before, k) * g[before];
            g[k] = rest / trend.R(k, k);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Estimate EstimateInLane(ReadOnlySpan<double> sums, int lane, ReadOnlySpan<double> g)
    {
        double value = sums[ResidualRow * Lanes + lane];
        double variance = sill - sums[SquaresRow * Lanes + lane];
        for (int k = 0; k < g.Length; k++)
        {
            double misfit = g[k] - sums[(FirstTrendRow + k) * Lanes + lane];
            value += g[k] * trendCoordinates[k];
            variance += misfit * misfit;
        }

        return new Estimate(data.Mean + value, WithoutRounding(variance));
    }

    private Estimate LeftOutInLane(ReadOnlySpan<double> sums, int lane, int station)
    {
        double squares = sums[SquaresRow * Lanes + lane];
        double precision = squares;
        for (int k = 0; k < Terms; k++)
            precision -= Math.Pow(sums[(FirstTrendRow + k) * Lanes + lane], 2);

        if (!(precision > LeastPrecisionShare * squares))
            return Estimate.None;

        double error = sums[ResidualRow * Lanes + lane] / precision;
        double variance = 1 / precision - data.ErrorVariance[station] - jitter;
        return new Estimate(data.Values[station] - error, WithoutRounding(variance));
    }

    /// <summary>A variance that is only rounding, as on a station, becomes exactly 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WithoutRounding(double variance) =>
        variance < Math.Max(RoundingShare * sill, 100 * Kriger.LeastSill) ? 0 : variance;
}
