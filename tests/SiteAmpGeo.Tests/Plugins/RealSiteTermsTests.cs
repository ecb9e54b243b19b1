namespace SiteAmpGeo.Tests;

public class RealSiteTermsTests : MethodSandbox
{
    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void JmasReports_Predict2018_AsTheManualSays()
    {
        RunOnce(Repository.At("tests/studies/jma-2018.toml"));

        var test = Table("site_test");
        double[] scatters = [Scatter(test, "without_site"), Scatter(test, "with_map"), Scatter(test, "with_own")];
        Near.Absolute([0.502, 0.482, 0.388], scatters, 0.003);
        Assert.Equal(0.07, test["intensity"].Average() - test["with_own"].Average(), 0.01);

        var stations = Table("site_stations");
        var counts = stations["records_shallow"].Zip(stations["records_deep"], Math.Min);
        var differences = stations["term_shallow"].Zip(stations["term_deep"], (shallow, deep) => shallow - deep);
        double[] compared = [.. differences.Zip(counts).Where(pair => pair.Second >= 8).Select(pair => pair.First)];
        Assert.Equal(2515, compared.Length);
        Assert.Equal(0.175, Geostatistics.Descriptive.RootMeanSquare(compared), 0.005);
        Assert.Equal(7, Table("ease_zone_areas").Rows.Length);
    }

    [FactWith(Need.SharedData)]
    public void KnetsRecords_WithNoEpicentres_GiveLme4sTerms()
    {
        Run(
            $@"site-terms --flatfile {Repository.Shared("flatfiles/knet-pga.dat")} --measure pga --logarithms
            --columns event=event.num,station=stnm,pga=PGA1 --east-column stlon --north-column stlat"
        );

        var ours = Table("stations");
        var theirs = Csv.Read(Repository.Shared("stations/pga-site-terms.csv"));
        var byName = theirs.Texts("station").Zip(theirs["term"]).DistinctBy(pair => pair.First).ToDictionary();
        var pairs = ours.Texts("station").Zip(ours["term"]).Where(pair => byName.ContainsKey(pair.First)).ToList();
        double correlation = MathNet.Numerics.Statistics.Correlation.Pearson(
            pairs.Select(pair => pair.Second),
            pairs.Select(pair => byName[pair.First])
        );
        Assert.InRange(correlation, 0.9, 1);
    }

    /// <summary>About each event's own mean, from the file and not from the tool's scores.</summary>
    private static double Scatter(Csv test, string prediction)
    {
        var residuals = test["intensity"].Zip(test[prediction], (seen, predicted) => seen - predicted);
        var byEvent = test.Texts("event").Zip(residuals).GroupBy(pair => pair.First, pair => pair.Second);
        return Geostatistics.Descriptive.RootMeanSquare(byEvent.SelectMany(AboutMean));
    }

    private static IEnumerable<double> AboutMean(IEnumerable<double> values)
    {
        double mean = values.Average();
        return values.Select(value => value - mean);
    }
}
