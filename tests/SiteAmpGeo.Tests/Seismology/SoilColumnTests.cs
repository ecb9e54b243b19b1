using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class SoilColumnTests
{
    private const double Endless = double.PositiveInfinity;

    [Theory]
    [InlineData(Modulus.Viscous)]
    [InlineData(Modulus.Unit)]
    public void OneDampedLayer_FollowsTheClosedForm(Modulus modulus) => Seeded.Cases(20, random =>
        {
            double f = random.Between(0.1, 20),
                z = random.Between(0, 30),
                h = 0.08;
            var column = new SoilColumn(
                new Profile(
                    "A",
                    [new Layer(30, 200, 1.8) { Damping = h }, new Layer(Endless, 900, 2.2) { Damping = 0 }]
                ),
                modulus
            );
            var speed = 200 * Complex.Sqrt(new Complex(modulus == Modulus.Unit ? Math.Sqrt(1 - 4 * h * h) : 1, 2 * h));
            Complex k = 2 * Math.PI * f / speed,
                alpha = 1.8 * speed / (2.2 * 900);

            Assert.Equal(
                0,
                (
                    column.Transfer(f) * (Complex.Cos(k * 30) + Complex.ImaginaryOne * alpha * Complex.Sin(k * 30)) - 1
                ).Magnitude,
                1e-12
            );
            Assert.Equal(
                0,
                (
                    column.Transfer(f, new Level(z, Motion.Within), new Level(30, Motion.Within))
                    - Complex.Cos(k * z) / Complex.Cos(k * 30)
                ).Magnitude,
                1e-12
            );
            Assert.Equal(
                0,
                (
                    column.Transfer(f, new Level(0, Motion.Within), new Level(z, Motion.Outcrop))
                    - Complex.Exp(-Complex.ImaginaryOne * k * z)
                ).Magnitude,
                1e-12
            );
        });

    [Fact]
    public void AThickDampedLayer_NeitherOverflowsNorGivesNaN()
    {
        // The rising wave grows by about exp(2,900) on the way down.
        var column = new SoilColumn(
            new Profile("A", [new Layer(5000, 100, 1.8) { Damping = 0.2 }, new Layer(Endless, 3000, 2.6)])
        );
        Assert.Equal(0, column.Transfer(50).Magnitude);
        Assert.All(column.Power(0.5, 100), power => Assert.InRange(power, 0, 1));
        Assert.InRange(
            column.Transfer(50, new Level(4999, Motion.Outcrop), new Level(4999.5, Motion.Outcrop)).Magnitude,
            0.7,
            0.8
        );
    }

    [Fact]
    public void EvenSteps_GiveWhatSingleFrequenciesGive() => Seeded.Cases(20, random =>
        {
            var column = new SoilColumn(RandomGround(random));
            Near.Relative(
                Enumerable.Range(0, 2500).Select(i => Math.Pow(column.Transfer(0.006 * i).Magnitude, 2)),
                column.Power(0.006, 2500).Take(2500),
                1e-9
            );
        });

    [Fact]
    public void ThePeak_IsThatOfABruteSearch() => Seeded.Cases(150, random =>
        {
            var column = new SoilColumn(RandomGround(random));
            var (fast, slow) = (
                new ResponseCurve(column).Fundamental,
                Peak.Of(f => column.Transfer(f).Magnitude, ResponseCurve.PeakBand)
            );
            Near.Relative(slow.Height, fast.Height, 1e-5);
            Near.Relative(slow.Frequency, fast.Frequency, 1e-3);
        });

    [Fact]
    public void ASharpUndampedPeak_HasItsClosedFormHeight()
    {
        var column = new SoilColumn(
            new Profile("A", [new Layer(3, 60, 1.2) { Damping = 0 }, new Layer(Endless, 3400, 2.7) { Damping = 0 }])
        );
        var peak = new ResponseCurve(column).Fundamental;
        Near.Relative([60 / 12.0, 3400 * 2.7 / (60 * 1.2)], [peak.Frequency, peak.Height], 1e-5);
    }

    [Theory]
    [InlineData(Smoothing.Power, 2)]
    [InlineData(Smoothing.Amplitude, 1)]
    public void TheCorrectedSpectrum_IsThatOfPlainQuadrature(Smoothing smoothing, double exponent) =>
        Seeded.Cases(6, random =>
        {
            var column = new SoilColumn(RandomGround(random));
            var shape = new SpectrumShape(column, smoothing: smoothing);
            double[] samples =
            [
                .. Enumerable.Range(0, 15_000).Select(i => Math.Pow(column.Transfer(i * 0.001).Magnitude, exponent)),
            ];
            double u = 280 / (151 * Math.Min(shape.Fp, 4)),
                x = Math.Clamp(shape.Fp, 0.3, 1.25);
            var weights = Enumerable
                .Range(-4400, 8801)
                .Where(k => Math.Abs(k * 0.001) < 2 / u)
                .Select(k => (k, w: Math.Pow(MathNet.Numerics.Trig.Sinc(u * k * 0.001 / 2), 4)))
                .ToArray();
            double S(double f) =>
                Math.Pow(
                    weights.Sum(p => p.w * samples[Math.Abs((int)Math.Round(f * 1000) + p.k)]) / weights.Sum(p => p.w),
                    1 / exponent
                );
            double c1 = 3 / S(0.25),
                c2 =
                    1.8
                    * Math.Pow(samples[200..10_001].Max(), 1 / exponent)
                    / Enumerable.Range(20, 981).Max(i => S(i * 0.01));
            double[] at = [0.2, 0.25, 0.28, 0.6, 1.1, 3, 7.7, 10];

            Near.Relative(
                at.Select(f =>
                    S(f) * c1 * Math.Pow(c2 / c1, Math.Clamp(Math.Log(f / 0.25) / Math.Log(x / 0.25), 0, 1))
                ),
                at.Select(f => shape.At(f).Amplitude(3, 1.8)),
                3e-3
            );
        });

    /// <summary>The log is 5 m of Vs 100 on 15 m of Vs 200. A row is thickness and Vs in turn, and then the half-space's Vs.</summary>
    [Theory]
    [InlineData(new[] { 3000.0 }, Join.Rule1, new[] { 5.0, 100, 45, 200, 3000 })]
    [InlineData(new[] { 35.0, 700, 65, 1500, 3000 }, Join.Rule2, new[] { 5.0, 100, 45, 200, 50, 1500, 3000 })]
    [InlineData(new[] { 10.0, 350, 70, 600, 3000 }, Join.Rule3, new[] { 5.0, 100, 75, 200, 3000 })]
    [InlineData(new[] { 10.0, 350, 3000 }, Join.Rule2, new[] { 5.0, 100, 45, 200, 3000 })]
    [InlineData(new[] { 10.0, 350, 550 }, Join.InBedrock, new[] { 5.0, 100, 15, 200, 550 })]
    public void ALog_JoinsTheDeepModelByThePapersRules(double[] deep, Join rule, double[] expected)
    {
        static Profile Of(double[] numbers) =>
            new(
                "A",
                numbers
                    .Chunk(2)
                    .Select(pair =>
                        pair is [var thickness, var vs] ? new Layer(thickness, vs) : new Layer(Endless, pair[0])
                    )
            );
        var (joined, join) = GroundRules.Complete(Of([5, 100, 15, 200]), Of(deep));

        Assert.Equal(rule, join);
        Assert.Equal(Of(expected).Layers.ToArray(), joined.Layers.ToArray());
    }

    private static Profile RandomGround(Random random)
    {
        double scale = Math.Pow(10, random.Between(0, 1.3));
        return new Profile(
            "A",
            [
                .. random
                    .Many(random.Next(1, 12), 2, 3.3)
                    .Order()
                    .Select(log => new Layer(
                        scale * random.Between(0.005, 0.04) * Math.Pow(10, log),
                        Math.Pow(10, log)
                    )),
                new Layer(Endless, 3000),
            ]
        );
    }
}
