using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The correction function that the user gave for one window, with the name of its file.</summary>
internal sealed record Vacf(Spectrum Curve, string Source)
{
    public static Vacf? From(Spectra? given, TimeWindow window) =>
        given is null ? null : new Vacf(OnlyCurve(given, window), given.Source);

    /// <summary>
    /// The paper's point is that the two windows need different functions, so one made for the other is refused.
    /// </summary>
    private static Spectrum OnlyCurve(Spectra vacf, TimeWindow window)
    {
        string option = $"{window.Prefix}-vacf";
        var curves = vacf.OfKind(CurveKind.Vacf, option).Sites;
        BadInputException.ThrowIf(
            curves.Length != 1 || IsFor(window.Other, curves[0]),
            option,
            $"{vacf.Source} is not one {window.Prefix}VACF curve. "
                + $"Give the {window.Prefix}_vacf.csv that the inversion writes, or one curve of that window."
        );
        return curves[0];
    }

    private static bool IsFor(TimeWindow window, Spectrum vacf) =>
        vacf.Window == window.Label || Words.Key(vacf.Site).Replace("_", "") == $"{window.Prefix}vacf";
}
