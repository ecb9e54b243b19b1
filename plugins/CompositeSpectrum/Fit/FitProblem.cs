namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>
/// Equation 9 for one spectrum, and the bounds within which it is minimised. Points are laid out as in
/// <see cref="Trial"/>.
/// </summary>
internal sealed class FitProblem
{
    // How far ln alpha and ln beta may lie under and over ln of the spectrum's highest square.
    private const double LogSquareUnder = 14;
    private const double LogSquareOver = 1.5;

    // How far f0 and a peak's f may lie past the spectrum's last frequency, as factors.
    private const double F0Reach = 10;
    private const double PeakReach = 1.25;

    private const double LeastH = 0.003;
    private const double MostH = 1;

    private readonly double[] frequencies;
    private readonly double[] amplitudes;
    private readonly (double Low, double High)[] baseBounds;
    private readonly (double Low, double High)[] peakBounds;

    public FitProblem(Spectrum spectrum)
    {
        frequencies = [.. spectrum.Frequencies];
        amplitudes = [.. spectrum.Amplitudes];

        double logHighestSquare = 2 * Math.Log(amplitudes.Max());
        var square = (logHighestSquare - LogSquareUnder, logHighestSquare + LogSquareOver);
        var f0 = (Math.Log(frequencies[0]), Math.Log(F0Reach * frequencies[^1]));
        var h = (Math.Log(LeastH), Math.Log(MostH));
        var f = (Math.Log(frequencies[0]), Math.Log(PeakReach * frequencies[^1]));
        baseBounds = [square, f0];
        peakBounds = [square, h, f];
    }

    public int FrequencyCount => frequencies.Length;

    public (double Low, double High) Bounds(int coordinate) =>
        coordinate < Trial.BaseParameters
            ? baseBounds[coordinate]
            : peakBounds[(coordinate - Trial.BaseParameters) % Trial.PeakParameters];

    public double WithinBounds(double value, int coordinate)
    {
        var (low, high) = Bounds(coordinate);
        return Math.Clamp(value, low, high);
    }

    /// <summary>Equation 9. The trial keeps its own copy of the point.</summary>
    public Trial Try(BaseKind kind, double[] point)
    {
        double error = Residuals(kind, point).Sum(residual => residual * residual) / frequencies.Length;
        return new Trial(kind, [.. point], error);
    }

    /// <summary>G less the spectrum, at each frequency.</summary>
    /// <param name="kind">Which G0.</param>
    /// <param name="point">The parameters' logarithms.</param>
    /// <param name="jacobian">If given, takes G's derivative by each coordinate, a row for each frequency.</param>
    public double[] Residuals(BaseKind kind, double[] point, double[]? jacobian = null)
    {
        double[] parameters = Array.ConvertAll(point, Math.Exp);
        var residuals = new double[frequencies.Length];
        var slopes = new double[point.Length];
        for (int n = 0; n < residuals.Length; n++)
        {
            double g = Math.Sqrt(SquareAndSlopes(kind, parameters, frequencies[n], slopes));
            residuals[n] = g - amplitudes[n];
            if (jacobian is null)
                continue;

            // dG = d(G²) / 2G.
            for (int i = 0; i < slopes.Length; i++)
                jacobian[n * slopes.Length + i] = slopes[i] / (2 * g);
        }

        return residuals;
    }

    /// <summary>
    /// G(f)² by equations 6 to 8, and in slopes its derivative by the logarithm of each parameter. The two share most
    /// of their terms, and the fit spends its time here.
    /// </summary>
    private static double SquareAndSlopes(BaseKind kind, double[] parameters, double f, double[] slopes)
    {
        double fSquared = f * f;
        double f0 = parameters[1];
        double passed = kind == BaseKind.LowPass ? f0 * f0 / (fSquared + f0 * f0) : 1;
        double square = parameters[0] * passed;
        slopes[0] = square;
        slopes[1] = 2 * square * (1 - passed);

        for (int i = Trial.BaseParameters; i < parameters.Length; i += Trial.PeakParameters)
        {
            double alpha = parameters[i];
            double h = parameters[i + 1];
            double fiSquared = parameters[i + 2] * parameters[i + 2];

            double width = 4 * h * h * fiSquared * fSquared;
            double gap = fiSquared - fSquared;
            double denominator = gap * gap + width;
            double peakSquare = alpha * width / denominator;
            square += peakSquare;

            slopes[i] = peakSquare;
            slopes[i + 1] = 2 * peakSquare * gap * gap / denominator;
            slopes[i + 2] = peakSquare * (2 * gap * gap - 4 * gap * fiSquared) / denominator;
        }

        return square;
    }
}
