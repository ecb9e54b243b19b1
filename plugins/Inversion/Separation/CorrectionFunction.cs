using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// The VACF at one frequency, in log10. sVACF is the mean of sVSAF over the stations, and by equation 11,
/// wVACF = sVACF × WSRv, with the mean of WSRv.
/// </summary>
internal sealed class CorrectionFunction
{
    private readonly LogEstimate[] vsaf;
    private readonly MeanOverStations sVsaf;

    /// <summary>Null for the S waves.</summary>
    private readonly MeanOverStations? wsrV;

    public CorrectionFunction(Separation terms, TimeWindow window)
    {
        vsaf = terms.Vsaf(window);
        sVsaf = new MeanOverStations(terms.Vsaf(TimeWindow.SWaves));
        if (window == TimeWindow.Whole)
            wsrV = new MeanOverStations(Enumerable.Range(0, vsaf.Length).Select(terms.WsrV));
    }

    /// <summary>Its error is the scatter of the stations' own VSAF about it.</summary>
    public LogEstimate FromAll()
    {
        double vacf = sVsaf.OfAll + (wsrV?.OfAll ?? 0);
        double[] residuals = [.. vsaf.Select(factor => factor.Value - vacf).Where(double.IsFinite)];
        double variance = residuals.Sum(residual => residual * residual) / (residuals.Length - 1);

        // The interval is for a new station, which also misses by the error of the mean.
        double coverageFactor = Student.T95(residuals.Length - 1) * Math.Sqrt(1 + 1.0 / residuals.Length);
        return new LogEstimate(vacf, Math.Sqrt(variance), coverageFactor);
    }

    public double Without(int station) => sVsaf.Without(station) + (wsrV?.Without(station) ?? 0);

    /// <summary>The mean over the stations that have a value, from which any one can be left out.</summary>
    private sealed class MeanOverStations
    {
        private readonly double[] values;
        private readonly double total;
        private readonly int count;

        public MeanOverStations(IEnumerable<LogEstimate> terms)
        {
            values = [.. terms.Select(term => term.Value)];
            total = values.Where(double.IsFinite).Sum();
            count = values.Count(double.IsFinite);
        }

        public double OfAll => total / count;

        public double Without(int station) =>
            double.IsFinite(values[station]) ? (total - values[station]) / (count - 1) : OfAll;
    }
}
