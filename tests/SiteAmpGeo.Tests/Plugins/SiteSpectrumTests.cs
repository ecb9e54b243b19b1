namespace SiteAmpGeo.Tests;

public class SiteSpectrumTests : MethodSandbox
{
    private static readonly string Model = Repository.Sample("chugoku-shikoku/deep-model.csv");
    private static readonly string Logs = Repository.Sample("chugoku-shikoku/logs.csv");
    private static readonly string Observed = Repository.Sample("chugoku-shikoku/spectra.csv");
    private static readonly string Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    [Fact]
    public void TheCheckProfile_GivesTheCheckTable()
    {
        const string Frequencies = "0.2,0.25,0.5,1,2,5,10";
        double[] transfer = [1.1811, 1.3027, 3.1973, 3.9026, 6.1487, 1.8091, 4.4671];
        double[] corrected = [2.950, 3.000, 5.321, 10.73, 15.14, 9.683, 13.13];
        string profile = WriteCheckProfile();

        var outcome = Run($"transfer-function --profiles {profile} --frequencies {Frequencies}");

        Near.Relative(transfer, Table("spectra")["amplitude"], 1e-4);
        Near.Relative([1.904, 10.616], [outcome["fp"], outcome["peak"]], 1e-3);

        Run($"site-spectrum --profiles {profile} --alf 3 --ra 1.8 --frequencies {Frequencies}");

        Near.Relative(corrected, Table("spectra")["amplitude"], 0.01);
        Assert.Equal(["site", "frequency_hz", "amplitude"], Table("spectra").Header[..3]);
    }

    [Fact]
    public void AMicrotremorPeak_ActsAsThinnerOrThickerLayers()
    {
        const double Stretch = 1.3;
        string thickerProfile = WriteCheckProfile(Stretch);
        Run($"site-spectrum --profiles {thickerProfile} --alf 3 --ra 1.8");
        double[] ofThickerLayers = Table("spectra")["amplitude"];

        string profile = WriteCheckProfile();
        double fp = Run($"transfer-function --profiles {profile}")["fp"];
        string sites = WriteCsv("s.csv", "site,alf,f0", $"check,3,{fp / Stretch}");

        Run($"site-spectrum --profiles {profile} --alf alf --ra 1.8 --microtremor-fp f0 --sites {sites}");

        Near.Relative(ofThickerLayers, Table("spectra")["amplitude"], 2e-3);
    }

    [Fact]
    public void AVeryLowPeak_HoldsX_AndSaysSo()
    {
        string deepBasin = WriteCsv("p.csv", "thickness,vs,density", "800,700,2", "0,3000,2.6");

        var outcome = Run($"site-spectrum --profiles {deepBasin} --alf 3 --ra 1.8");

        Says(outcome.Errors, "fp is under 0.3 Hz");
        Assert.Equal("0.3", Table("sites").Texts("x_hz")[0]);
        Assert.Equal("yes", Table("sites").Texts("x_held")[0]);
    }

    [Fact]
    public void Indices_AreThoseOfTheSamplesGenerator()
    {
        // The generator joins the logs, and finds fp, Alf and Ra, with its own code. It rounds them to four digits.
        var generated = Csv.Read(Stations);
        string[] columns = ["fp", "alf", "ra", "lon"];

        Run($"station-indices --spectra {Observed} --profiles {Logs} --deep-model {Model}");

        var found = Table("stations");
        Assert.Equal(250, found.Rows.Length);
        Assert.All(columns, column => Near.Relative(generated[column], found[column], 1e-3));
    }

    [Fact]
    public void ShuffledRowsAndExtraColumns_ChangeNothing()
    {
        string[] SortedIndices() => [.. Table("stations").Rows.Select(row => string.Join(',', row)).Order()];
        Run($"station-indices --spectra {Observed} --profiles {Logs} --deep-model {Model}");
        string[] expected = SortedIndices();

        string observed = WriteShuffled(Observed);
        string logs = WriteShuffled(Logs);
        string model = WriteShuffled(Model);
        File.Copy(Repository.Sample("chugoku-shikoku/layer-depths.tif"), In("layer-depths.tif"));

        Run($"station-indices --spectra {observed} --profiles {logs} --deep-model {model}");

        Assert.Equal(expected, SortedIndices());
    }

    [Fact]
    public void AKrigedMap_GivesWhatItsNodesGive_WithTheirInterval()
    {
        string quays = Repository.Sample("chugoku-shikoku/quays.csv");
        Run($"kriging --stations {Stations} --value alf,ra --transform log10 --nodes 10km --at {quays}");
        var nodes = Table("points");
        var upperAlf = nodes["alf"].Zip(nodes["alf_sd"], (alf, sd) => alf * Math.Pow(10, 1.96 * sd));
        string alfMap = In("k/alf.tif");
        string raMap = In("k/ra.tif");

        RunInto("k", $"kriging --stations {Stations} --value alf,ra --transform log10 --cell 10km");
        Run($"site-spectrum --profiles {Model} --sites {quays} --alf {alfMap} --ra {raMap} --frequencies 0.25,5");

        var low = Table("spectra").Where("frequency_hz", "0.25");
        var high = Table("spectra").Where("frequency_hz", "5");
        Near.Relative(nodes["alf"], low["amplitude"], 1e-6);
        Near.Relative(nodes["ra"], Table("sites")["ra"], 1e-6);
        Near.Relative(nodes["alf_sd"], low["sd_log10"], 1e-6);
        Near.Relative(nodes["ra_sd"], high["sd_log10"], 1e-6);
        Near.Relative(upperAlf, low["upper_95"], 1e-4);
    }

    [Fact]
    public void AMapsCell_HasTheValuesOfASiteThere()
    {
        string[] siteSpectrum = Split($"site-spectrum --profiles {Model} --alf 3 --ra 1.8");
        Run($"{siteSpectrum} --frequencies 0.5,2 --band 0.3,1 --cell jis:1km --extent 134.5,34.05,134.525,34.06");
        var mappedMean = Cells("amp_mean");
        var mappedAt2Hz = Cells("amp_2hz");
        string sites = WriteCsv("s.csv", "lon,lat", mappedMean.Select(cell => $"{cell.X},{cell.Y}"));

        Run($"{siteSpectrum} --frequencies 2 --sites {sites}");
        double[] at2Hz = Table("spectra")["amplitude"];
        Run($"{siteSpectrum} --frequencies 0.3:1:1000 --sites {sites}");
        var geometricMeans = Table("spectra")["amplitude"].Chunk(1000).Select(site => Math.Exp(site.Average(Math.Log)));

        Near.Relative(at2Hz, mappedAt2Hz.Select(cell => cell.Value), 1e-6);
        Near.Relative(geometricMeans, mappedMean.Select(cell => cell.Value), 1e-3);
    }

    [Fact]
    public void Rres_IsThatOfTheStepsRunByHandWithoutTheStation()
    {
        const string Site = "SYN100";

        var outcome = Run($"spectrum-comparison --spectra {Observed} --profiles {Logs} --deep-model {Model}");

        var compared = Table("stations");
        int improved = compared["rres_kriging_to_5hz"].Count(rres => rres < 1);
        Assert.Equal(improved / 250.0, outcome["share_kriging_to_5hz"]);
        Assert.Equal(4, Table("scores").Rows.Length);
        Assert.Equal(251, Directory.GetFiles($"{Out}/figures").Length);

        // Alf and Ra of each station, from the others.
        string indices = Write("indices.csv", File.ReadAllText($"{Out}/stations.csv"));
        Run($"kriging --stations {indices} --value alf --transform log10 --nodes 10km");
        Near.Relative(Table("stations")["alf_loo"], compared["alf_kriging"], 1e-4);
        Run($"peak-frequency --stations {indices} --fp 1");
        Near.Relative(Table("stations")["ra_loo"], compared["ra_peak_frequency"], 1e-9);

        // Rres of one station, from those.
        var station = compared.Where("site", Site);
        double alf = station["alf_kriging"][0];
        double ra = station["ra_kriging"][0];
        double corrected = SquaredResidualTo5Hz(Site, $"site-spectrum --alf {alf} --ra {ra}");
        double bare = SquaredResidualTo5Hz(Site, $"transfer-function");
        Near.Relative(corrected / bare, station["rres_kriging_to_5hz"][0], 0.06);
    }

    [Fact]
    public void AlfGivenAsRa_IsRefused()
    {
        RunInto("p", $"peak-frequency --fp 2 --preset chugoku-shikoku --extent 133,34,134,35");
        string alf = In("p/alf.tif");

        Refused($"site-spectrum --profiles {Model} --alf {alf} --ra {alf}", "measure 'alf', but 'ra' is needed");
    }

    [Fact]
    public void SpectraOfAnotherSpan_AreRefused()
    {
        string profile = WriteCheckProfile();
        string row = "check,1,2,engineering-bedrock-to-surface";
        string spectra = WriteCsv("s.csv", "site,frequency_hz,amplitude,span", row);
        string cause = "seismic bedrock to the surface is needed";

        Refused($"station-indices --profiles {profile} --spectra {spectra}", cause);
    }

    /// <summary>Runs an estimator on one station's log, and sums the squares of its misses in log.</summary>
    private double SquaredResidualTo5Hz(string site, FormattableString estimator)
    {
        string[] logs = File.ReadAllLines(Logs);
        string log = WriteCsv("log.csv", logs[0], logs.Where(line => line.Contains(site)));

        // The first 57 observed frequencies run from 0.2 to 5 Hz.
        var spectrum = Csv.Read(Observed).Where("site", site);
        string[] columns = [.. spectrum.Header.Where(name => name.EndsWith("Hz", StringComparison.Ordinal)).Take(57)];
        string frequencies = string.Join(',', columns).Replace("Hz", "");
        var observed = columns.Select(column => spectrum[column][0]);

        Run($"{Split(estimator)} --profiles {log} --deep-model {Model} --frequencies {frequencies}");

        var misses = observed.Zip(Table("spectra")["amplitude"], (truth, estimate) => Math.Log(truth / estimate));
        return misses.Sum(miss => miss * miss);
    }

    /// <summary>A copy with its rows in another order, and a column of no use at each end.</summary>
    private string WriteShuffled(string file)
    {
        string[] lines = File.ReadAllLines(file);
        string[] rows = lines[1..];
        new Random(1).Shuffle(rows);
        return WriteCsv(Path.GetFileName(file), $"crew,{lines[0]},remark", rows.Select(row => $"7,{row},loose sand"));
    }

    private string WriteCheckProfile(double stretch = 1) =>
        WriteCsv(
            "check.csv",
            "site,thickness_m,vs,density",
            $"check,{12 * stretch},160,1.7",
            $"check,{40 * stretch},350,1.85",
            $"check,{150 * stretch},700,2.0",
            $"check,{400 * stretch},1500,2.25",
            "check,0,3000,2.6"
        );
}
