using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>Where a record's S window lies.</summary>
/// <param name="Recording">The record.</param>
/// <param name="Arrivals">Where its windows start.</param>
/// <param name="SSeconds">The length of the S window.</param>
internal record RecordWindow(Recording Recording, Arrivals Arrivals, double SSeconds);
