using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// What region-sector and amplitude-fit give, with their defaults, on NGA-Subduction's records of 8 Japanese
/// interface earthquakes. These are not the coefficients of Fujikawa and Sugito. A test fits them again.
/// </summary>
internal static class NgasubJapan
{
    /// <summary>
    /// The measure; records and events; a1, b1, a2, b2 and sigma; the range of AVS30, and that of the motion; mu.
    /// </summary>
    private const string Fits = """
        pga     403 8  3.943722 -1.537402 -1.343707  0.524692  0.189401     95.3   598.99     10.9   747.93 -0.026413
        pgv     403 8  2.600395 -1.002509 -0.832216  0.320635  0.147003     95.3   598.99  0.70187   53.845 -0.456408
        sa_0.1  403 8  3.378428 -1.309784 -1.349398  0.521824  0.197935     95.3   598.99   17.704   1508.7  0.050471
        sa_0.3  402 8  5.096567 -1.987290 -1.484422  0.581033  0.233050     95.3   598.99   28.778   1541.1  0.016079
        sa_1.0  403 8  4.059514 -1.561121 -0.747593  0.287012  0.236036     95.3   598.99   4.9212   547.52 -0.428274
        sa_3.0  401 7  2.202520 -0.861571 -0.433081  0.177783  0.249291     95.3   598.99   1.2673   159.89 -0.681446
        """;

    /// <summary>The upper triangle of the coefficients' covariance, row by row.</summary>
    private const string Covariances = """
        pga     0.7293328 -0.2906846 -0.3419591 0.1370243 0.1171571 0.1389071 -0.0563762 0.1815940 -0.0739811 0.0305369
        pgv     0.3978390 -0.1546160 -0.3250336 0.1267533 0.0601500 0.1263434 -0.0493204 0.3155171 -0.1227239 0.0477934
        sa_0.1  0.9703576 -0.3885356 -0.4375621 0.1770951 0.1569577 0.1792345 -0.0731476 0.2228716 -0.0917026 0.0379973
        sa_0.3  2.2430133 -0.8817146 -0.8485833 0.3339363 0.3491479 0.3353366 -0.1331456 0.3385810 -0.1339479 0.0535506
        sa_1.0  3.6938866 -1.4838358 -1.8866316 0.7557772 0.5963408 0.7564375 -0.3031578 1.0273398 -0.4104139 0.1640267
        sa_3.0  1.6058422 -0.6507020 -1.2098482 0.4906600 0.2639074 0.4899392 -0.1988437 0.9867738 -0.3998581 0.1621291
        """;

    public static AmplitudeModel For(Measure measure)
    {
        double[] fit = RowOf(Fits, measure);
        double records = fit[0];
        double events = fit[1];
        var coefficients = new Coefficients(A1: fit[2], B1: fit[3], A2: fit[4], B2: fit[5]);
        return new AmplitudeModel(measure, SoilIndex.Avs30, coefficients)
        {
            Sigma = fit[6],
            SoilRange = new Interval(fit[7], fit[8]),
            MotionRange = new Interval(fit[9], fit[10]),
            Mu = fit[11],
            Covariance = new Covariance(RowOf(Covariances, measure)),
            Basis = $"the preset ngasub-japan, {records} records of {events} interface events",
        };
    }

    private static double[] RowOf(string table, Measure measure)
    {
        foreach (string line in table.Split('\n'))
        {
            string[] cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (cells[0] == measure.ToString())
                return Array.ConvertAll(cells[1..], double.Parse);
        }

        string message =
            $"The preset has no {measure}, only pga, pgv, and sa at 0.1, 0.3, 1 and 3 s. "
            + "Make a fit with amplitude-fit.";
        throw new BadInputException(message) { Option = "preset" };
    }
}
