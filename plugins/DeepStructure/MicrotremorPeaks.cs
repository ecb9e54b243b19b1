using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The peak frequencies of microtremor H/V at a batch of places, for section 6.</summary>
internal sealed class MicrotremorPeaks(Surface surface, Locations at)
{
    /// <summary>In Hz, unchecked, and NaN where none was measured.</summary>
    public ImmutableArray<double> Values { get; } = surface.Evaluate(at);

    /// <summary>Null if the user gave none.</summary>
    public static MicrotremorPeaks? Of(Surface? surface, Locations at) =>
        surface is null ? null : new MicrotremorPeaks(surface, at);

    /// <summary>For all the sites of a run. One tile of a map may well have no peak.</summary>
    public static MicrotremorPeaks? AtSites(Surface? surface, SiteGround ground, RunContext context)
    {
        var peaks = Of(surface, ground.Table.Locations);
        if (peaks is not null && peaks.Values.All(double.IsNaN))
            context.PassOver("microtremor-fp", "It has no value at any of the sites.");
        return peaks;
    }

    /// <summary>Null where none was measured.</summary>
    /// <param name="index">Which place.</param>
    /// <param name="site">Its name, for a message. A cell of a map has none.</param>
    public double? At(int index, string? site = null)
    {
        double fp = Values[index];
        if (double.IsNaN(fp))
            return null;
        if (ResponseCurve.PeakBand.Contains(fp))
            return fp;

        string place = site is null ? $"at {at.Longitude[index]:0.####} E {at.Latitude[index]:0.####} N" : $"of {site}";
        string message =
            $"The microtremor peak {place} is {fp} Hz, outside the method's 0.1 to 10 Hz. "
            + "Correct it, or leave it empty to use the ground's own peak.";
        throw new BadInputException(message) { Option = "microtremor-fp" };
    }
}
