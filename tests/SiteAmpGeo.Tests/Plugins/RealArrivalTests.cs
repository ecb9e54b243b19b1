namespace SiteAmpGeo.Tests;

/// <summary>
/// Estimated arrivals against model-labelled ones, which a language model read off plots and travel times. Beyond
/// 200 km the label is the onset of the main S waves through the crust. P is negative if the record starts after it.
/// </summary>
public class RealArrivalTests : Sandbox
{
    private static readonly string Records = Repository.Shared("records");
    private static readonly Csv Labels = Csv.Read(Repository.At("tests/fixtures/model-labelled-arrivals.csv"));

    private static string[] Germany =>
        Split(
            $"""
            --records {Records}/germany/example_data.mseed
            --events {Records}/germany/events.csv --sites {Records}/germany/sites.csv
            """
        );

    [FactWith(Need.SharedData)]
    public void KnetAndKiknet_HaveNoWrongWindow()
    {
        string[] files = Split(
            $"""
            {Records}/kiknet-nagano-2011 {Records}/kiknet-noto-2024 {Records}/knet-aomori-2018/AOM*
            {Records}/knet-chiba-2014 {Records}/knet-misc/A* {Records}/knet-misc/TKYH*
            """
        );

        Assert.Equal((Right: 19, LeftOut: 1, Wrong: 0), Score("nied", ["--records", .. files]));
    }

    [FactWith(Need.SharedData)]
    public void JmasRecords_HaveNoWrongWindow()
    {
        string[] arguments = Split($"--records {Records}/jma-csv/AA* {Records}/jma-csv/Q*");

        Assert.Equal((Right: 3, LeftOut: 1, Wrong: 0), Score("jma", arguments));
    }

    [FactWith(Need.SharedData)]
    public void Fksh11_IsWrongOnlyInOneEarthquakeWithNoDistance()
    {
        string folder = $"{Records}/kiknet-FKSH11";
        string sites = Write("sites.csv", "station,lon,lat\nFKSH11,140.3386,37.2006");
        string[] arguments = Split(
            $"""
            --records {folder}/small_strain {folder}/large_strain --record-unit g
            --events {folder}/events-approximate.csv --sites {sites}
            """
        );

        Assert.Equal((Right: 21, LeftOut: 1, Wrong: 2), Score("fksh11", arguments));
    }

    [FactWith(Need.SharedData)]
    public void TheGermanRecords_AreMostlyRight_OutTo500Km()
    {
        Assert.Equal((Right: 19, LeftOut: 4, Wrong: 1), Score("germany", Germany));
        Says(File.ReadAllText(Path.Combine(Out, "run.json")), "12 records from beyond 200 km");
    }

    /// <summary>NumPy's values are from its own decoding, windows, smoothing and least squares.</summary>
    [FactWith(Need.SharedData)]
    public void TheGermanInversion_IsNumPys_AndItsQNeedsALongWindow()
    {
        // Sens-Schönfelder and Wegler (2006), figures 4 and 5, as Qopen's tests quote them.
        // 1/Q = 1/Qi + g Vs / (2 pi f).
        double[] hertz = [0.75, 1.5, 3, 6];
        double[] intrinsic = [1.8e-3, 2e-3, 1.5e-3, 1e-3];
        double[] published = [.. hertz.Zip(intrinsic, (f, inverseQ) => inverseQ + 1e-6 * 3500 / (2 * Math.PI * f))];
        double[] TimesTooLow() => [.. Table("path")["inverse_q"].Zip(published, (ours, theirs) => ours / theirs)];

        InvertGermany(windowSeconds: 5);

        Near.Relative([0.00826249, 0.0060663, 0.00373251, 0.00203572], Table("path")["inverse_q"], 0.01);
        Near.Relative([1.16517, 2.49764, 2.62437, 1.39122], Table("s_hsaf").Where("site", "BUG")["amplitude"], 0.01);
        Near.Relative([2.26676, 4.36554, 8.09918, 8.93479], Table("s_hsaf").Where("site", "CLZ")["amplitude"], 0.01);
        Near.Relative([5.72099, 9.31289, 11.6, 7.91092], Table("s_hsaf").Where("site", "FUR")["amplitude"], 0.01);
        Near.Relative([0.77141, 2.33337, 2.19869, 1.66196], Table("s_hsaf").Where("site", "TNS")["amplitude"], 0.01);
        Assert.All(TimesTooLow(), times => Assert.InRange(times, 1.8, 3.3));

        InvertGermany(windowSeconds: 30);

        Assert.All(TimesTooLow(), times => Assert.InRange(times, 1.3, 1.8));
    }

    private void InvertGermany(double windowSeconds)
    {
        var rows = Labels.Where("set", "germany").Rows.Select(row => string.Join(',', row[1..]));
        string picks = Write("picks.csv", string.Join('\n', rows.Prepend("event,station,p_seconds,s_seconds")));

        Run($"window-spectra {Germany} --picks {picks} --s-length {windowSeconds} --frequencies 0.75,1.5,3,6");
        string spectra = Write("s.csv", File.ReadAllText(Path.Combine(Out, "s_horizontal.csv")));
        Run($"inversion --s-horizontal {spectra} --reference BFO");
    }

    /// <summary>S is right within a second, or within a tenth of the time from P to S.</summary>
    private (int Right, int LeftOut, int Wrong) Score(string set, string[] arguments)
    {
        var outcome = Run($"window-spectra {arguments} --frequencies 1");

        var windows = Table("windows");
        bool IsRight(int row)
        {
            var ofStation = Labels.Where("set", set).Where("station", windows.Texts("station")[row]);
            var label = ofStation.Where("event", windows.Texts("event")[row]);
            double s = label["s_seconds"].Single();
            double tolerance = Math.Max(1, 0.1 * (s - label["p_seconds"].Single()));
            return Math.Abs(windows["s_seconds"][row] - s) <= tolerance;
        }

        int right = Enumerable.Range(0, windows.Rows.Length).Count(IsRight);
        return (right, (int)outcome["records_left_out"], windows.Rows.Length - right);
    }
}
