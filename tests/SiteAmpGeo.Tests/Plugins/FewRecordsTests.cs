namespace SiteAmpGeo.Tests;

/// <summary>The inversion and earthquake H/V on a handful of made-up records.</summary>
public class FewRecordsTests : Sandbox
{
    /// <summary>Student's t at 97.5 % with 2 degrees of freedom, from tables.</summary>
    private const double T2 = 4.302653;

    /// <summary>The standard error of the mean of 0.2, 0.3 and 0.4.</summary>
    private static readonly double Error = 0.1 / Math.Sqrt(3);

    [Fact]
    public void TwoStationsAndThreeEvents_GiveThePairedTInterval()
    {
        Run($"inversion --s-horizontal {Spectra("s")} --reference A --q0 100");

        var atB = Table("s_hsaf").Where("site", "B");
        Near.Relative(
            [0.3 - T2 * Error, 0.3 + T2 * Error],
            [Math.Log10(atB["lower_95"][0]), Math.Log10(atB["upper_95"][0])],
            1e-5
        );
        Assert.Equal(["s-waves"], atB.Texts("time_window"));
    }

    [Fact]
    public void WsrHv_IsTheWholeDurationsHvOverThatOfTheSWaves()
    {
        Run(
            $"""
            inversion --s-horizontal {Spectra("s")} --s-vertical {Spectra("sv", 0.5)} --reference A --q0 100
            --whole-horizontal {Spectra("w", 3)} --whole-vertical {Spectra("wv", 2)}
            """
        );

        // (3 / 2) / (1 / 0.5)
        Near.Relative([0.75, 0.75], Table("wsr_hv")["amplitude"], 1e-7);
        Assert.Equal("whole-duration", Table("w_hsaf").Texts("time_window")[0]);
        Assert.Equal("vsaf", Table("s_vsaf").Texts("curve_kind")[0]);
    }

    [Fact]
    public void TablesThatAreSwappedOrShort_AreNamed()
    {
        const string Header = "event,station,distance_km,1Hz,record_spectrum";
        string vertical = Write("v.csv", $"{Header}\nE1,A,30,1,s-vertical");
        string whole = Write("w.csv", $"{Header}\nE1,A,30,1,whole-vertical");

        Refused($"inversion --s-horizontal {vertical} --reference A", "holds s-vertical spectra");

        var outcome = Run($"inversion --s-horizontal {Spectra("s")} --s-vertical {whole} --reference A --q0 100");
        Says(outcome.Errors, "wrong window", "lacks 5 records");
    }

    [Fact]
    public void HvOfThreeEarthquakes_HasStudentsInterval_AndSoHasItsPseudoAmplification()
    {
        foreach (var (minute, logRatio) in new[] { (0, 0.2), (10, 0.3), (20, 0.4) })
            WriteRecord(minute, Math.Pow(10, logRatio));
        string vacf = Write("v.csv", "frequency,amplitude,sd_log10,coverage_factor\n0.5,2,0.1,3\n2,2,0.1,3");

        Run($"earthquake-hv --records {In("r")} --frequencies 1 --picks {Picks(p: 1, s: 8)} --s-vacf {vacf}");

        double pseudoUpper = 0.3 + Math.Log10(2) + double.Hypot(T2 * Error, 3 * 0.1);
        Near.Relative(0.3 + T2 * Error, Math.Log10(Table("s_ehvr")["upper_95"][0]), 1e-3);
        Near.Relative(pseudoUpper, Math.Log10(Table("s_hsaf")["upper_95"][0]), 1e-3);
        Assert.Equal(["s-waves"], Table("s_hsaf").Texts("time_window"));

        string ehvr = Write("kept.csv", File.ReadAllText(Path.Combine(Out, "s_ehvr.csv")));
        Refused($"earthquake-hv --records {In("r")} --min-snr 0 --s-vacf {ehvr}", "an H/V ratio, but a VACF");
    }

    [Fact]
    public void APickedPAfterS_IsRefused_AndARecordThatEndsEarlyIsNamed()
    {
        WriteRecord(minute: 0, ratio: 2);
        string[] start = ["window-spectra", "--records", In("r")];

        Says(Run($"{start} --picks {Picks(p: 1, s: 8)} --s-length 20").Errors, "lacks its later waves");
        Refused($"{start} --picks {Picks(p: 12, s: 9)}", "row 2", "later than the picked S");
    }

    [Fact]
    public void AThirdHorizontal_StaysOutOfThePeaks()
    {
        static double Gal(double time) => Math.Sin(2 * Math.PI * time) * Math.Exp(-Math.Pow(time - 10.25, 2));
        string pair = Write("a/x.csv", Waves.Columns("h1,h2", 0.01, 2000, time => [30 * Gal(time), 40 * Gal(time)]));
        string third = Write("b/x.csv", Waves.Columns("acceleration", 0.01, 2000, time => [120 * Gal(time)]));

        var outcome = Run($"intensity-measures --records {pair} --records {third} --record-unit gal");

        Near.Relative(50, outcome["pga"], 0.01);
        Says(outcome.Errors, "1 component left out");
    }

    /// <summary>B over A is 10 to the 0.2, 0.3 and 0.4 in three events.</summary>
    private string Spectra(string name, double scale = 1)
    {
        List<string> lines = ["event,station,distance_km,1Hz"];
        foreach (var (quake, logRatio) in new[] { 0.2, 0.3, 0.4 }.Index())
        {
            lines.Add($"E{quake},A,30,{scale}");
            lines.Add($"E{quake},B,30,{scale * Math.Pow(10, logRatio)}");
        }
        return Write($"{name}.csv", string.Join('\n', lines));
    }

    private string Picks(double p, double s)
    {
        var rows = Enumerable.Range(0, 3).Select(tens => $"2030010203{tens}0,SYN001,{p},{s}");
        return Write("picks.csv", string.Join('\n', rows.Prepend("event,station,p_seconds,s_seconds")));
    }

    private void WriteRecord(int minute, double ratio)
    {
        double[] horizontal = Waves.Pulse(10, ratio);
        Write($"r/{minute}.NS", Waves.Knet(horizontal, minute: minute));
        Write($"r/{minute}.EW", Waves.Knet(horizontal, "E-W", minute: minute));
        Write($"r/{minute}.UD", Waves.Knet(Waves.Pulse(10), "U-D", minute: minute));
    }
}
