namespace SiteAmpGeo.Tests;

/// <summary>A result is labelled with the two levels that its column of ground really has.</summary>
public class ColumnSpanTests : Sandbox
{
    private const string ToSurface = "seismic-bedrock-to-surface";
    private const string ToBedrock = "seismic-bedrock-to-engineering-bedrock";
    private const string NoSoil = "reaches engineering bedrock and not the surface";
    private const string SmallMap = "--cell jis:1km --extent 134.5,34.05,134.525,34.06";

    private static readonly string Deep = Repository.Sample("chugoku-shikoku/deep-model.csv");
    private static readonly string Soil = Repository.Sample("chugoku-shikoku/shallow-model.csv");

    private string Site => Write("site.csv", "site,lon,lat\nQ,134.2,34");

    private string StiffColumn => Ground("100,500,1.9", "0,3000,2.6");

    [Theory]
    [InlineData("site-spectrum --alf 2 --ra 1.8")]
    [InlineData("transfer-function")]
    public void ADeepModelAlone_ReachesEngineeringBedrock_AndSaysSo(string step)
    {
        var outcome = Run($"{step.Split(' ')} --profiles {Deep} --sites {Site}");

        Assert.Equal(ToBedrock, Span());
        Says(outcome.Errors, NoSoil, "deep-model", "1 site: Q");
    }

    [Theory]
    [InlineData("site-spectrum --alf 2 --ra 1.8", "amp_1hz")]
    [InlineData("transfer-function", "peak")]
    public void AMapOfADeepModelAlone_SaysSoInItsTitle(string step, string band)
    {
        var outcome = Run($"{step.Split(' ')} --profiles {Deep} {SmallMap.Split(' ')}");

        Says(outcome.Errors, NoSoil);
        Says($"{RasterInfo(band)["metadata"]}", ", to engineering bedrock", ToBedrock);
    }

    [Theory]
    [InlineData("", ToBedrock, true)]
    [InlineData("--profile-top=surface", ToSurface, false)]
    [InlineData("--profile-top=engineering-bedrock", ToBedrock, false)]
    public void AStiffColumnInATable_IsTakenForADeepModel_UnlessTheUserSays(string option, string span, bool warns)
    {
        string[] options = option.Split('=', StringSplitOptions.RemoveEmptyEntries);

        var outcome = Run($"site-spectrum --profiles {StiffColumn} --alf 2 --ra 1.8 {options}");

        Assert.Equal(span, Span());
        Assert.Equal(warns, outcome.Errors.Contains(NoSoil));
    }

    [Theory]
    [InlineData("25,130,1.6")]
    [InlineData("25,450,1.9")]
    public void ALogOnADeepModel_ReachesTheSurface_OnSoilOrOnRock(string topLayer)
    {
        var outcome = Run(
            $"site-spectrum --profiles {Ground(topLayer, "5,500,1.9")} --deep-model {Deep} --alf 2 --ra 1.8"
        );

        Assert.Equal(ToSurface, Span());
        Assert.DoesNotContain(NoSoil, outcome.Errors);
    }

    [Fact]
    public void AHalfSpaceAboveSeismicBedrock_IsNotCalledThat()
    {
        Run($"site-spectrum --profiles {Ground("25,130,1.6", "0,500,1.9")} --alf 2 --ra 1.8");
        Assert.Equal("other", Span());

        Run($"site-spectrum --profiles {Soil} --alf 2 --ra 1.8 {SmallMap.Split(' ')}");
        Says($"{RasterInfo("amp_1hz")["metadata"]}", "vs400");
    }

    [Fact]
    public void AModelOfTheSoilOnADeepModel_IsTheModelThatHasBoth()
    {
        File.Copy(Repository.Sample("chugoku-shikoku/layer-depths.tif"), In("layer-depths.tif"));
        string whole = Write("whole.csv", File.ReadAllText(Deep).Replace("1,400,1.85", "1,230,1.75"));
        Run($"site-spectrum --profiles {whole} --alf 2 --ra 1.8 {SmallMap.Split(' ')}");
        var expected = Cells("amp_2hz");

        var outcome = Run(
            $"site-spectrum --profiles {Soil} --deep-model {Deep} --alf 2 --ra 1.8 {SmallMap.Split(' ')}"
        );

        Assert.Equal(expected, Cells("amp_2hz"));
        Assert.DoesNotContain(NoSoil, outcome.Errors);
    }

    [Theory]
    [InlineData("station-indices")]
    [InlineData("spectrum-comparison")]
    public void SurfaceSpectra_OverADeepModelAlone_AreRefused(string step) =>
        Refused(
            $"{step} --spectra {Flat(ToSurface)} --profiles {Deep} --sites {Site}",
            "Ra would hold the soil's share"
        );

    [Fact]
    public void SpectraToEngineeringBedrock_GoWithAColumnThatEndsThere()
    {
        Run($"station-indices --spectra {Flat(ToBedrock)} --profiles {StiffColumn}");

        // One layer peaks at 1 / (impedance ratio + π h / 2), and Ra is the observed 6 over that.
        double inversePeak = 500 * 1.9 / (3000 * 2.6) + Math.PI * 0.005 / 2;
        Near.Relative([6 * inversePeak], Table("stations")["ra"], 2e-3);
    }

    [Fact]
    public void TheFpOfADeepModelAlone_IsNotTakenForThePapersInSilence()
    {
        Succeeded(Siteamp($"transfer-function --profiles {Deep} {SmallMap.Split(' ')} --out {In("deep")}"));

        var outcome = Run($"peak-frequency --fp {In("deep/fp.tif")} --preset chugoku-shikoku");

        Says(outcome.Errors, "the peak of the deep ground alone");
    }

    private string Span() => Table("spectra").Texts("span").Distinct().Single();

    private string Ground(params string[] layers) =>
        Write(
            "ground.csv",
            "site,lon,lat,thickness_m,vs,density\n" + string.Join('\n', layers.Select(layer => $"Q,134.2,34,{layer}"))
        );

    private string Flat(string span) =>
        Write("observed.csv", $"site,frequency_hz,amplitude,span\nQ,0.2,6,{span}\nQ,10,6,{span}");
}
