using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What the inversion finds at one frequency. All terms but 1 / Q are log10.</summary>
internal sealed record Separation
{
    public required double Frequency { get; init; }

    /// <summary>The station that was held.</summary>
    public required int Reference { get; init; }

    /// <summary>The paper's Ss: each event's amplitude on bedrock at 1 km.</summary>
    public required Term[] Sources { get; init; }

    public required Term InverseQ { get; init; }

    /// <summary>The residual deviation of the S waves' horizontals.</summary>
    public required double Sigma { get; init; }

    public required int RecordsUsed { get; init; }

    /// <summary>Each station's sHSAF, sVSAF, wHSAF and wVSAF.</summary>
    public required ByKind<Term[]> Factors { get; init; }

    public required Term[] SEhvr { get; init; }

    public required Term[] WEhvr { get; init; }

    public Term[] Hsaf(TimeWindow window) => Factors[window.Horizontal];

    public Term[] Vsaf(TimeWindow window) => Factors[window.Vertical];

    public Term[] Ehvr(TimeWindow window) => window == TimeWindow.SWaves ? SEhvr : WEhvr;

    /// <summary>Equation 9: WSRh = wHSAF / sHSAF.</summary>
    public Term WsrH(int station) => Ratio(Factors.WholeHorizontal[station], Factors.SHorizontal[station]);

    /// <summary>Equation 10: WSRv = wVSAF / sVSAF.</summary>
    public Term WsrV(int station) => Ratio(Factors.WholeVertical[station], Factors.SVertical[station]);

    /// <summary>The two factors share their errors, so the ratio is given none.</summary>
    private static Term Ratio(Term whole, Term sWaves) => new(whole.Value - sWaves.Value, Error: double.NaN);
}
