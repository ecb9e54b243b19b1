namespace SiteAmpGeo.Tests;

/// <summary>A curve must be the right station's, of the right kind, and of the right window.</summary>
public class SpectrumLabelTests : Sandbox
{
    private const string ToSurface = "seismic-bedrock-to-surface";
    private const string ToBedrock = "seismic-bedrock-to-engineering-bedrock";
    private const string SWaveWarning = "S waves alone, but";

    private static readonly string Motion = Repository.Sample("port/level-1.csv");

    private static readonly string[] PineInputs = Split(
        $"""
        --records {Repository.Sample("port/earthquakes")} --sites {Repository.Sample("port/sites.csv")}
        --events {Repository.Sample("port/events.csv")} --record-unit cm/s2 --q0 110 --target SYN08 --reference SYNR
        """
    );

    [Fact]
    public void AnotherStationsSpectrum_IsRefusedByEveryStep()
    {
        string other = Amplification("g", "MYG013");
        string hv = Curve("noise");
        string old = Amplification("old", "SYNR", ToBedrock);
        string records = Write("s.csv", "event,station,distance_km,1Hz\nE1,SYNR,30,1\nE1,B,40,2");
        string[] both = Split($"--reference SYNR --reference-spectrum {other} --reference-hv {hv} --target-hv {hv}");
        string[] says = ["g.csv is labelled MYG013", "SYNR"];

        Refused($"pine {PineInputs} --reference-spectrum {other}", says);
        Refused($"bamboo --variant 1 {both}", says);
        Refused($"port-advice {both}", says);
        Refused($"inversion --s-horizontal {records} --reference SYNR --reference-spectrum {other}", says);
        Refused(
            $"level-1 --motion {Motion} --old-spectrum {old} --new-spectrum {other} --site SYNR --profiles {Log(null)}",
            says
        );
    }

    [Theory]
    [InlineData("bamboo --variant 1")]
    [InlineData("port-advice")]
    public void AnotherStationsHv_IsRefused(string step)
    {
        string[] start = [.. step.Split(' '), "--reference-spectrum", Amplification("g", "A")];
        string atA = Curve("a", ("site", "A"));
        string atB = Curve("b", ("site", "B"));

        Refused($"{start} --reference-hv {atB} --target-hv {atB}", "b.csv is labelled B", "curve of A");
        Refused($"{start} --reference-hv {atA} --target-hv {atB} --target C", "b.csv is labelled B", "curve of C");
    }

    [Fact]
    public void AnotherStationsLog_IsRefused_UnlessItsSiteIsNamed()
    {
        string given = Amplification("g", "A");
        string old = Amplification("old", "R", ToBedrock);

        Refused($"convert-spectrum --spectra {given} --profiles {Log("B")} --to engineering-bedrock", "no log of A");
        Refused(
            $"level-1 --motion {Motion} --old-spectrum {old} --new-spectrum {given} --profiles {Log("B")}",
            "no log of A"
        );

        Run($"convert-spectrum --spectra {old} --profiles {Log("B")} --site B --to surface");
        Assert.Equal("B", Table("spectra").Texts("site")[0]);
    }

    [Fact]
    public void ThePhaseWave_NeedsItsOwnStationsLog()
    {
        string flat = Amplification("flat", "A", ToBedrock);
        string wave = Write("SYN0013001020300.NS", Waves.Knet(Waves.Pulse(10)));
        string[] start = Split(
            $"level-1 --motion {Motion} --old-spectrum {flat} --new-spectrum {flat} --phase-wave {wave}"
        );

        Refused($"{start} --phase-profiles {Log("B")}", "no log of SYN001");
        Run($"{start} --phase-profiles {Log("SYN001")}");
    }

    [Fact]
    public void ACurveWithOnlyItsFilesName_Serves_AndSoDoesWhatIsMadeOfIt()
    {
        string[] curves = Split($"--reference-hv {Curve("a", ("site", "A"))} --target-hv {Curve("quay")}");
        Run($"bamboo --variant 1 --reference-spectrum {Curve("g")} {curves} --target B");
        string carried = Keep("spectra");
        string old = Amplification("old", "A", ToBedrock);

        Run($"level-1 --motion {Motion} --old-spectrum {old} --new-spectrum {carried} --site B --profiles {Log("B")}");
    }

    [Fact]
    public void TheTransferFunctionOfAnUnlabelledLog_ServesAsAReference()
    {
        Run($"transfer-function --profiles {Write("rock.csv", "thickness,vs,density\n10,800,2\n0,3000,2.6")}");
        string records = Write("s.csv", "event,station,distance_km,1Hz\nE1,A,30,1\nE1,B,40,2");
        string transfer = Keep("spectra");

        var outcome = Run($"inversion --s-horizontal {records} --q0 100 --reference A --reference-spectrum {transfer}");

        Says(outcome.Errors, "A is taken to stand on that");
    }

    [Fact]
    public void AMethodsName_AndTheOldSpectrumsOwn_AreNoMismatch()
    {
        string byMethod = Amplification("advice", "bamboo 1");
        string[] start = Split($"level-1 --motion {Motion} --new-spectrum {byMethod} --profiles {Log("B")}");
        string old = Amplification("old", "A", ToBedrock);

        Run($"{start} --old-spectrum {old} --site {"bamboo 1"}");
        Refused($"{start} --old-spectrum {old} --old-site C", "old.csv is labelled A");
    }

    [Fact]
    public void SWaveFactors_KeepTheirWindow_AndDesignStepsWarn()
    {
        string hv = Curve("noise");
        string given = Curve("g", ("site", "SYNR"), ("span", ToSurface), ("time_window", "s-waves"));

        Says(Run($"pine {PineInputs} --reference-spectrum {given}").Errors, SWaveWarning);
        Says(
            Run(
                $"bamboo --variant 1 --reference-spectrum {Keep("spectra")} --reference-hv {hv} --target-hv {hv}"
            ).Errors,
            SWaveWarning
        );

        var down = Run($"convert-spectrum --spectra {Keep("spectra")} --profiles {Log(null)} --to engineering-bedrock");
        Assert.DoesNotContain(SWaveWarning, down.Errors);

        string coefficients = Repository.Sample("port/plum-coefficients.csv");
        Says(Run($"plum --reference-spectrum {Keep("spectra")} --coefficients {coefficients}").Errors, SWaveWarning);

        string old = Amplification("old", "SYNR", ToBedrock);
        Says(
            Run($"level-1 --motion {Motion} --old-spectrum {old} --new-spectrum {Keep("spectra")}").Errors,
            SWaveWarning
        );
    }

    [Theory]
    [InlineData("s_hsaf", true)]
    [InlineData("w_hsaf", false)]
    public void AFileNamedForItsWindow_IsWarnedOfWhereTheOtherBelongs(string name, bool isOfSWaves)
    {
        string given = Amplification(name, "A");
        string ground = Write("deep.csv", "site,thickness,vs,density\nA,50,200,1.8\nA,0,3000,2.6");

        var indices = Run($"station-indices --spectra {given} --profiles {ground}");
        var fit = Run($"composite-fit --spectra {given} --max-peaks 1");

        Assert.Equal(isOfSWaves, indices.Errors.Contains(SWaveWarning));
        Assert.Equal(!isOfSWaves, fit.Errors.Contains("whole duration, but"));
    }

    [Theory]
    [InlineData("vsaf", "vertical motion")]
    [InlineData("wsr", "whole duration to the S waves")]
    [InlineData("vacf", "a VACF")]
    [InlineData("fourier", "a Fourier spectrum")]
    public void OtherKinds_AreNeitherAmplificationNorHv(string kind, string words)
    {
        string other = Curve("other", ("curve_kind", kind));
        string sound = Curve("sound");

        Refused($"composite-fit --spectra {other}", words);
        Refused($"port-zoning --hv {other}", words);
        Refused($"bamboo --variant 1 --reference-spectrum {other} --reference-hv {sound} --target-hv {sound}", words);
        Refused($"bamboo --variant 1 --reference-spectrum {sound} --reference-hv {sound} --target-hv {other}", words);
    }

    [Fact]
    public void Hv_IsKnownByItsHeader_AndThatOfEarthquakesIsNoMicrotremor()
    {
        string headed = Write("x.csv", "frequency,H/V\n0.2,1\n1,4\n10,1");
        Refused($"convert-spectrum --spectra {headed} --profiles {Log(null)} --to surface", "an H/V ratio");

        string sound = Curve("sound");
        var outcome = Run(
            $"bamboo --variant 1 --reference-spectrum {sound} --reference-hv {sound} --target-hv {Curve("s_ehvr")}"
        );
        Says(outcome.Errors, "H/V of earthquakes");
    }

    /// <summary>A peak of 6 at 1 Hz, with columns of labels.</summary>
    private string Curve(string name, params (string Header, string Value)[] labels)
    {
        string headers = string.Concat(labels.Select(label => $",{label.Header}"));
        string values = string.Concat(labels.Select(label => $",{label.Value}"));
        var rows = Frequencies
            .LogSpaced(0.1, 10, 101)
            .Values.Select(f => $"{f},{1 + 5 * Math.Exp(-8 * Math.Pow(Math.Log(f), 2))}{values}");
        return Write($"{name}.csv", string.Join('\n', rows.Prepend($"frequency_hz,amplitude{headers}")));
    }

    private string Amplification(string name, string site, string span = ToSurface) =>
        Curve(name, ("site", site), ("span", span));

    private string Log(string? site)
    {
        if (site is null)
            return Write("log.csv", "thickness,vs,density\n10,150,1.7\n0,400,2");
        return Write("labelled-log.csv", $"site,thickness,vs,density\n{site},10,150,1.7\n{site},0,400,2");
    }

    /// <summary>Copies a table out of the output folder, for the next step.</summary>
    private string Keep(string table) => Write("kept.csv", File.ReadAllText(Path.Combine(Out, $"{table}.csv")));
}
