using System.Numerics;
using CsCheck;
using MathNet.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class SoilColumnTests
{
    private const double Endless = double.PositiveInfinity;

    /// <summary>Up to 11 layers that stiffen with depth, from 100 to 2,000 m/s, on seismic bedrock.</summary>
    private static readonly Gen<PrintedList<Layer>> Grounds =
        from logScale in Evenly.Between(0, 1.3)
        from layers in Layers(Math.Pow(10, logScale)).Array[1, 11]
        select new PrintedList<Layer>([.. layers.OrderBy(layer => layer.Vs), new Layer(Endless, 3000)]);

    [Theory]
    [InlineData(Modulus.Viscous)]
    [InlineData(Modulus.Unit)]
    public void OneDampedLayer_FollowsTheClosedForm(Modulus modulus)
    {
        const double H = 30;
        const double Damping = 0.08;
        var soil = new Layer(H, 200, 1.8) { Damping = Damping };
        var rock = new Layer(Endless, 900, 2.2) { Damping = 0 };
        var column = new SoilColumn(new Profile("A", [soil, rock]), modulus);
        double realPart = modulus == Modulus.Unit ? Math.Sqrt(1 - 4 * Damping * Damping) : 1;
        var speed = 200 * Complex.Sqrt(new Complex(realPart, 2 * Damping));
        var alpha = 1.8 * speed / (2.2 * 900);
        var i = Complex.ImaginaryOne;
        var cases = Gen.Select(Gen.Double[0.1, 20], Evenly.Between(0, H), (f, z) => new WaveAtDepth(f, z));

        cases.Holds(20, wave =>
        {
            var (f, z) = wave;
            var k = 2 * Math.PI * f / speed;

            var overOutcrop = column.Transfer(f);
            var overBase = column.Transfer(f, new Level(z, Motion.Within), new Level(H, Motion.Within));
            var overRisingWave = column.Transfer(f, new Level(0, Motion.Within), new Level(z, Motion.Outcrop));

            AreEqual(1, overOutcrop * (Complex.Cos(k * H) + i * alpha * Complex.Sin(k * H)));
            AreEqual(Complex.Cos(k * z) / Complex.Cos(k * H), overBase);
            AreEqual(Complex.Exp(-i * k * z), overRisingWave);
        });
    }

    [Fact]
    public void AThickDampedLayer_NeitherOverflowsNorGivesNaN()
    {
        // The rising wave grows by about exp(2,900) on the way down.
        var column = ColumnOf(new Layer(5000, 100, 1.8) { Damping = 0.2 }, new Layer(Endless, 3000, 2.6));

        var overHalfAMetre = column.Transfer(50, new Level(4999, Motion.Outcrop), new Level(4999.5, Motion.Outcrop));

        Assert.Equal(0, column.Transfer(50).Magnitude);
        Assert.All(column.Power(0.5, 100), power => Assert.InRange(power, 0, 1));
        Assert.InRange(overHalfAMetre.Magnitude, 0.7, 0.8);
    }

    [Fact]
    public void EvenSteps_GiveWhatSingleFrequenciesGive()
    {
        const double StepHz = 0.006;
        const int Count = 2500;

        Grounds.Holds(20, ground =>
        {
            var column = ColumnOf(ground);

            var singly = Enumerable.Range(0, Count).Select(i => Math.Pow(column.Transfer(StepHz * i).Magnitude, 2));
            var inSteps = column.Power(StepHz, Count).Take(Count);

            Near.Relative(singly, inSteps, 1e-9);
        });
    }

    [Fact]
    public void ThePeak_IsThatOfABruteSearch()
    {
        Grounds.Holds(150, ground =>
        {
            var column = ColumnOf(ground);

            var slow = Peak.Of(f => column.Transfer(f).Magnitude, ResponseCurve.PeakBand);
            var fast = new ResponseCurve(column).Fundamental;

            Near.Relative(slow.Height, fast.Height, 1e-5);
            Near.Relative(slow.Frequency, fast.Frequency, 1e-3);
        });
    }

    [Fact]
    public void ASharpUndampedPeak_HasItsClosedFormHeight()
    {
        var column = ColumnOf(new Layer(3, 60, 1.2) { Damping = 0 }, new Layer(Endless, 3400, 2.7) { Damping = 0 });

        var peak = new ResponseCurve(column).Fundamental;

        Near.Relative(60 / (4 * 3.0), peak.Frequency, 1e-5);
        Near.Relative(3400 * 2.7 / (60 * 1.2), peak.Height, 1e-5);
    }

    [Theory]
    [InlineData(Smoothing.Power, 2)]
    [InlineData(Smoothing.Amplitude, 1)]
    public void TheCorrectedSpectrum_IsThatOfPlainQuadrature(Smoothing smoothing, double exponent)
    {
        const double Alf = 3;
        const double Ra = 1.8;
        double[] frequencies = [0.2, 0.25, 0.28, 0.6, 1.1, 3, 7.7, 10];

        Grounds.Holds(6, ground =>
        {
            var column = ColumnOf(ground);
            var shape = new SpectrumShape(column, smoothing: smoothing);

            var expected = new PlainSmoothing(column, shape.Fp, exponent).Corrected(frequencies, Alf, Ra);

            Near.Relative(expected, frequencies.Select(f => shape.At(f).Amplitude(Alf, Ra)), 3e-3);
        });
    }

    /// <summary>The log is 5 m of Vs 100 on 15 m of Vs 200. The rows are read by <see cref="ProfileOf"/>.</summary>
    [Theory]
    [InlineData(new[] { 3000.0 }, Join.Rule1, new[] { 5.0, 100, 45, 200, 3000 })]
    [InlineData(new[] { 35.0, 700, 65, 1500, 3000 }, Join.Rule2, new[] { 5.0, 100, 45, 200, 50, 1500, 3000 })]
    [InlineData(new[] { 10.0, 350, 70, 600, 3000 }, Join.Rule3, new[] { 5.0, 100, 75, 200, 3000 })]
    [InlineData(new[] { 10.0, 350, 3000 }, Join.Rule2, new[] { 5.0, 100, 45, 200, 3000 })]
    [InlineData(new[] { 10.0, 350, 550 }, Join.InBedrock, new[] { 5.0, 100, 15, 200, 550 })]
    public void ALog_JoinsTheDeepModelByThePapersRules(double[] deep, Join rule, double[] expected)
    {
        var log = ProfileOf([5, 100, 15, 200]);

        var (joined, join) = GroundRules.Complete(log, ProfileOf(deep));

        Assert.Equal(rule, join);
        Assert.Equal(ProfileOf(expected).Layers.ToArray(), joined.Layers.ToArray());
    }

    private static Gen<Layer> Layers(double scale) =>
        from logVs in Gen.Double[2, 3.3]
        from travelSeconds in Gen.Double[0.005, 0.04]
        let vs = Math.Pow(10, logVs)
        select new Layer(scale * travelSeconds * vs, vs);

    private static SoilColumn ColumnOf(params IEnumerable<Layer> layers) => new(new Profile("A", layers));

    /// <summary>From thickness and Vs in turn. A last Vs with no thickness is the half-space's.</summary>
    private static Profile ProfileOf(double[] numbers)
    {
        static Layer LayerOf(double[] pair) =>
            pair.Length == 2 ? new Layer(pair[0], pair[1]) : new Layer(Endless, pair[0]);

        return new Profile("A", numbers.Chunk(2).Select(LayerOf));
    }

    private static void AreEqual(Complex expected, Complex actual) =>
        Assert.Equal(0, (actual - expected).Magnitude, 1e-12);

    private sealed record WaveAtDepth(double Frequency, double Depth);

    /// <summary>Nagao et al.'s smoothing and correction, by sums over even steps of frequency.</summary>
    private sealed class PlainSmoothing
    {
        private const double StepHz = 0.001;

        private readonly double fp;
        private readonly double exponent;
        private readonly double[] samples;
        private readonly (int Offset, double Weight)[] window;

        /// <summary>The exponent is 2 to smooth power, and 1 to smooth amplitude.</summary>
        public PlainSmoothing(SoilColumn column, double fp, double exponent)
        {
            this.fp = fp;
            this.exponent = exponent;

            var amplitudes = Enumerable.Range(0, 15_000).Select(i => column.Transfer(i * StepHz).Magnitude);
            samples = [.. amplitudes.Select(amplitude => Math.Pow(amplitude, exponent))];

            // Parzen's window, as far as its first zeros.
            double bandwidth = Math.Min(fp, 4);
            double u = 280 / (151 * bandwidth);
            var offsets = Enumerable.Range(-4400, 8801).Where(k => Math.Abs(k * StepHz) < 2 / u);
            window = [.. offsets.Select(k => (k, Math.Pow(Trig.Sinc(u * k * StepHz / 2), 4)))];
        }

        public IEnumerable<double> Corrected(double[] frequencies, double alf, double ra)
        {
            // Both peaks are sought from 0.2 to 10 Hz.
            double peak = Math.Pow(samples[200..10_001].Max(), 1 / exponent);
            double smoothedPeak = Enumerable.Range(20, 981).Max(i => Smoothed(i * 0.01));

            double c1 = alf / Smoothed(0.25);
            double c2 = ra * peak / smoothedPeak;
            double x = Math.Clamp(fp, 0.3, 1.25);
            foreach (double f in frequencies)
            {
                double towardsC2 = Math.Clamp(Math.Log(f / 0.25) / Math.Log(x / 0.25), 0, 1);
                yield return Smoothed(f) * c1 * Math.Pow(c2 / c1, towardsC2);
            }
        }

        /// <summary>The spectrum is mirrored at 0 Hz.</summary>
        private double Smoothed(double f)
        {
            int centre = (int)Math.Round(f / StepHz);
            double sum = window.Sum(point => point.Weight * samples[Math.Abs(centre + point.Offset)]);
            return Math.Pow(sum / window.Sum(point => point.Weight), 1 / exponent);
        }
    }
}
