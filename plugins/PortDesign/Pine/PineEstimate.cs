namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>What pine found, and what that rests on.</summary>
internal sealed record PineEstimate
{
    /// <summary>The target's amplification, at the frequencies where an earthquake rises above the noise.</summary>
    public required Spectrum Spectrum { get; init; }

    public required IReadOnlyList<RecordPair> Pairs { get; init; }

    /// <summary>How many earthquakes rise above the noise at any frequency.</summary>
    public required int EventCount { get; init; }

    /// <summary>The frequencies that were asked for.</summary>
    public required ImmutableArray<double> Frequencies { get; init; }

    /// <summary>One for each of those.</summary>
    public required EventScatter[] Scatters { get; init; }

    /// <summary>Those at which noise left no earthquake.</summary>
    public required HashSet<double> Lost { get; init; }

    /// <summary>The share of a band, on a log axis, that is nearest to a lost frequency.</summary>
    public double ShareLost(FrequencyBand band) => band.Steps().Average(f => Lost.Contains(Nearest(f)) ? 1.0 : 0.0);

    private double Nearest(double frequency) => Frequencies.MinBy(other => Math.Abs(Math.Log(other / frequency)));
}
