namespace SiteAmpGeo.Tests;

/// <summary>The test of nonlinearity, on simulated records with the paper's deviations for PGA.</summary>
public class NonlinearityTests : MethodSandbox
{
    private static readonly Size Papers = new(Events: 55, RecordsPerEvent: 232, SectorsPerEvent: 42, Stations: 1380);
    private static readonly Size Presets = new(Events: 8, RecordsPerEvent: 50, SectorsPerEvent: 8, Stations: 300);

    [Fact]
    public void LinearSoil_AtThePapersSize_IsNotCalledNonlinear()
    {
        var outcome = Fit(Simulate(Papers, b2: 0, seed: 0), "--terms", "other-records");

        Assert.False(IsShown(outcome));
        Assert.Equal(0, outcome["b2"], 2 * outcome["b2_fair_sd"]);
        Assert.Equal(outcome["b2_fair"], outcome["b2"], 1e-9);
        Says(outcome.Errors, "do not show that the dependence helps");

        // An event that is left out has no terms, so its error is the whole of equation 6.
        Assert.Equal(0.347, outcome["event_out_rmse"], 0.025);
    }

    [Fact]
    public void ATrueB2_AtThePapersSize_IsFound()
    {
        var outcome = Fit(Simulate(Papers, b2: 0.3, seed: 1));
        Assert.True(IsShown(outcome));
        Assert.Equal(0.3, outcome["b2_fair"], 2 * outcome["b2_fair_sd"]);
    }

    [Fact]
    public void LinearSoil_AtThePresetsSize_IsSeldomCalledNonlinear()
    {
        int claims = Enumerable.Range(0, 20).Count(seed => IsShown(Fit(Simulate(Presets, b2: 0, seed))));
        Assert.InRange(claims, 0, 1);
    }

    [Fact]
    public void TheSample_IsShownNonlinear()
    {
        RunInto("r", $"region-sector --flatfile {Repository.Sample("scenario/flatfile.csv")}");
        var outcome = Fit(In("r/records.csv"));

        // By NumPy, with its own fit of stage 1.
        Near.Absolute([0.563, 0.577, 0.179], [outcome["b2"], outcome["b2_fair"], outcome["b2_fair_sd"]], 0.001);
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Fact]
    public void RecordsWithoutTheirTerms_ShowNothing()
    {
        string records = File.ReadAllText(Simulate(Presets, b2: 2, seed: 0));
        var outcome = Fit(Write("cut.csv", records.Replace("sr0", "other")));

        Assert.False(IsShown(outcome));
        Says(outcome.Errors, "the terms cannot be fitted again");
    }

    private static bool IsShown(Outcome outcome) => (bool)outcome.Json["nonlinearity_shown"]!;

    private Outcome Fit(string records, params string[] options) =>
        Run($"amplitude-fit --records {records} --resamples 50 {options}");

    /// <summary>A records.csv whose terms are all left at 0, since the test fits them again.</summary>
    private string Simulate(Size size, double b2, int seed)
    {
        var random = new Random(seed);
        double[] avs30 = [.. random.Many(size.Stations, 2.15, Math.Log10(600)).Select(g => Math.Pow(10, g))];
        double[] stationTerms = [.. avs30.Select(_ => 0.17 * random.Normal())];

        List<string> rows = ["event,station,measure,avs30,stage_1,ring,sector,sr0,f0,event_term,sector_term,sr,f"];
        for (int quake = 0; quake < size.Events; quake++)
        {
            double eta = 0.177 * random.Normal();
            double[] logSr0 = random.Many(size.SectorsPerEvent, 0.7, 2.3);
            double[] deltas = [.. logSr0.Select(_ => 0.192 * random.Normal())];
            for (int i = 0; i < size.RecordsPerEvent; i++)
            {
                int station = random.Next(size.Stations);
                int sector = random.Next(size.SectorsPerEvent);
                double terms = eta + deltas[sector];
                double soil = Math.Log10(avs30[station] / 400) * (-0.7 + b2 * (logSr0[sector] + terms - 1.5));
                double logF0 = terms + soil + stationTerms[station] + 0.15 * random.Normal();

                string inStage1 = avs30[station] is >= 300 and <= 550 ? "yes" : "no";
                string motions = $"{Math.Pow(10, logSr0[sector])},{Math.Pow(10, logF0)}";
                rows.Add($"E{quake},S{station},pga,{avs30[station]},{inStage1},1,{sector},{motions},0,0,{motions}");
            }
        }

        return WriteLines("records.csv", rows);
    }

    private sealed record Size(int Events, int RecordsPerEvent, int SectorsPerEvent, int Stations);
}
