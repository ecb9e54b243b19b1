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
///
/// A prior on the mean moves b by d and leaves it the variance k, where it had 1. With m = g - Qᵀv,
///     estimate = vᵀr + gᵀb + m d
///     variance = sill - |v|² + k m²
/// </code>
/// </remarks>
/// <param name="data">All stations.</param>
/// <param name="size">How many of them it is built for.</param>
/// <param name="fitsDrift">If not, F is the constant alone.</param>
internal sealed class KrigingSystem(Observations data, int size, bool fitsDrift = true)
{
    private const int Lanes = PanelRow.Lanes;

    // z and F are whitened together, in these lanes of one panel.
    private const int ValueLane = 0;
    private const int ConstantLane = 1;
    public const int FirstDriftLane = 2;

    // The rows of a target's sums: |v|², vᵀr, and each element of Qᵀv.
    public const int SquaresRow = 0;
    public const int ResidualRow = 1;
    public const int FirstTrendRow = 2;

    // As shares of the sill: the least pivot that is trusted, what is added to the diagonal otherwise, and the variance
    // that is only rounding.
    private const double LeastPivotShare = 1e-10;
    private const double JitterShare = 1e-6;
    private const double RoundingShare = 1e-13;

    private readonly int driftTerms = fitsDrift ? data.Drift.Length : 0;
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

    /// <summary>What is known of the mean beforehand. F must be the constant alone.</summary>
    public Estimate? MeanPrior { get; init; }

    /// <summary>The constant's coefficient. F must be the constant alone.</summary>
    public Estimate Mean =>
        new(
            data.Mean + (trendCoordinates[0] + Update.Shift) / trend.R(0, 0),
            Update.Variance / Math.Pow(trend.R(0, 0), 2)
        );

    /// <summary>Is heeded every 32 stations or targets.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the share that is done of a factorisation, or of a leave-one-out.</summary>
    public IProgress<double>? Progress { get; init; }

    public ReadOnlySpan<int> Stations => covariances.Stations;

    /// <summary>L.</summary>
    public Cholesky Factor => factor;

    /// <summary>d and k.</summary>
    public MeanUpdate Update { get; private set; } = MeanUpdate.None;

    /// <summary>r.</summary>
    public ReadOnlySpan<double> Residuals => residual;

    /// <summary>The logarithms of L's diagonal.</summary>
    public IEnumerable<double> LogPivots => Enumerable.Range(0, size).Select(factor.LogPivot);

    /// <summary>The constant, and each drift that varies over these stations.</summary>
    public int Terms => trend.Count;

    public int SumRows => FirstTrendRow + Terms;

    public KrigingNotes Notes
    {
        get
        {
            var notes = KrigingNotes.None;
            if (jitter > 0)
                notes |= KrigingNotes.Stabilized;
            if (keptDrift.Count < driftTerms)
                notes |= KrigingNotes.DriftDropped;
            return notes;
        }
    }

    /// <summary>log |K| + log |FᵀK⁻¹F|.</summary>
    public double LogDeterminants =>
        factor.LogDeterminant + 2 * Enumerable.Range(0, Terms).Sum(k => Math.Log(trend.R(k, k)));

    /// <summary>|r|².</summary>
    public double ResidualSquares => OrthonormalBasis.Dot(residual, residual);

    public ReadOnlySpan<double> Q(int column) => trend.Q(column);

    public (double X, double Y) PlaceOf(int row) => covariances.PlaceOf(row);

    /// <summary>c, for some of the rows.</summary>
    public StationCovariances CovariancesOf(int[] rows)
    {
        var some = new StationCovariances(data, rows.Length);
        some.Reset(covariances.Variogram, Array.ConvertAll(rows, row => Stations[row]), jitter);
        return some;
    }

    /// <summary>Builds the system, adding to the diagonal if it is too near singular.</summary>
    public void Build(Variogram model, ReadOnlySpan<int> chosen)
    {
        if (TryBuild(model, chosen))
            return;
        if (!TryBuild(model, chosen, JitterShare * model.Variance))
            throw new ArgumentException($"{model} is not a valid covariance.", nameof(model));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBuild(Variogram model, ReadOnlySpan<int> chosen, double extraDiagonal = 0)
    {
        sill = model.Variance;
        jitter = extraDiagonal;
        covariances.Reset(model, chosen, jitter);
        if (!factor.TryFactor(WriteColumns, LeastPivotShare * sill, scratchPanel))
            return false;

        var cells = PanelRow.Flatten(scratchPanel);
        WriteValuesAndTrend(cells);
        factor.Solve(scratchPanel);
        FitTrend(cells);
        if (MeanPrior is { } prior)
            Update = MeanUpdate.From(prior.Value - data.Mean, prior.Variance, trendCoordinates[0], trend.R(0, 0));
        return true;
    }

    /// <summary>Estimates the chosen targets, 32 at a time, each into its own place in the results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(Targets targets, ReadOnlySpan<int> chosen, Span<Estimate> results, Span<PanelRow> panel)
    {
        Span<double> x = stackalloc double[Lanes];
        Span<double> y = stackalloc double[Lanes];
        Span<PanelRow> sums = stackalloc PanelRow[SumRows];
        Span<PanelRow> drifts = stackalloc PanelRow[covariances.DriftsNeeded];
        var anisotropy = covariances.Variogram.Anisotropy;

        for (int first = 0; first < chosen.Length; first += Lanes)
        {
            Cancellation.ThrowIfCancellationRequested();
            var batch = chosen.Slice(first, Math.Min(Lanes, chosen.Length - first));
            for (int lane = 0; lane < batch.Length; lane++)
                (x[lane], y[lane]) = anisotropy.Stretch(targets.Easting[batch[lane]], targets.Northing[batch[lane]]);

            PanelRow.Gather(targets.Drift, batch, drifts);
            covariances.WriteForPlaces(x, y, drifts, batch.Length, panel);
            Whiten(panel, sums);
            Combine(targets, batch, sums, results);
        }
    }

    /// <summary>The sums of up to 32 stretched places, for a covariance that does not depend on the drifts.</summary>
    public void SumsAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<PanelRow> sums)
    {
        using var panels = new PanelSet(Lanes, size);
        covariances.WriteForPlaces(x, y, drifts: [], Lanes, panels[0]);
        Whiten(panels[0], sums);
    }

    /// <summary>Turns each lane's c into v, and gives its sums.</summary>
    public void Whiten(Span<PanelRow> panel, Span<PanelRow> sums, int zeroRows = 0)
    {
        factor.Solve(panel, zeroRows);
        sums[ResidualRow] = PanelRow.Dot(residual, panel);
        sums[SquaresRow] = PanelRow.SumOfSquares(panel);
        for (int k = 0; k < Terms; k++)
            sums[FirstTrendRow + k] = PanelRow.Dot(trend.Q(k), panel);
    }

    /// <summary>Estimates up to 32 targets from their sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(Targets targets, ReadOnlySpan<int> batch, Span<PanelRow> sums, Span<Estimate> results)
    {
        Span<double> g = stackalloc double[Terms];
        var sumCells = PanelRow.Flatten(sums);
        for (int lane = 0; lane < batch.Length; lane++)
        {
            SolveTrendTerms(targets, batch[lane], g);
            results[batch[lane]] = EstimateInLane(sumCells, lane, g);
        }
    }

    /// <summary>The estimate of a row's station that misses its value by an error, which holds its own noise.</summary>
    public Estimate LeftOut(int row, double error, double errorVariance)
    {
        int station = Stations[row];
        double variance = errorVariance - data.ErrorVariance[station] - jitter;
        return new Estimate(data.Values[station] - error, WithoutRounding(variance));
    }

    /// <summary>
    /// Replaces each lane x by P x, with P as in <see cref="LeftOutStations"/>.
    /// F must be the constant alone.
    /// </summary>
    public void MultiplyByPrecision(Span<PanelRow> panel)
    {
        factor.Solve(panel);
        Unwhiten(panel, g: 0);
    }

    /// <summary>
    /// Replaces the v that <see cref="Predict"/> has left in each lane by the stations' weights. F must be the constant
    /// alone.
    /// </summary>
    public void TurnIntoWeights(Span<PanelRow> panel) => Unwhiten(panel, g: 1 / trend.R(0, 0));

    /// <summary>A variance that is only rounding, as on a station, becomes exactly 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WithoutRounding(double variance) =>
        variance < Math.Max(RoundingShare * sill, 100 * Kriger.LeastSill) ? 0 : variance;

    /// <summary>Replaces each lane v by L⁻ᵀ(v + Q (g - Qᵀv)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Unwhiten(Span<PanelRow> panel, double g)
    {
        var q = trend.Q(0);
        PanelRow misfit = default;
        PanelRow.Flatten(ref misfit).Fill(g);
        misfit.Subtract(PanelRow.Dot(q, panel));
        for (int i = 0; i < size; i++)
            panel[i].AddMultiple(q[i], misfit);
        factor.SolveTransposed(panel);
    }

    private void WriteColumns(int first, Span<PanelRow> panel)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(Math.Pow((double)panel.Length / size, 3));
        covariances.WriteColumns(first, panel);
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
        var stations = Stations;
        cells.Clear();
        for (int i = 0; i < size; i++)
        {
            var row = cells.Slice(i * Lanes, Lanes);
            row[ValueLane] = data.Values[stations[i]] - data.Mean;
            row[ConstantLane] = 1;
            for (int term = 0; term < driftTerms; term++)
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
        for (int term = 0; term < driftTerms; term++)
        {
            CopyLane(whitened, FirstDriftLane + term, scratchColumn);
            if (trend.Add(scratchColumn))
                keptDrift.Add(term);
        }

        CopyLane(whitened, ValueLane, residual);
        trend.Project(residual, trendCoordinates);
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
            value += g[k] * trendCoordinates[k] + misfit * Update.Shift;
            variance += Update.Variance * misfit * misfit;
        }

        return new Estimate(data.Mean + value, WithoutRounding(variance));
    }
}
