namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The two forms of G0.</summary>
internal enum BaseKind
{
    /// <summary>beta1.</summary>
    Constant,

    /// <summary>Equation 7.</summary>
    LowPass,
}

/// <summary>A set of parameters that the fit has tried.</summary>
/// <param name="Base">Which G0 they are for.</param>
/// <param name="Point">
/// Their natural logarithms, so that they stay positive: beta1² or beta2, then f0, then alpha, h and f for each peak. A
/// constant base carries an f0 too, which has no effect.
/// </param>
/// <param name="Error">Equation 9.</param>
internal sealed record Trial(BaseKind Base, double[] Point, double Error)
{
    public const int BaseParameters = 2;
    public const int PeakParameters = 3;

    public int PeakCount => (Point.Length - BaseParameters) / PeakParameters;

    /// <summary>The logarithms of each peak's alpha, h and f.</summary>
    public IEnumerable<LogPeak> Peaks =>
        Point[BaseParameters..].Chunk(PeakParameters).Select(peak => new LogPeak(peak[0], peak[1], peak[2]));

    public static int ParameterCount(int peaks) => BaseParameters + PeakParameters * peaks;

    /// <summary>The first with the least error.</summary>
    public static Trial Best(IEnumerable<Trial> trials) => trials.MinBy(trial => trial.Error)!;

    public double[] PointWith(LogPeak peak) => [.. Point, peak.LogAlpha, peak.LogH, peak.LogF];

    public Composite ToComposite()
    {
        double baseSquare = Math.Exp(Point[0]);
        double f0 = Math.Exp(Point[1]);
        ImmutableArray<Bump> peaks = [.. Peaks.Select(peak => peak.ToBump()).OrderBy(peak => peak.F)];
        return Base == BaseKind.LowPass
            ? new Composite(Beta1: 0, Beta2: baseSquare, f0, peaks)
            : new Composite(Beta1: Math.Sqrt(baseSquare), Beta2: 0, F0: 0, peaks);
    }
}

internal readonly record struct LogPeak(double LogAlpha, double LogH, double LogF)
{
    public Bump ToBump() => new(Math.Exp(LogAlpha), Math.Exp(LogH), Math.Exp(LogF));
}
