using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record IntensityMeasuresOptions : RecordOptions
{
    [Option("The periods of the 5% damped response, in seconds.", Min = 0.02, Max = 20, Label = "Periods")]
    public IReadOnlyList<double> Periods { get; init; } = [0.1, 0.3, 1, 3];
}
