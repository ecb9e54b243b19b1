using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Ordinary kriging, in one neighbourhood, of what a drift that was fitted to all stations leaves.</summary>
/// <remarks>
/// <code>
/// Ordinary kriging gives weights λ. They miss u = x - Xᵀλ of the drift's functions x at the target, so
///     estimate = λᵀz + uᵀβ
///     variance = that of ordinary kriging + uᵀA⁻¹u,  in the symbols of SharedDriftFit
/// </code>
/// </remarks>
internal sealed class SharedDriftSystem(SharedDriftFit fit, KrigingSystem ordinary, int driftCount)
{
    private const int Lanes = PanelRow.Lanes;

    private readonly PanelRow[] drifts = new PanelRow[driftCount];
    private readonly PanelRow[] missed = new PanelRow[fit.Basis.Count]; // u

    /// <summary>As <see cref="KrigingSystem.Predict"/>, once the ordinary system is built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(Targets targets, ReadOnlySpan<int> chosen, Span<Estimate> results, Span<PanelRow> panel)
    {
        for (int first = 0; first < chosen.Length; first += Lanes)
        {
            var batch = chosen.Slice(first, Math.Min(Lanes, chosen.Length - first));
            ordinary.Predict(targets, batch, results, panel);
            ordinary.TurnIntoWeights(panel);

            PanelRow.Gather(targets.Drift, batch, drifts);
            fit.Basis.Write(drifts, missed);
            var squaredBumps = PanelRow.SumOfSquares(missed.AsSpan(fit.Basis.Lines));
            SubtractKrigedFunctions(panel);

            var values = PanelRow.Dot(fit.Coefficients, missed);
            fit.Factor.Solve(missed);
            var variances = PanelRow.SumOfSquares(missed);
            for (int lane = 0; lane < batch.Length; lane++)
            {
                double beyondBumps = fit.Basis.VarianceBeyondBumps(PanelRow.Flatten(ref squaredBumps)[lane]);
                double variance = PanelRow.Flatten(ref variances)[lane] + beyondBumps;
                Add(ref results[batch[lane]], new Estimate(PanelRow.Flatten(ref values)[lane], variance));
            }
        }
    }

    /// <summary>Takes the station that was last predicted, alone, out of the drift's fit too.</summary>
    public void LeaveOut(int station, ref Estimate estimate) =>
        Add(ref estimate, fit.ChangeWithout(station, PanelRow.Lane(missed, 0)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ref Estimate estimate, Estimate change) =>
        estimate = new(estimate.Value + change.Value, ordinary.WithoutRounding(estimate.Variance + change.Variance));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractKrigedFunctions(ReadOnlySpan<PanelRow> weights)
    {
        var stations = ordinary.Stations;
        for (int function = 0; function < missed.Length; function++)
        {
            var row = missed[function];
            for (int i = 0; i < stations.Length; i++)
                row.AddMultiple(-fit.FunctionsAt(stations[i])[function], weights[i]);
            missed[function] = row;
        }
    }
}
