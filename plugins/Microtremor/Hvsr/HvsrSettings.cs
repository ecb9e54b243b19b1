using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>How H/V is computed: a preset, with what the options change in it.</summary>
internal sealed record HvsrSettings
{
    private static readonly HvsrSettings Port = new()
    {
        WindowSeconds = 163.84,
        QuietestCount = 3,
        Smoothing = SmoothingWindow.Parzen,
        SmoothsEachComponent = true,
        PeakBand = PeakClarity.UsualBand,
    };

    private static readonly HvsrSettings Geopsy = new()
    {
        WindowSeconds = 59.99,
        QuietestCount = null,
        Smoothing = SmoothingWindow.KonnoOhmachi,
        SmoothsEachComponent = false,
        PeakBand = new FrequencyBand(0, double.PositiveInfinity),
    };

    public double WindowSeconds { get; private init; }

    /// <summary>The windows that the user chose, in seconds from the start of the record.</summary>
    public IReadOnlyList<double> WindowStarts { get; private init; } = [];

    /// <summary>How many of the quietest windows are used. Null if all are, or if the user chose them.</summary>
    public int? QuietestCount { get; private init; }

    public SmoothingWindow Smoothing { get; private init; }

    /// <summary>The port standard smooths the horizontals and then combines them; Geopsy combines them first.</summary>
    public bool SmoothsEachComponent { get; private init; }

    public Horizontal Horizontal { get; private init; }

    /// <summary>Where H is the motion in one direction: that, in degrees clockwise from north.</summary>
    public double? Azimuth { get; private init; }

    public FrequencyBand PeakBand { get; private init; }

    public static HvsrSettings From(HvsrOptions options)
    {
        var preset = options.Preset == Preset.Port ? Port : Geopsy;
        bool picksQuietest = options.WindowStarts.Count == 0 && options.Quietest != 0;
        return preset with
        {
            WindowSeconds = options.WindowLength ?? preset.WindowSeconds,
            WindowStarts = options.WindowStarts,
            QuietestCount = picksQuietest ? options.Quietest ?? preset.QuietestCount : null,
            Smoothing = options.Smoothing ?? preset.Smoothing,
            Horizontal = options.Horizontal,
            Azimuth = options.Azimuth ?? AzimuthOf(options.Horizontal),
            PeakBand = options.PeakBand ?? preset.PeakBand,
        };
    }

    public ImmutableArray<double> DefaultFrequencies(Preset preset)
    {
        if (preset == Preset.Geopsy)
            return Frequencies.LogSpaced(0.3, 40, 2048).Values;

        const double LowestHz = 0.1;
        const double HighestHz = 20;
        var fourierFrequencies = Enumerable.Range(1, (int)(HighestHz * WindowSeconds)).Select(k => k / WindowSeconds);
        return [.. fourierFrequencies.Where(frequency => frequency >= LowestHz)];
    }

    private static double? AzimuthOf(Horizontal horizontal) =>
        horizontal switch
        {
            Horizontal.Ns => 0,
            Horizontal.Ew => 90,
            _ => null,
        };
}
