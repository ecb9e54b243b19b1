namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriges from all stations, by the cheapest way that is exact enough. Thread-safe.</summary>
internal sealed class GlobalSystem
{
    /// <summary>Up to this many stations, solving for each target or each fold is as quick as anything else.</summary>
    public const int FewStations = 250;

    private const int StationsInRun = 8;

    /// <summary>An inverse with larger elements has lost too many digits to be inverted again, fold by fold.</summary>
    private const double MostPrecisionInSills = 1e5;

    private readonly KrigingSystem system;
    private readonly double variance;
    private readonly int[] rowOfStation;
    private readonly Lazy<InvertedSystem> inverted;
    private readonly BoxTree? boxes;

    /// <param name="data">The stations.</param>
    /// <param name="variogram">With a sill.</param>
    /// <param name="system">For all the stations, and not yet built.</param>
    /// <param name="boxBytes">How much is kept of the boxes.</param>
    public GlobalSystem(Observations data, Variogram variogram, KrigingSystem system, long boxBytes)
    {
        this.system = system;
        variance = variogram.Variance;

        // With near stations in near rows, a box reads its part of the inverse from few places in memory.
        int[] order =
            data.Count <= FewStations
                ? [.. Enumerable.Range(0, data.Count)]
                : [.. data.Search.Blocks(StationsInRun).SelectMany(run => run)];
        system.Build(variogram, order);
        rowOfStation = new int[data.Count];
        for (int row = 0; row < order.Length; row++)
            rowOfStation[order[row]] = row;

        inverted = new Lazy<InvertedSystem>(() => new InvertedSystem(system));
        if (data.Count > FewStations && BoxTree.Serves(variogram))
            boxes = new BoxTree(data, variogram, system, inverted, boxBytes);
    }

    public Estimate Mean => system.Mean;

    public void Predict(Targets targets, Span<int> chosen, Estimate[] results)
    {
        var rest = boxes is null ? chosen : boxes.Estimate(targets, chosen, results);
        if (rest.IsEmpty)
            return;

        using var panels = new PanelSet(PanelRow.Lanes, rowOfStation.Length);
        system.Predict(targets, rest, results, panels[0]);
    }

    /// <summary>None for a station that alone determines a drift term.</summary>
    public Estimate[] LeaveOneOut()
    {
        var byRow = new LeftOutStations(system).Estimates();
        return Array.ConvertAll(rowOfStation, row => byRow[row]);
    }

    /// <summary>
    /// Gives each fold's estimates, or null where the closed form does not serve it or is not the quicker way.
    /// </summary>
    public Func<int[], Estimate[]?> PrepareFolds()
    {
        int stations = rowOfStation.Length;
        if (stations <= FewStations || inverted.Value.GreatestPrecision * variance > MostPrecisionInSills)
            return _ => null;

        Estimate[]? InClosedForm(int[] fold) =>
            new LeftOutFold(inverted.Value, Array.ConvertAll(fold, station => rowOfStation[station])).Estimates();

        return fold => fold.Length > stations / 2 ? null : InClosedForm(fold);
    }
}
