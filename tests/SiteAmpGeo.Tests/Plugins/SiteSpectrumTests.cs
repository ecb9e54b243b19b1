namespace SiteAmpGeo.Tests;

public class SiteSpectrumTests : Sandbox
{
    private const string CheckFrequencies = "0.2,0.25,0.5,1,2,5,10";
    private static readonly string Model = Repository.Sample("chugoku-shikoku/deep-model.csv"),
        Logs = Repository.Sample("chugoku-shikoku/logs.csv");
    private static readonly string Observed = Repository.Sample("chugoku-shikoku/spectra.csv"),
        Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    [Fact]
    public void TheCheckProfile_GivesTheCheckTable()
    {
        var outcome = Run($"transfer-function --profiles {CheckProfile()} --frequencies {CheckFrequencies}");
        Near.Relative([1.1811, 1.3027, 3.1973, 3.9026, 6.1487, 1.8091, 4.4671], Table("spectra")["amplitude"], 1e-4);
        Near.Relative([1.904, 10.616], [outcome["fp"], outcome["peak"]], 1e-3);

        Run($"site-spectrum --profiles {CheckProfile()} --alf 3 --ra 1.8 --frequencies {CheckFrequencies}");
        Near.Relative([2.950, 3.000, 5.321, 10.73, 15.14, 9.683, 13.13], Table("spectra")["amplitude"], 0.01);
        Assert.Equal(["site", "frequency_hz", "amplitude"], Table("spectra").Header[..3]);
    }

    [Fact]
    public void AMicrotremorPeak_ActsAsThinnerOrThickerLayers()
    {
        double fp = Run($"transfer-function --profiles {CheckProfile()}")["fp"];
        Run($"site-spectrum --profiles {CheckProfile(thicker: 1.3)} --alf 3 --ra 1.8");
        double[] thicker = Table("spectra")["amplitude"];

        Run(
            $"site-spectrum --profiles {CheckProfile()} --alf alf --ra 1.8 --microtremor-fp f0 --sites {Write("s.csv", $"site,alf,f0\ncheck,3,{fp / 1.3}")}"
        );
        Near.Relative(thicker, Table("spectra")["amplitude"], 2e-3);
    }

    [Fact]
    public void AVeryLowPeak_HoldsX_AndSaysSo()
    {
        var outcome = Run(
            $"site-spectrum --profiles {Write("p.csv", "thickness,vs,density\n800,700,2\n0,3000,2.6")} --alf 3 --ra 1.8"
        );
        Says(outcome.Errors, "fp is under 0.3 Hz");
        Assert.Equal(["0.3", "yes"], [Table("sites").Texts("x_hz")[0], Table("sites").Texts("x_held")[0]]);
    }

    [Fact]
    public void Indices_AreThoseOfTheSamplesGenerator()
    {
        // The generator joins the logs, and finds fp, Alf and Ra, with its own code. It rounds them to four digits.
        Run($"station-indices --spectra {Observed} --profiles {Logs} --deep-model {Model}");
        Assert.All(new[] { "fp", "alf", "ra", "lon" }, index =>
            Near.Relative(Csv.Read(Stations)[index], Table("stations")[index], 1e-3)
        );
    }

    [Fact]
    public void ShuffledRowsAndExtraColumns_ChangeNothing()
    {
        string Shuffled(string file)
        {
            string[] lines = File.ReadAllLines(file),
                rows = lines[1..];
            new Random(1).Shuffle(rows);
            return Write(
                Path.GetFileName(file),
                string.Join('\n', rows.Select(row => $"7,{row},loose sand").Prepend($"crew,{lines[0]},remark"))
            );
        }

        string[] Indices() => [.. Table("stations").Rows.Select(row => string.Join(',', row)).Order()];
        Run($"station-indices --spectra {Observed} --profiles {Logs} --deep-model {Model}");
        string[] expected = Indices();

        File.Copy(Repository.Sample("chugoku-shikoku/layer-depths.tif"), In("layer-depths.tif"));
        Run(
            $"station-indices --spectra {Shuffled(Observed)} --profiles {Shuffled(Logs)} --deep-model {Shuffled(Model)}"
        );
        Assert.Equal(expected, Indices());
    }

    [Fact]
    public void AKrigedMap_GivesWhatItsNodesGive_WithTheirInterval()
    {
        string quays = Repository.Sample("chugoku-shikoku/quays.csv");
        Run($"kriging --stations {Stations} --value alf,ra --transform log10 --nodes 10km --at {quays}");
        var nodes = Table("points");

        Succeeded(
            Siteamp($"kriging --stations {Stations} --value alf,ra --transform log10 --cell 10km --out {In("k")}")
        );
        Run(
            $"site-spectrum --profiles {Model} --sites {quays} --alf {In("k/alf.tif")} --ra {In("k/ra.tif")} --frequencies 0.25,5"
        );
        var (low, high) = (Table("spectra").Where("frequency_hz", "0.25"), Table("spectra").Where("frequency_hz", "5"));
        Near.Relative(
            [.. nodes["alf"], .. nodes["ra"], .. nodes["alf_sd"], .. nodes["ra_sd"]],
            [.. low["amplitude"], .. Table("sites")["ra"], .. low["sd_log10"], .. high["sd_log10"]],
            1e-6
        );
        Near.Relative(
            nodes["alf"].Zip(nodes["alf_sd"], (alf, sd) => alf * Math.Pow(10, 1.96 * sd)),
            low["upper_95"],
            1e-4
        );
    }

    [Fact]
    public void AMapsCell_HasTheValuesOfASiteThere()
    {
        Run(
            $"site-spectrum --profiles {Model} --alf 3 --ra 1.8 --frequencies 0.5,2 --band 0.3,1 --cell jis:1km --extent 134.5,34.05,134.525,34.06"
        );
        var (mean, high) = (Cells("amp_mean"), Cells("amp_2hz"));

        string sites = Write("s.csv", string.Join('\n', mean.Select(cell => $"{cell.X},{cell.Y}").Prepend("lon,lat")));
        Run($"site-spectrum --profiles {Model} --alf 3 --ra 1.8 --frequencies 2 --sites {sites}");
        Near.Relative(Table("spectra")["amplitude"], high.Select(cell => cell.Value), 1e-6);
        Run($"site-spectrum --profiles {Model} --alf 3 --ra 1.8 --frequencies 0.3:1:1000 --sites {sites}");
        Near.Relative(
            Table("spectra")["amplitude"].Chunk(1000).Select(site => Math.Exp(site.Average(Math.Log))),
            mean.Select(cell => cell.Value),
            1e-3
        );
    }

    [Fact]
    public void Rres_IsThatOfTheStepsRunByHandWithoutTheStation()
    {
        var outcome = Run($"spectrum-comparison --spectra {Observed} --profiles {Logs} --deep-model {Model}");
        var (all, scores) = (Table("stations"), Table("scores"));
        var station = all.Where("site", "SYN100");
        Assert.Equal(all["rres_kriging_to_5hz"].Count(rres => rres < 1) / 250.0, outcome["share_kriging_to_5hz"]);
        Assert.Equal(4, scores.Rows.Length);
        Assert.Equal(251, Directory.GetFiles($"{Out}/figures").Length);

        string indices = Write("indices.csv", File.ReadAllText($"{Out}/stations.csv")),
            log = Write(
                "log.csv",
                string.Join('\n', File.ReadLines(Logs).Where((line, i) => i == 0 || line.Contains("SYN100")))
            );
        Run($"kriging --stations {indices} --value alf --transform log10 --nodes 10km");
        Near.Relative(Table("stations")["alf_loo"], all["alf_kriging"], 1e-4);
        Run($"peak-frequency --stations {indices} --fp 1");
        Near.Relative(Table("stations")["ra_loo"], all["ra_peak_frequency"], 1e-9);

        // The first 57 observed frequencies run from 0.2 to 5 Hz.
        var table = Csv.Read(Observed).Where("site", "SYN100");
        string[] columns = [.. table.Header.Where(name => name.EndsWith("Hz", StringComparison.Ordinal)).Take(57)];
        double Squares(FormattableString command)
        {
            Run(
                $"{Split(command)} --profiles {log} --deep-model {Model} --frequencies {string.Join(',', columns).Replace("Hz", "")}"
            );
            return Table("spectra")["amplitude"]
                .Zip(columns, (amplitude, column) => Math.Pow(Math.Log(table[column][0] / amplitude), 2))
                .Sum();
        }

        Near.Relative(
            Squares($"site-spectrum --alf {station["alf_kriging"][0]} --ra {station["ra_kriging"][0]}")
                / Squares($"transfer-function"),
            station["rres_kriging_to_5hz"][0],
            0.06
        );
    }

    [Fact]
    public void AlfGivenAsRa_IsRefused()
    {
        Succeeded(Siteamp($"peak-frequency --fp 2 --preset chugoku-shikoku --extent 133,34,134,35 --out {In("p")}"));
        Refused(
            $"site-spectrum --profiles {Model} --alf {In("p/alf.tif")} --ra {In("p/alf.tif")}",
            "measure 'alf', but 'ra' is needed"
        );
    }

    [Fact]
    public void SpectraOfAnotherSpan_AreRefused() =>
        Refused(
            $"station-indices --profiles {CheckProfile()} --spectra {Write("s.csv", "site,frequency_hz,amplitude,span\ncheck,1,2,engineering-bedrock-to-surface")}",
            "seismic bedrock to the surface is needed"
        );

    private string CheckProfile(double thicker = 1) =>
        Write(
            "check.csv",
            $"site,thickness_m,vs,density\ncheck,{12 * thicker},160,1.7\ncheck,{40 * thicker},350,1.85\ncheck,{150 * thicker},700,2.0\ncheck,{400 * thicker},1500,2.25\ncheck,0,3000,2.6"
        );
}
