namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriges from one neighbourhood after another, with its own drift or a shared one. Not thread-safe.</summary>
internal sealed class LocalSystem
{
    private readonly Variogram variogram;
    private readonly KrigingSystem system;
    private readonly SharedDriftSystem? shared;

    public LocalSystem(
        Observations data,
        Variogram variogram,
        int size,
        SharedDriftFit? drift,
        Estimate? meanPrior,
        CancellationToken cancellation
    )
    {
        this.variogram = drift is null ? variogram : variogram with { DriftCurve = null };
        system = new KrigingSystem(data, size, fitsDrift: drift is null)
        {
            MeanPrior = meanPrior,
            Cancellation = cancellation,
        };
        shared = drift is null ? null : new SharedDriftSystem(drift, system, data.Drift.Length);
    }

    /// <summary>Over all neighbourhoods so far.</summary>
    public KrigingNotes Notes { get; private set; }

    public void Predict(
        int[] stations,
        Targets targets,
        ReadOnlySpan<int> chosen,
        Span<Estimate> results,
        Span<PanelRow> panel
    )
    {
        system.Build(variogram, stations);
        Notes |= system.Notes;
        if (shared is null)
            system.Predict(targets, chosen, results, panel);
        else
            shared.Predict(targets, chosen, results, panel);
    }

    /// <summary>For the station that was last predicted from others: a shared drift had still seen its value.</summary>
    public void LeaveOutOfDrift(int station, ref Estimate estimate) => shared?.LeaveOut(station, ref estimate);
}
