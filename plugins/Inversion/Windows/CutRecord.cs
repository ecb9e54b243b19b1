using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>One record's S-wave and whole-duration spectra. A frequency that is lost in noise is NaN.</summary>
/// <param name="Recording">The record.</param>
/// <param name="Arrivals">Where its windows start.</param>
/// <param name="SSeconds">The length of the S window.</param>
/// <param name="WholeSeconds">The time from the S arrival to the end of the record.</param>
/// <param name="NoiseSeconds">The time before P that was taken as noise; null if too short to screen by.</param>
/// <param name="Spectra">The horizontal is the root mean square of the two.</param>
internal sealed record CutRecord(
    Recording Recording,
    Arrivals Arrivals,
    double SSeconds,
    double WholeSeconds,
    double? NoiseSeconds,
    ByKind<double[]> Spectra
) : RecordWindow(Recording, Arrivals, SSeconds);
