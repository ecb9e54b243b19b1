using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record FourierSpectraOptions : SmoothedRecordOptions
{
    [Option(
        "A list, or low:high:count. Those beyond a record's Nyquist frequency are left out.",
        Label = "Frequencies"
    )]
    public Frequencies Frequencies { get; init; } = Frequencies.LogSpaced(0.1, 20, 400);
}
