using System.Numerics;
using MathNet.Numerics;
using SiteAmpGeo.IO;
using SiteAmpGeo.Plugins.CompositeSpectrum;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class CompositeTests : Sandbox
{
    private static readonly string Table1 = Repository.Sample("nishikawa-miyajima/table1.csv");
    private static readonly Composite[] Published = Composite.Read(
        TableReader.ReadUnplaced(new FileSpec(Table1), new ReadOptions()).Table
    );

    [Theory]
    [InlineData(5, new[] { 2.009439, 2.440306, 2.994504, 2.765313, 3.190717, 1.373927 })]
    [InlineData(7, new[] { 2.490396, 2.829408, 2.375317, 2.730616, 1.589636, 1.015918 })]
    public void Table1_GivesTheCheckValues_AndKeepsRowsWithNoPlace(double mw, double[] expected)
    {
        Run($"composite-amplification --sites {Table1} --mw {mw}");
        var sites = Table("sites");
        Near.Absolute(
            expected,
            new[] { "f_pga", "f_pgv" }.SelectMany(factor =>
                new[] { "CHBH04", "CHBH14", "FKSH07" }.Select(station => sites.Where("station", station)[factor][0])
            ),
            1e-6
        );
        Assert.Equal(36, sites["f_pgv"].Count(factor => factor > 0));
        Assert.Equal(1, Enumerable.Range(0, 5).Sum(part => sites[$"pga_share_{part}"][0]), 1e-12);
        Assert.Equal(sites["f_pga"], Table("magnitudes").Where("mw", $"{mw}")["f_pga"]);
    }

    [Fact]
    public void ClosedForms_MatchQuadrature_OnAll36Rows()
    {
        Assert.Equal(36, Published.Length);
        Assert.All(Published, site => Assert.All(new[] { 5.0, 7 }, mw => Compare(site, SourceSpectrum.Of(mw)!)));
    }

    [Fact]
    public void ClosedForms_MatchQuadrature_WhereverPolesMeet() => Seeded.Cases(120, random =>
        {
            double Frequency() => Math.Pow(10, random.Between(-1.5, 1.5));
            double fc = Frequency();
            double Like() => random.Next(3) == 0 ? fc : Frequency();
            Compare(
                new Composite(
                    0,
                    random.Between(1, 9),
                    Like(),
                    [new Bump(random.Between(1, 50), random.Next(3) == 0 ? 1 : random.Between(0.01, 1.5), Like())]
                ),
                new SourceSpectrum(fc, Like())
            );
        });

    [Fact]
    public void ThePathTerm_MatchesQuadrature_AndVanishesWhereQGoesAsF()
    {
        var (site, source) = (Published[0], SourceSpectrum.Of(6.5)!);
        Near.Relative(source.Parts(site, false), source.Parts(site, false, new Attenuation(100, 1), 250), 1e-8);
        Near.Relative(
            Quadrature(site, source, false, f => Math.Exp(-2 * Math.PI * Math.Pow(f, 0.4) * 250 / 350)),
            source.Parts(site, false, new Attenuation(100, 0.6), 250).Sum(),
            1e-8
        );
    }

    [Fact]
    public void Table2sFrequencies_AreReproduced()
    {
        // The paper took some from other studies: fc where it gives no short-period level, and fmax where that is 10 Hz.
        var table = Csv.Read(Repository.Sample("nishikawa-miyajima/table2.csv"));
        var sources = table["m0_dyne_cm"]
            .Zip(table["short_period_level"], (moment, level) =>
                SourceSpectrum.Of(null, moment, level > 0 ? level : null)!
            )
            .ToList();
        var corners = sources.Zip(table["fc_hz"]).Where((_, row) => table["short_period_level"][row] > 0).ToList();
        var cuts = sources.Zip(table["fmax_hz"]).Where(pair => pair.Second != 10).ToList();

        Assert.Equal((6, 6), (corners.Count, cuts.Count));
        Near.Absolute(
            [.. corners.Select(pair => pair.Second), .. cuts.Select(pair => pair.Second)],
            [.. corners.Select(pair => pair.First.Fc), .. cuts.Select(pair => pair.First.Fmax)],
            0.005
        );
        Assert.Equal(
            0.16,
            Run($"composite-amplification --sites {Table1} --moment 2.72e26 --short-period-level 2.66e26")["fc"],
            0.005
        );
    }

    [Fact]
    public void RefittingEachCurveOfTable1_GivesItsFactorsBack()
    {
        // The table has peaks up to 37 Hz.
        var rows = Published.SelectMany(
            (site, i) => Frequencies.LogSpaced(0.1, 50, 300).Values.Select(f => $"S{i},{f},{site.At(f)}")
        );
        Succeeded(
            Siteamp(
                $"composite-fit --spectra {Write("curves.csv", string.Join('\n', rows.Prepend("site,frequency_hz,amplitude")))} --out {In("fit")}"
            )
        );
        foreach (double mw in new[] { 5, 7 })
        {
            Run($"composite-amplification --sites {Table1} --mw {mw}");
            double[] published = [.. Table("sites")["f_pga"], .. Table("sites")["f_pgv"]];
            Run($"composite-amplification --sites {In("fit/sites.csv")} --mw {mw}");
            Near.Relative(published, [.. Table("sites")["f_pga"], .. Table("sites")["f_pgv"]], 0.02);
        }

        Assert.All(Published.Zip(Csv.Read(In("fit/sites.csv"))["peaks"]), pair =>
            Assert.InRange(pair.Second, 1, pair.First.Peaks.Length)
        );
    }

    [Fact]
    public void TheCheck_FindsTheFactorsOfMadeUpRecords()
    {
        // A pulse on the bedrock's outcrop is taken up through one layer, by that layer's closed form.
        double[] rock = Waves.Pulse(10, 0.2);
        var speed = 200 * Complex.Sqrt(new Complex(1, 0.04));
        double[] surface = new Fourier(rock, 0.01, 4000)
            .Map(
                (f, value) =>
                    value
                    / (
                        Complex.Cos(2 * Math.PI * f * 40 / speed)
                        + Complex.ImaginaryOne * 1.8 * speed / (2.5 * 2500) * Complex.Sin(2 * Math.PI * f * 40 / speed)
                    )
            )
            .Inverse();
        foreach (var (minute, scale) in new[] { (0, 1), (10, 0.02), (20, 9) })
        {
            Write($"r/{minute}.NS", Waves.Knet([.. surface.Select(value => value * scale)], minute: minute));
            Write($"r/{minute}.EW", Waves.Knet([.. surface.Select(value => value * scale / 2)], "E-W", minute: minute));
        }

        string ground = Write("SYN001.csv", "thickness,vs,density,damping\n40,200,1.8,0.02\n0,2500,2.5,0"),
            sites = Write("sites.csv", "station,beta1\nSYN001,2");
        var outcome = Run($"composite-check --records {In("r")} --profiles {ground} --sites {sites}");
        double factor = surface.Max(Math.Abs) / 20;
        Assert.Equal(1, outcome["records"]);
        Near.Relative(
            [factor, 2, Math.Log10(factor / 2)],
            [Table("records")["observed_pga"][0], Table("records")["computed_pgv"][0], outcome["rms_pga"]],
            5e-3
        );
    }

    [Fact]
    public void ABadRow_IsNamed() =>
        Refused(
            $"composite-amplification --mw 6 --sites {Write("s.csv", "station,beta1,alpha1,h1,f1\nA,1,5,0.1,2\nB,1,5,0,2")}",
            "row 3 (B)",
            "positive alpha, h and f"
        );

    private static void Compare(Composite site, SourceSpectrum source) =>
        Assert.All(new[] { false, true }, velocity =>
            Near.Relative(Quadrature(site, source, velocity, _ => 1), source.Parts(site, velocity).Sum(), 1e-9)
        );

    /// <summary>Equation 3 by the trapezoid rule in log frequency, which converges geometrically for these integrands.</summary>
    private static double Quadrature(Composite site, SourceSpectrum source, bool velocity, Func<double, double> path)
    {
        var nodes = Generate
            .LinearSpaced(30_001, -15, 30)
            .Select(Math.Exp)
            .Select(f =>
                (
                    f,
                    Weight: f
                        * path(f)
                        * Math.Pow(f, velocity ? 2 : 4)
                        / Math.Pow(source.Fc * source.Fc + f * f, 2)
                        / (source.Fmax * source.Fmax + f * f)
                )
            )
            .ToList();
        return nodes.Sum(node => node.Weight * Math.Pow(site.At(node.f), 2)) / nodes.Sum(node => node.Weight);
    }
}
