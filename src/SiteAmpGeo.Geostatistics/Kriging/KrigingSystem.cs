using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Universal kriging on a set of stations, as generalized least squares. With the covariance K = L Lᵀ, the whitened trend
/// L⁻¹F = Q R, and the whitened values L⁻¹z = Q b + r, a target with covariances c and trend f has v = L⁻¹c, g = R⁻ᵀf,
/// estimate vᵀr + gᵀb and variance sill - |v|² + |g - Qᵀv|².
/// It can be built again for other stations. Once built, it may predict on several threads.
/// </summary>
internal sealed class KrigingSystem(Observations data, int size)
{
    private const int Lanes = PanelRow.Lanes;

    /// <summary>As shares of the sill: the least pivot that is trusted, and what is added to the diagonal otherwise.</summary>
    private const double LeastPivot = 1e-10,
        Jitter = 1e-6;

    private readonly Cholesky factor = new(size);
    private readonly OrthonormalBasis trend = new(size, data.Drift.Length + 1);
    private readonly double[] x = new double[size + Lanes],
        y = new double[size + Lanes],
        residual = new double[size],
        column = new double[size];
    private readonly double[] coordinates = new double[data.Drift.Length + 1];
    private readonly int[] stations = new int[size];
    private readonly List<int> keptDrift = [];
    private readonly PanelRow[] scratch = new PanelRow[size];
    private Variogram variogram = null!;
    private double jitter;

    /// <summary>The constant, and each drift that varies over these stations.</summary>
    public int Terms => trend.Count;

    public KrigingNotes Notes =>
        (jitter > 0 ? KrigingNotes.Stabilized : 0)
        | (keptDrift.Count < data.Drift.Length ? KrigingNotes.DriftDropped : 0);

    /// <summary>log |K| + log |FᵀK⁻¹F|.</summary>
    public double LogDeterminants =>
        factor.LogDeterminant + 2 * Enumerable.Range(0, Terms).Sum(k => Math.Log(trend.R(k, k)));

    public double ResidualSquares => OrthonormalBasis.Dot(residual, residual);

    /// <summary>Builds the system, adding to the diagonal if it is too near singular.</summary>
    public void Build(Variogram model, ReadOnlySpan<int> chosen)
    {
        if (!TryBuild(model, chosen) && !TryBuild(model, chosen, Jitter * model.Sill))
            throw new ArgumentException($"{model} is not a valid covariance.", nameof(model));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBuild(Variogram model, ReadOnlySpan<int> chosen, double extraDiagonal = 0)
    {
        (variogram, jitter) = (model, extraDiagonal);
        chosen.CopyTo(stations);
        for (int i = 0; i < size; i++)
            (x[i], y[i]) = model.Anisotropy.Stretch(data.Easting[stations[i]], data.Northing[stations[i]]);
        if (!factor.TryFactor(Columns, LeastPivot * model.Sill, scratch))
            return false;

        // Lane 0 takes the values, lane 1 the constant, and the rest the drift.
        var flat = PanelRow.Flatten(scratch);
        flat.Clear();
        for (int i = 0; i < size; i++)
        {
            (flat[i * Lanes], flat[i * Lanes + 1]) = (data.Values[stations[i]] - data.Mean, 1);
            for (int term = 0; term < data.Drift.Length; term++)
                flat[i * Lanes + 2 + term] = data.Standardize(term, data.Drift[term][stations[i]]);
        }
        factor.Solve(scratch);
        trend.Clear();
        keptDrift.Clear();
        for (int term = -1; term < data.Drift.Length; term++)
        {
            if (trend.Add(Lane(flat, term + 2, column)) && term >= 0)
                keptDrift.Add(term);
        }
        trend.Project(Lane(flat, 0, residual), coordinates);
        return true;
    }

    /// <summary>Estimates the chosen targets, each into its own place in <paramref name="results"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(Targets targets, ReadOnlySpan<int> chosen, Span<Estimate> results, Span<PanelRow> panel)
    {
        Span<double> east = stackalloc double[Lanes],
            north = stackalloc double[Lanes],
            g = stackalloc double[Terms];
        Span<PanelRow> sums = stackalloc PanelRow[Terms + 2];
        var flat = PanelRow.Flatten(sums);
        for (; !chosen.IsEmpty; chosen = chosen[Math.Min(Lanes, chosen.Length)..])
        {
            int count = Math.Min(Lanes, chosen.Length);
            for (int lane = 0; lane < count; lane++)
            {
                (east[lane], north[lane]) = variogram.Anisotropy.Stretch(
                    targets.Easting[chosen[lane]],
                    targets.Northing[chosen[lane]]
                );
            }

            Covariances(east, north, count, panel);
            Whiten(panel, sums);
            for (int lane = 0; lane < count; lane++)
            {
                double value = flat[lane],
                    variance = variogram.Sill - flat[Lanes + lane];
                for (int k = 0; k < Terms; k++)
                {
                    g[k] =
                        k == 0 ? 1 : data.Standardize(keptDrift[k - 1], targets.Drift[keptDrift[k - 1]][chosen[lane]]);
                    for (int before = 0; before < k; before++)
                        g[k] -= trend.R(before, k) * g[before];
                    g[k] /= trend.R(k, k);
                    double misfit = g[k] - flat[(k + 2) * Lanes + lane];
                    value += g[k] * coordinates[k];
                    variance += misfit * misfit;
                }
                results[chosen[lane]] = Finish(data.Mean + value, variance);
            }
        }
    }

    /// <summary>
    /// Each station from the others, in closed form (Dubrule 1983). With P = K⁻¹ less its part along the trend, the error
    /// is (P z)ᵢ / Pᵢᵢ and its variance 1 / Pᵢᵢ. NaN for a station that alone determines a drift term.
    /// </summary>
    public Estimate[] LeaveOneOut()
    {
        var results = new Estimate[size];
        var panel = new PanelRow[size];
        var sums = new PanelRow[Terms + 2];
        for (int first = 0; first < size; first += Lanes)
        {
            int count = Math.Min(Lanes, size - first);
            Array.Clear(panel);
            for (int lane = 0; lane < count; lane++)
                PanelRow.Flatten(ref panel[first + lane])[lane] = 1;
            Whiten(panel, sums, zeros: first);
            var flat = PanelRow.Flatten(sums);
            for (int lane = 0; lane < count; lane++)
            {
                double precision = flat[Lanes + lane];
                for (int k = 0; k < Terms; k++)
                    precision -= Math.Pow(flat[(k + 2) * Lanes + lane], 2);
                int station = stations[first + lane];
                results[first + lane] =
                    precision > 1e-10 * flat[Lanes + lane]
                        ? Finish(
                            data.Values[station] - flat[lane] / precision,
                            1 / precision - data.ErrorVariance[station] - jitter
                        )
                        : Estimate.None;
            }
        }
        return results;
    }

    private static Span<double> Lane(ReadOnlySpan<double> flat, int lane, Span<double> into)
    {
        for (int i = 0; i < into.Length; i++)
            into[i] = flat[i * Lanes + lane];
        return into;
    }

    /// <summary>A variance that is only rounding, as on a station, becomes exactly 0.</summary>
    private Estimate Finish(double value, double variance) =>
        new(value, variance < Math.Max(1e-13 * variogram.Sill, 100 * Kriger.LeastSill) ? 0 : variance);

    /// <summary>Turns the panel's c into v, and gives vᵀr, |v|² and Qᵀv.</summary>
    private void Whiten(Span<PanelRow> panel, Span<PanelRow> sums, int zeros = 0)
    {
        factor.Solve(panel, zeros);
        sums[0] = PanelRow.Dot(residual, panel);
        sums[1] = PanelRow.SumOfSquares(panel);
        for (int k = 0; k < Terms; k++)
            sums[k + 2] = PanelRow.Dot(trend.Q(k), panel);
    }

    private void Columns(int first, Span<PanelRow> panel)
    {
        Covariances(x.AsSpan(first, Lanes), y.AsSpan(first, Lanes), panel.Length - first, panel);
        for (int i = first; i < panel.Length; i++)
            PanelRow.Flatten(ref panel[i])[i - first] += data.ErrorVariance[stations[i]] + jitter;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Covariances(ReadOnlySpan<double> east, ReadOnlySpan<double> north, int count, Span<PanelRow> panel)
    {
        var flat = PanelRow.Flatten(panel);
        if (count < Lanes)
            flat.Clear();
        for (int lane = 0; lane < count; lane += Vector512<double>.Count)
        {
            Vector512<double> e = Vector512.Create(east[lane..]),
                n = Vector512.Create(north[lane..]);
            for (int i = 0; i < panel.Length; i++)
            {
                Vector512<double> dx = e - Vector512.Create(x[i]),
                    dy = n - Vector512.Create(y[i]);
                variogram.Covariance(dx * dx + dy * dy).CopyTo(flat[(i * Lanes + lane)..]);
            }
        }
    }
}
