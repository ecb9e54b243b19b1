namespace SiteAmpGeo.Tests;

/// <summary>Synthetic ground and motions for equivalent-linear.</summary>
public abstract class ResponseSandbox : MethodSandbox
{
    protected const double Interval = 0.01;
    protected const double G = 980.665;
    protected const string LayerHeader = "thickness_m,vs,density,damping,curve";
    protected const string CurveHeader = "curve,strain,modulus_ratio,damping";

    protected string Log =>
        WriteCsv("log.csv", LayerHeader, "6,140,1.7,0.02,soft", "12,230,1.8,0.02,soft", "0,500,2,0.01,");

    protected string Curves =>
        WriteCsv(
            "curves.csv",
            CurveHeader,
            "soft,0.000001,1,0.01",
            "soft,0.0001,0.9,0.03",
            "soft,0.001,0.5,0.1",
            "soft,0.01,0.15,0.18",
            "soft,0.1,0.05,0.2"
        );

    /// <summary>Ten seconds of sines from 0.5 to 12 Hz under an envelope, with no mean.</summary>
    protected static double[] Shake(int seed, double peak = 150)
    {
        const int Count = 1000;
        var random = new Random(seed);
        var waves = Enumerable
            .Range(0, 40)
            .Select(_ => (F: 0.5 * Math.Pow(24, random.NextDouble()), P: random.NextDouble()));
        var sines = waves.ToList();
        double At(int i) =>
            Math.Pow(double.SinPi((double)i / Count), 2)
            * sines.Sum(one => double.SinPi(2 * (one.F * i * Interval + one.P)));

        double[] samples = [.. Enumerable.Range(0, Count).Select(At)];
        double mean = samples.Average();
        double scale = peak / samples.Max(sample => Math.Abs(sample - mean));
        return Array.ConvertAll(samples, sample => (sample - mean) * scale);
    }

    protected string WriteMotion(string name, string header, double interval, params double[][] components) =>
        WriteCsv(
            name,
            $"time,{header}",
            components[0]
                .Select((_, i) => $"{i * interval:0.######},{string.Join(',', components.Select(one => one[i]))}")
        );

    protected string Wave(int seed = 1, double peak = 150) =>
        WriteMotion($"wave{seed}.csv", "ns (gal)", Interval, Shake(seed, peak));
}
