using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// How well equations 4 and 8 would serve at a new site. Each station's EHVR, times a VACF made without that
/// station, is compared with its HSAF.
/// </summary>
/// <param name="Name">Names its column and its entry in the summary.</param>
/// <param name="Misses">Each station's root mean square miss over the frequencies, in log10; NaN if unknown.</param>
internal sealed record PseudoHsafCheck(string Name, double[] Misses)
{
    public bool IsKnown => Misses.Any(double.IsFinite);

    /// <summary>The root mean square over the stations.</summary>
    public double OverallMiss => Descriptive.RootMeanSquare(Misses.Where(double.IsFinite));

    /// <param name="name">As for <see cref="Name"/>.</param>
    /// <param name="solved">One or more frequencies.</param>
    /// <param name="window">That of the EHVR and the HSAF.</param>
    /// <param name="vacfWindow">That of the VACF; null to compare the EHVR alone.</param>
    public static PseudoHsafCheck Of(string name, List<Separation> solved, TimeWindow window, TimeWindow? vacfWindow)
    {
        var vacfs = solved.ConvertAll(terms => vacfWindow is null ? null : new CorrectionFunction(terms, vacfWindow));
        var misses = new double[solved[0].Hsaf(window).Length];
        for (int station = 0; station < misses.Length; station++)
        {
            var atEachFrequency = solved.Zip(vacfs, (terms, vacf) => Miss(terms, vacf, window, station));
            misses[station] = Descriptive.RootMeanSquare(atEachFrequency.Where(double.IsFinite));
        }

        return new PseudoHsafCheck(name, misses);
    }

    private static double Miss(Separation terms, CorrectionFunction? vacf, TimeWindow window, int station)
    {
        double pseudoHsaf = terms.Ehvr(window)[station].Value + (vacf?.Without(station) ?? 0);
        return pseudoHsaf - terms.Hsaf(window)[station].Value;
    }
}
