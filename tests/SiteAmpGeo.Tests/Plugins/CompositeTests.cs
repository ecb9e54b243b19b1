using CsCheck;
using SiteAmpGeo.IO;
using SiteAmpGeo.Plugins.CompositeSpectrum;
using SiteAmpGeo.Seismology;
using Paper = SiteAmpGeo.Tests.NishikawaMiyajima;

namespace SiteAmpGeo.Tests;

public class CompositeTests : MethodSandbox
{
    private static readonly string Table1 = Paper.Table1;
    private static readonly Paper.Site[] Published = Paper.ReadTable1();
    private static readonly double[] Magnitudes = [5, 7];

    [Theory]
    [InlineData(5, new[] { 2.009439, 2.440306, 2.994504 }, new[] { 2.765313, 3.190717, 1.373927 })]
    [InlineData(7, new[] { 2.490396, 2.829408, 2.375317 }, new[] { 2.730616, 1.589636, 1.015918 })]
    public void Table1_GivesTheCheckValues_AndKeepsRowsWithNoPlace(double mw, double[] pga, double[] pgv)
    {
        string[] stations = ["CHBH04", "CHBH14", "FKSH07"];

        Run($"composite-amplification --sites {Table1} --mw {mw}");

        var sites = Table("sites");
        var sharesOfFirstSite = Enumerable.Range(0, 5).Select(part => sites[$"pga_share_{part}"][0]);
        Near.Absolute(pga, stations.Select(station => sites.Where("station", station)["f_pga"][0]), 1e-6);
        Near.Absolute(pgv, stations.Select(station => sites.Where("station", station)["f_pgv"][0]), 1e-6);
        Assert.Equal(36, sites["f_pgv"].Count(factor => factor > 0));
        Assert.Equal(1, sharesOfFirstSite.Sum(), 1e-12);
        Assert.Equal(sites["f_pga"], Table("magnitudes").Where("mw", $"{mw}")["f_pga"]);
    }

    [Fact]
    public void ClosedForms_MatchQuadrature_OnAll36Rows()
    {
        var sites = Table1AsTheProductReadsIt();

        Assert.Equal(36, sites.Length);
        Assert.Equal(36, Published.Length);
        foreach (double mw in Magnitudes)
        {
            Assert.All(sites, (site, row) =>
                MatchesQuadrature(Published[row], Paper.Source.Of(mw), site, SourceSpectrum.Of(mw)!)
            );
        }
    }

    [Fact]
    public void ClosedForms_MatchQuadrature_WhereverPolesMeet()
    {
        // Poles meet where another frequency equals fc, and where a peak has h = 1.
        var anyFrequency = Evenly.Between(-1.5, 1.5).Select(log => Math.Pow(10, log));
        static Gen<double> Often(double value, Gen<double> otherwise) =>
            Gen.Frequency((1, Gen.Const(value)), (2, otherwise));
        var cases =
            from fc in anyFrequency
            from fmax in Often(fc, anyFrequency)
            from beta2 in Gen.Double[1, 9]
            from f0 in Often(fc, anyFrequency)
            from alpha in Gen.Double[1, 50]
            from h in Often(1, Gen.Double[0.01, 1.5])
            from f1 in Often(fc, anyFrequency)
            select new OnePeak(new Paper.Source(fc, fmax), beta2, f0, new Paper.Peak(alpha, h, f1));

        cases.Holds(120, poles =>
        {
            var (source, beta2, f0, peak) = poles;
            var papersSite = new Paper.Site(0, beta2, f0, new([peak]));
            var site = new Composite(0, beta2, f0, [new Bump(peak.Alpha, peak.H, peak.F)]);

            MatchesQuadrature(papersSite, source, site, new SourceSpectrum(source.Fc, source.Fmax));
        });
    }

    [Fact]
    public void ThePathTerm_MatchesQuadrature_AndVanishesWhereQGoesAsF()
    {
        const double Km = 250;
        const double Vs = 3.5;
        static double Q(double f) => 100 * Math.Pow(f, 0.6);
        static double PathSquared(double f) => Math.Exp(-2 * Math.PI * f * Km / (Q(f) * Vs));
        double expected = Paper.Quadrature(Published[0], Paper.Source.Of(6.5), velocity: false, PathSquared);
        var site = Table1AsTheProductReadsIt()[0];
        var source = SourceSpectrum.Of(6.5)!;

        double[] withPath = source.Parts(site, velocity: false, new Attenuation(100, 0.6), Km);
        double[] whereQGoesAsF = source.Parts(site, velocity: false, new Attenuation(100, 1), Km);

        Near.Relative(expected, withPath.Sum(), 1e-8);
        Near.Relative(source.Parts(site, velocity: false), whereQGoesAsF, 1e-8);
    }

    [Fact]
    public void Table2sFrequencies_AreReproduced()
    {
        // The paper took some from other studies: fc where it gives no short-period level, and fmax where it is 10 Hz.
        var table = Csv.Read(Repository.Sample("nishikawa-miyajima/table2.csv"));
        double[] moments = table["m0_dyne_cm"];
        double[] levels = table["short_period_level"];
        double[] fc = table["fc_hz"];
        double[] fmax = table["fmax_hz"];
        var rows = Enumerable.Range(0, table.Rows.Length);
        int[] fcDerived = [.. rows.Where(row => levels[row] > 0)];
        int[] fmaxDerived = [.. rows.Where(row => fmax[row] != 10)];

        SourceSpectrum Source(int row) => SourceSpectrum.Of(null, moments[row], levels[row] > 0 ? levels[row] : null)!;
        var iwateMiyagi = Run(
            $"composite-amplification --sites {Table1} --moment 2.72e26 --short-period-level 2.66e26"
        );

        Assert.Equal(6, fcDerived.Length);
        Assert.Equal(6, fmaxDerived.Length);
        Assert.All(fcDerived, row => Assert.Equal(fc[row], Source(row).Fc, 0.005));
        Assert.All(fmaxDerived, row => Assert.Equal(fmax[row], Source(row).Fmax, 0.005));
        Assert.Equal(0.16, iwateMiyagi["fc"], 0.005);
    }

    [Fact]
    public void RefittingEachCurveOfTable1_GivesItsFactorsBack()
    {
        // The table has peaks up to 37 Hz.
        string refitted = RefitTable1(highestHz: 50);

        foreach (double mw in Magnitudes)
        {
            Run($"composite-amplification --sites {refitted} --mw {mw}");

            Near.Relative(FactorsByQuadrature(mw, velocity: false), Table("sites")["f_pga"], 0.02);
            Near.Relative(FactorsByQuadrature(mw, velocity: true), Table("sites")["f_pgv"], 0.02);
        }

        Assert.All(Csv.Read(refitted)["peaks"], (peaks, row) => Assert.InRange(peaks, 1, Published[row].Peaks.Count));
    }

    /// <summary>docs/inversion.md quotes the figure.</summary>
    [Fact]
    public void RefittingOnlyTo20Hz_MakesThePgaFactorTooLow_WherePeaksLieAboveThat()
    {
        string refitted = RefitTable1(highestHz: 20);

        Run($"composite-amplification --sites {refitted} --mw 5");

        var expected = FactorsByQuadrature(mw: 5, velocity: false);
        var percentTooLow = expected.Zip(Table("sites")["f_pga"], (truth, found) => 100 * (1 - found / truth));
        var (worstRow, worstPercent) = percentTooLow.Index().MaxBy(site => site.Item);
        Assert.Equal(24, worstPercent, precision: 0);
        Assert.Contains(Published[worstRow].Peaks, peak => peak.F > 20);
    }

    [Fact]
    public void TheCheck_FindsTheFactorsOfMadeUpRecords()
    {
        // A pulse of 20 gal on the bedrock's outcrop is taken up through one layer, by that layer's closed form.
        var layer = new OneLayer(Thickness: 40, Vs: 200, Damping: 0.02, ImpedanceRatio: 1.8 * 200 / (2.5 * 2500));
        string ground = WriteCsv("SYN001.csv", "thickness,vs,density,damping", "40,200,1.8,0.02", "0,2500,2.5,0");
        string sites = WriteCsv("sites.csv", "station,beta1", "SYN001,2");
        var rock = new Fourier(Waves.Pulse(10, 0.2), 0.01, 4000);
        double[] surface = rock.Map((f, value) => value * layer.Transfer(f)).Inverse();
        double factor = surface.Max(Math.Abs) / 20;

        // Only the first lies within 5 to 200 gal.
        WriteRecord(surface, minute: 0, scale: 1);
        WriteRecord(surface, minute: 10, scale: 0.02);
        WriteRecord(surface, minute: 20, scale: 9);

        var outcome = Run($"composite-check --records {In("r")} --profiles {ground} --sites {sites}");

        Assert.Equal(1, outcome["records"]);
        Near.Relative(factor, Table("records")["observed_pga"][0], 5e-3);
        Near.Relative(2, Table("records")["computed_pgv"][0], 5e-3);
        Near.Relative(Math.Log10(factor / 2), outcome["rms_pga"], 5e-3);
    }

    [Fact]
    public void ABadRow_IsNamed()
    {
        string sites = WriteCsv("s.csv", "station,beta1,alpha1,h1,f1", "A,1,5,0.1,2", "B,1,5,0,2");

        Refused($"composite-amplification --mw 6 --sites {sites}", "row 3 (B)", "positive alpha, h and f");
    }

    private static Composite[] Table1AsTheProductReadsIt() =>
        Composite.Read(TableReader.ReadUnplaced(new FileSpec(Table1), new ReadOptions()).Table);

    private static void MatchesQuadrature(
        Paper.Site papersSite,
        Paper.Source papersSource,
        Composite site,
        SourceSpectrum source
    )
    {
        foreach (bool velocity in new[] { false, true })
        {
            double expected = Paper.Quadrature(papersSite, papersSource, velocity);
            Near.Relative(expected, source.Parts(site, velocity).Sum(), 1e-9);
        }
    }

    private static IEnumerable<double> FactorsByQuadrature(double mw, bool velocity) =>
        Published.Select(site => Math.Sqrt(Paper.Quadrature(site, Paper.Source.Of(mw), velocity)));

    /// <summary>Fits the curves that the table describes, and gives the file of the fitted parameters.</summary>
    private string RefitTable1(double highestHz)
    {
        var frequencies = Frequencies.LogSpaced(0.1, highestHz, 300).Values;
        var rows = Published.SelectMany((site, row) => frequencies.Select(f => $"S{row},{f},{site.G(f)}"));
        string curves = WriteCsv("curves.csv", "site,frequency_hz,amplitude", rows);

        RunInto("fit", $"composite-fit --spectra {curves}");
        return In("fit/sites.csv");
    }

    private void WriteRecord(double[] gal, int minute, double scale)
    {
        double[] northSouth = [.. gal.Select(value => value * scale)];
        double[] eastWest = [.. northSouth.Select(value => value / 2)];
        Write($"r/{minute}.NS", Waves.Knet(northSouth, "N-S", minute: minute));
        Write($"r/{minute}.EW", Waves.Knet(eastWest, "E-W", minute: minute));
    }

    private sealed record OnePeak(Paper.Source Source, double Beta2, double F0, Paper.Peak Peak);
}
