namespace SiteAmpGeo.Tests;

/// <summary>A composite's factors hold only for the band and the ground of the spectrum that was fitted.</summary>
public class CompositeOriginTests : Sandbox
{
    [Theory]
    [InlineData(10, true)]
    [InlineData(50, false)]
    public void ABandThatEndsNearAPeak_IsWarnedOfAtTheFactors(double endHz, bool warns)
    {
        // Equations 6 and 8, with beta1 1, alpha 25, h 0.2 and f 8 Hz.
        static double Amplitude(double f) => Math.Sqrt(1 + 256 * f * f / (Math.Pow(64 - f * f, 2) + 10.24 * f * f));
        var rows = Frequencies.LogSpaced(0.2, endHz, 60).Values.Select(f => $"{f} {Amplitude(f)}");
        Run($"composite-fit --spectra {Write("g.txt", string.Join('\n', rows))} --max-peaks 1");
        string sites = Write("sites.csv", File.ReadAllText(Path.Combine(Out, "sites.csv")));

        var outcome = Run($"composite-amplification --sites {sites} --mw 5");

        Assert.Equal(warns, outcome.Errors.Contains("f_pga comes from outside"));
    }

    [Fact]
    public void TheSharesFromOutsideTheBand_AreThoseOfQuadrature()
    {
        string sites = Write("s.csv", "station,beta1,alpha1,h1,f1,fitted_from_hz,fitted_to_hz\nA,1,25,0.2,8,0.2,10");

        Run($"composite-amplification --sites {sites} --mw 5");

        // By SciPy's quad.
        Near.Relative(
            [0.279195, 0.0583653],
            [Table("sites")["pga_share_outside"][0], Table("sites")["pgv_share_outside"][0]],
            1e-4
        );
    }

    [Fact]
    public void FactorsFromEngineeringBedrock_AreSaidToBe()
    {
        string sites = Write("s.csv", "station,beta1,fitted_span\nA,2,engineering-bedrock-to-surface");

        Says(Run($"composite-amplification --sites {sites} --mw 7").Errors, "not from seismic bedrock", "1 site: A");
    }

    [Fact]
    public void TheCheck_TakesRecordsDownToTheBedrockOfTheComposite()
    {
        Write("r/a.NS", Waves.Knet(Waves.Pulse(10)));
        Write("r/a.EW", Waves.Knet(Waves.Pulse(10), "E-W"));
        string sites = Write("s.csv", "station,beta1,fitted_span\nSYN001,1,seismic-bedrock-to-surface");
        string[] start = Split($"composite-check --records {In("r")} --sites {sites}");

        string shallow = Write("SYN001.csv", "thickness,vs,density\n10,200,1.8\n10,400,2");
        Refused($"{start} --profiles {shallow}", "SYN001 does not end at the bedrock");

        // With bedrock at the surface, nothing is amplified.
        string rock = Write("SYN001.csv", "thickness,vs,density\n600,2200,2.4\n0,3400,2.7");
        Run($"{start} --profiles {rock} --base-vs 2000");
        Near.Relative([1, 2200], [Table("records")["observed_pga"][0], Table("records")["bedrock_vs"][0]], 1e-6);
    }
}
