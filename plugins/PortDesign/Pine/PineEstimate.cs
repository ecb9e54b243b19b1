namespace SiteAmpGeo.Plugins.PortDesign;

/// <param name="Spectrum">The target's amplification, with the standard error from the earthquakes' scatter.</param>
/// <param name="Pairs">The records that it rests on.</param>
/// <param name="EventCount">How many earthquakes those are of.</param>
internal sealed record PineEstimate(Spectrum Spectrum, IReadOnlyList<RecordPair> Pairs, int EventCount);
