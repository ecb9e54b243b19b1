namespace SiteAmpGeo.Plugins.Microtremor;

/// <param name="Recording">The stretch that it is in.</param>
/// <param name="Start">In seconds from the start of that.</param>
/// <param name="Noise">Its variance over the whole stretch's.</param>
/// <param name="Ratio">H/V at each frequency.</param>
internal sealed record TimeWindow(string Recording, double Start, double Noise, double[] Ratio);
