namespace SiteAmpGeo.Tests;

public class IdleMethodOptionTests : MethodSandbox
{
    private static string Sample(string name) => Path.Combine(Repository.Root, "sample-gis", name);

    [Fact]
    public void CompositeAmplification_NamesASizeAndAPathThatItDoesNotUse()
    {
        string sites = Sample("nishikawa-miyajima/table1.csv");

        var outcome = Run($"composite-amplification --sites {sites} --mw 7 --fc 1 --fmax 8 --q-exponent 1 --path-vs 3");

        Says(outcome.Errors, "--mw has no effect", "--q-exponent has no effect", "--path-vs has no effect");
    }

    [Fact]
    public void PortAdvice_NamesTheOptionsOfMethodsThatItCannotTry()
    {
        string spectrum = Sample("port/reference-spectrum.csv");

        var outcome = Run($"port-advice --reference-spectrum {spectrum} --q0 100 --min-snr 2 --target-peak 1");

        Says(outcome.Errors, "--q0 and --min-snr have no effect", "--target-peak has no effect");
    }
}
