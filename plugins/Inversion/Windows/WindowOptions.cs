using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The options that say how records are cut and turned into spectra.</summary>
internal record WindowOptions : SmoothedRecordOptions
{
    public WindowOptions() => Smoothing = SmoothingWindow.KonnoOhmachi;

    [Option(
        "S arrivals: event, station, and s_time or s_seconds from the start of the record; "
            + "perhaps p_time or p_seconds too. Others are estimated.",
        Label = "Picks of arrivals"
    )]
    public Table? Picks { get; init; }

    [Option(
        "Use the records whose estimated S window is doubtful. Otherwise they are left out, and named.",
        Label = "Accept doubtful",
        Advanced = true
    )]
    public bool AcceptDoubtful { get; init; }

    [Option(
        "The length of the S window, in seconds. By default 5 up to magnitude 6, 10 up to 7, and then 15.",
        Min = 1,
        Max = 300,
        Label = "S window length",
        Advanced = true
    )]
    public double? SLength { get; init; }

    [Option(
        "The least ratio of signal to the noise before the P wave. A frequency under it is left empty.",
        Min = 0,
        Label = "Min signal-to-noise ratio",
        Advanced = true
    )]
    public double MinSnr { get; init; } = 2;

    [Option("A list, or low:high:count.", Label = "Frequencies", Advanced = true)]
    public Frequencies Frequencies { get; init; } = Frequencies.LogSpaced(0.2, 20, 101);
}
