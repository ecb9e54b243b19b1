using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>A site's transfer function.</summary>
/// <param name="Values">At the spectrum's frequencies.</param>
/// <param name="Peak">It is sought in 0.1 to 10 Hz, whatever those frequencies are.</param>
/// <param name="Spectrum">The size of each value.</param>
internal sealed record SiteTransfer(Complex[] Values, Peak Peak, Spectrum Spectrum)
{
    public static SiteTransfer Of(Profile profile, SoilColumn column, TransferFunctionOptions options)
    {
        if (TransferLevels.In(profile, options) is not { } levels)
        {
            string message =
                $"{profile.Site} has no layer with Vs of {options.BaseVs} m/s or more. "
                + "Lower base-vs, or give deep-model.";
            throw new BadInputException(message) { Option = "base-vs" };
        }

        var frequencies = options.Frequencies.Values;
        Complex[] values = [.. frequencies.Select(frequency => column.Transfer(frequency, levels.Top, levels.Bottom))];
        var peak = levels.PeakOf(column);
        var spectrum = new Spectrum(profile.Site, frequencies, values.Select(value => value.Magnitude))
        {
            IsLabelled = profile.IsLabelled,
            Span = levels.Span,
            Position = profile.Position,
        };
        return new SiteTransfer(values, peak, spectrum);
    }
}
