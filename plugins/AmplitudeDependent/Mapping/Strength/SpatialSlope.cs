using MathNet.Numerics.Distributions;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A slope by least squares, with a 95 % interval that allows for the likeness of near stations.</summary>
internal readonly record struct SpatialSlope(double Value, double Low, double High)
{
    /// <summary>The mean, the trend and the slope.</summary>
    private const int FittedTerms = 3;

    /// <summary>Values less their mean, and less their least-squares line in a trend if that varies.</summary>
    public static double[] Detrend(double[] values, double[] trend)
    {
        double[] centred = Centre(values);
        if (trend.Min() == trend.Max())
            return centred;

        double[] across = Centre(trend);
        double slope = Slope(across, centred);
        return [.. centred.Zip(across, (value, x) => value - slope * x)];
    }

    /// <summary>Through the origin, as for values that are detrended.</summary>
    public static double Slope(double[] x, double[] y) => Dot(x, y) / Dot(x, x);

    /// <summary>
    /// The slope is the sum of a y, with a = x / Σx², so its variance is the sum of a_i a_j C_ij. The covariance C is
    /// exponential with a nugget, and is fitted to the residuals.
    /// </summary>
    /// <param name="x">Detrended.</param>
    /// <param name="y">Detrended.</param>
    /// <param name="at">The stations, no two at one place.</param>
    /// <param name="context">For progress and cancellation.</param>
    public static SpatialSlope Fit(double[] x, double[] y, Locations at, RunContext context)
    {
        double slope = Slope(x, y);
        var fitter = new VariogramFitter(new Observations(at.Easting, at.Northing, y.Zip(x, (v, u) => v - slope * u)));
        if (fitter.IsConstant)
            return new SpatialSlope(slope, slope, slope);

        var variogram = fitter.Fit(new VariogramRequest(VariogramShape.Exponential)).Variogram;
        var (east, north) = at.In(Space.Plane);
        var rows = new double[x.Length];
        context.For(x.Length, i =>
        {
            for (int j = 0; j < x.Length; j++)
            {
                double distance = double.Hypot(east[i] - east[j], north[i] - north[j]);
                rows[i] += x[j] * (variogram.Sill - variogram.At(distance));
            }
        });

        double deviation = Math.Sqrt(Dot(x, rows)) / Dot(x, x);
        double reach = StudentT.InvCDF(0, 1, x.Length - FittedTerms, 0.975) * deviation;
        return new SpatialSlope(slope, slope - reach, slope + reach);
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (p, q) => p * q).Sum();

    private static double[] Centre(double[] values)
    {
        double mean = values.Average();
        return Array.ConvertAll(values, value => value - mean);
    }
}
