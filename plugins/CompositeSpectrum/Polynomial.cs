namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>A polynomial A(s), from its highest power down.</summary>
internal sealed class Polynomial(params double[] coefficients)
{
    private readonly double[] coefficients = coefficients;

    public Polynomial Times(Polynomial other)
    {
        var product = new double[coefficients.Length + other.coefficients.Length - 1];
        for (int i = 0; i < coefficients.Length; i++)
        {
            for (int j = 0; j < other.coefficients.Length; j++)
                product[i + j] += coefficients[i] * other.coefficients[j];
        }

        return new Polynomial(product);
    }

    /// <summary>
    /// The integral of |s^power / A(s)|² along the imaginary axis, over π. A's roots must lie left of that axis.
    /// </summary>
    /// <remarks>
    /// Routh's reduction gives the paper's ratios of determinants in one rule for every degree, and repeated poles need
    /// no care. Each round cancels the leading terms of the denominator a and the numerator b, with multiples alpha and
    /// beta of every second term of a. That lowers both degrees by one, and takes beta² / alpha out of the integral.
    /// </remarks>
    public double SquareIntegral(int power)
    {
        double[] a = [.. coefficients];
        var b = new double[a.Length - 1];
        b[b.Length - 1 - power] = 1;

        double integral = 0;
        for (int k = 0; k < b.Length; k++)
        {
            double alpha = a[k] / a[k + 1];
            double beta = b[k] / a[k + 1];
            for (int i = k + 2; i < b.Length; i += 2)
            {
                a[i] -= alpha * a[i + 1];
                b[i] -= beta * a[i + 1];
            }

            integral += beta * beta / alpha;
        }

        return integral;
    }
}
