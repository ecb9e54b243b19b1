using System.Numerics;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>The analogue stages of a channel's response, which show where its overall sensitivity holds.</summary>
internal sealed class PolesAndZeros
{
    private const double LowestHz = 0.001;
    private const double HighestHz = 1000;
    private const double StepFactor = 1.02;

    /// <summary>3 dB, as a natural logarithm of amplitude.</summary>
    private static readonly double Tolerance = Math.Log(2) / 2;

    // Both are in Hz.
    private readonly List<Complex> poles = [];
    private readonly List<Complex> zeros = [];

    public PolesAndZeros(XElement? response)
    {
        foreach (var filter in response.Children("Stage").SelectMany(stage => stage.Children("PolesZeros")))
        {
            string type = Words.Key(filter.TextOf("PzTransferFunctionType") ?? "");
            if (!type.StartsWith("laplace", StringComparison.Ordinal))
                continue;

            double perHz = type.Contains("hertz") ? 1 : 2 * Math.PI;
            poles.AddRange(filter.Children("Pole").Select(pole => RootOf(pole) / perHz));
            zeros.AddRange(filter.Children("Zero").Select(zero => RootOf(zero) / perHz));
        }
    }

    public bool IsEmpty => poles.Count + zeros.Count == 0;

    /// <summary>The band in which the gain stays within 3 dB of that at a frequency.</summary>
    /// <param name="hz">Where the sensitivity is stated.</param>
    /// <param name="derivatives">The gain is taken for this derivative of the stated input.</param>
    public FrequencyBand FlatBandAround(double hz, int derivatives)
    {
        double LogGain(double f) => LogProduct(zeros, f) - LogProduct(poles, f) - derivatives * Math.Log(f);

        double centre = Math.Clamp(hz, LowestHz, HighestHz);
        double stated = LogGain(centre);

        double Edge(double step)
        {
            double f = centre * step;
            while (f is > LowestHz and < HighestHz && Math.Abs(LogGain(f) - stated) < Tolerance)
                f *= step;
            return f;
        }

        return new FrequencyBand(Edge(1 / StepFactor), Edge(StepFactor));
    }

    private static double LogProduct(List<Complex> roots, double f) =>
        roots.Sum(root => Math.Log(Complex.Abs(new Complex(0, f) - root)));

    private static Complex RootOf(XElement root) => new(root.NumberOf("Real") ?? 0, root.NumberOf("Imaginary") ?? 0);
}
