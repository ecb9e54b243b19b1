using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What the inversion finds at one frequency. All terms but 1 / Q are log10.</summary>
internal sealed record Separation
{
    public required double Frequency { get; init; }

    /// <summary>The station that was held.</summary>
    public required int Reference { get; init; }

    /// <summary>The paper's Ss: each event's amplitude on bedrock at 1 km.</summary>
    public required LogEstimate[] Sources { get; init; }

    public required Term InverseQ { get; init; }

    /// <summary>The residual deviation of the S waves' horizontals.</summary>
    public required double Sigma { get; init; }

    public required int RecordsUsed { get; init; }

    /// <summary>Each station's sHSAF, sVSAF, wHSAF and wVSAF.</summary>
    public required ByKind<LogEstimate[]> Factors { get; init; }

    public required LogEstimate[] SEhvr { get; init; }

    public required LogEstimate[] WEhvr { get; init; }

    public LogEstimate[] Hsaf(TimeWindow window) => Factors[window.Horizontal];

    public LogEstimate[] Vsaf(TimeWindow window) => Factors[window.Vertical];

    public LogEstimate[] Ehvr(TimeWindow window) => window == TimeWindow.SWaves ? SEhvr : WEhvr;

    /// <summary>Equation 9: WSRh = wHSAF / sHSAF.</summary>
    public LogEstimate WsrH(int station) => Ratio(Factors.WholeHorizontal[station], Factors.SHorizontal[station]);

    /// <summary>Equation 10: WSRv = wVSAF / sVSAF.</summary>
    public LogEstimate WsrV(int station) => Ratio(Factors.WholeVertical[station], Factors.SVertical[station]);

    /// <summary>WSRhv = wEHVR / sEHVR, which the paper defines in the text after equation 10.</summary>
    public LogEstimate WsrHv(int station) => Ratio(WEhvr[station], SEhvr[station]);

    /// <summary>The two factors share their errors, so the ratio is given none.</summary>
    private static LogEstimate Ratio(LogEstimate whole, LogEstimate sWaves) =>
        LogEstimate.WithoutError(whole.Value - sWaves.Value);
}
