using MathNet.Numerics;

namespace SiteAmpGeo.Tests;

/// <summary>The equations of Nishikawa and Miyajima (2015), written out with none of the product's code.</summary>
internal static class NishikawaMiyajima
{
    public static string Table1 { get; } = Repository.Sample("nishikawa-miyajima/table1.csv");

    public static Site[] ReadTable1()
    {
        var table = Csv.Read(Table1);
        return [.. table.Rows.Select((_, row) => SiteOf(table, row))];
    }

    /// <summary>
    /// The square of equation 3, by the trapezoid rule in log frequency, which converges geometrically for these
    /// integrands. A path is the square of the attenuation in equation 2.
    /// </summary>
    public static double Quadrature(Site site, Source source, bool velocity, Func<double, double>? path = null)
    {
        double surface = 0;
        double bedrock = 0;
        foreach (double f in Generate.LinearSpaced(30_001, -15, 30).Select(Math.Exp))
        {
            double amplitude = velocity ? source.Velocity(f) : source.Acceleration(f);
            double weight = f * amplitude * amplitude * (path?.Invoke(f) ?? 1);
            surface += weight * Math.Pow(site.G(f), 2);
            bedrock += weight;
        }

        return surface / bedrock;
    }

    private static Site SiteOf(Csv table, int row)
    {
        double Cell(string column) => table[column][row];

        var numbers = Enumerable.Range(1, (int)Cell("peaks"));
        Peak[] peaks = [.. numbers.Select(i => new Peak(Cell($"alpha{i}"), Cell($"h{i}"), Cell($"f{i}")))];
        return new Site(Cell("beta1"), Cell("beta2"), Cell("f0"), new PrintedList<Peak>(peaks));
    }

    public sealed record Peak(double Alpha, double H, double F)
    {
        /// <summary>Equation 8.</summary>
        public double G(double f)
        {
            double damping = Math.Pow(2 * H * F * f, 2);
            return Math.Sqrt(Alpha * damping / (Math.Pow(F * F - f * f, 2) + damping));
        }
    }

    public sealed record Site(double Beta1, double Beta2, double F0, PrintedList<Peak> Peaks)
    {
        /// <summary>Equation 6.</summary>
        public double G(double f) => Math.Sqrt(Math.Pow(G0(f), 2) + Peaks.Sum(peak => Math.Pow(peak.G(f), 2)));

        /// <summary>A constant, or else equation 7.</summary>
        private double G0(double f) => Beta1 != 0 ? Beta1 : Math.Sqrt(Beta2 * F0 * F0 / (f * f + F0 * F0));
    }

    public sealed record Source(double Fc, double Fmax)
    {
        public static Source Of(double mw)
        {
            // Equations 23, 21 and 22.
            double logMoment = 1.5 * mw + 16.1;
            double fc = Math.Pow(10, (23.38 - logMoment) / 3);
            double fmax = 7.31e3 * Math.Pow(10, -0.12 * logMoment);
            return new Source(fc, fmax);
        }

        /// <summary>Equation 4.</summary>
        public double Acceleration(double f) => 2 * Math.PI * f * Velocity(f);

        /// <summary>Equation 5.</summary>
        public double Velocity(double f) =>
            2 * Math.PI * Fc * Fc * f / (Fc * Fc + f * f) * Fmax / double.Hypot(Fmax, f);
    }
}
