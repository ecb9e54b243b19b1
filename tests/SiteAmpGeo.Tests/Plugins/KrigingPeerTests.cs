using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

/// <summary>Kriging against gstat, and against published results on real stations.</summary>
public class KrigingPeerTests : MethodSandbox
{
    private static readonly string Avs30 = Repository.Sample("chugoku-shikoku/avs30.tif");
    private static readonly string Kanto = Repository.Shared("kanto/Data_UTM.csv");
    private static readonly string SiteTerms = Repository.Shared("stations/pga-site-terms.csv");

    [TheoryWith(Need.R)]
    [InlineData("exponential", "Exp", 250, 0, 1, false, false)]
    [InlineData("spherical", "Sph", 16, 0, 1, false, false)]
    [InlineData("gaussian", "Gau", 32, 0, 1, false, false)]
    [InlineData("matern", "Mat", 250, 0, 1, false, false)]
    [InlineData("exponential", "Exp", 250, 60, 0.4, false, false)]
    [InlineData("exponential", "Exp", 250, 0, 1, true, false)]
    [InlineData("exponential", "Exp", 250, 0, 1, false, true)]
    [InlineData("spherical", "Sph", 24, 135, 0.6, true, true)]
    public void Sample_MatchesGstat(
        string shape,
        string gstatShape,
        int neighbors,
        double angle,
        double ratio,
        bool drift,
        bool error
    )
    {
        const int LeftOutByGstat = 20;
        string stations = WriteSamplesPlaces("stations.csv", count: 250, shiftDegrees: 0);
        string points = WriteSamplesPlaces("points.csv", count: 100, shiftDegrees: 0.0173);
        string[] driftOption = drift ? ["--drift", Avs30] : [];
        string[] errorOption = error ? ["--error", "error"] : [];
        string driftColumn = drift ? "avs30" : "none";
        string errorColumn = error ? "error" : "none";

        Run(
            $"""
            kriging --stations {stations} --at {points} --input-crs EPSG:6690 --value alf --transform log10
            --variogram {shape} --smoothness 1.2 --partial-sill 0.02 --range 25km --nugget 0.003
            --neighbors {neighbors} --anisotropy-angle {angle} --anisotropy-ratio {ratio} {driftOption} {errorOption}
            """
        );
        string printed = Exec(
            $"""
            Rscript tests/peers/gstat.R {stations} {points} alf {gstatShape} {neighbors} {angle} {ratio}
            {driftColumn} {errorColumn}
            """
        );

        var gstat = Csv.Parse(printed);
        double[] estimates = [.. Table("points")["alf"], .. Table("stations")["alf_loo"][..LeftOutByGstat]];
        double[] deviations = [.. Table("points")["alf_sd"], .. Table("stations")["alf_loo_sd"][..LeftOutByGstat]];
        Near.Absolute(gstat["estimate"], estimates.Select(Math.Log10), 1e-6);
        Near.Absolute(gstat["sd"], deviations, 1e-6);
    }

    [FactWith(Need.SharedData)]
    public void Kanto_MatchesThePublishedGrid()
    {
        string grid = Repository.Shared("kanto/OK_g_T01.csv");
        var published = Csv.Read(grid);

        var outcome = Run(
            $"""
            kriging --stations {Kanto} --value dS2S --input-crs EPSG:32654 --at {grid}
            --variogram spherical --partial-sill 0.33145042 --range 26746.612
            """
        );

        Near.Absolute(published["dS2S_T01"], Table("points")["dS2S"], 1e-6);
        Near.Absolute(published["var_T01"], Table("points")["dS2S_sd"].Select(sd => sd * sd), 1e-6);
        Assert.Equal(0.6311990, outcome["loo_rmse"], 1e-6);
        Says(outcome.Errors, "little or no spatial skill");
    }

    /// <summary>docs/validation.md quotes these figures.</summary>
    [FactWith(Need.SharedData)]
    public void Kanto_WithAFittedVariogram_HasLittleOrNoSkill()
    {
        var outcome = Run($"kriging --stations {Kanto} --value dS2S --input-crs EPSG:32654");

        Says(outcome.Errors, "little or no spatial skill");
        Assert.Equal(60, outcome["stations"]);
        Assert.Equal(0.561, outcome["loo_rmse"], precision: 3);
        Assert.Equal(0.657, outcome["mean_rmse"], precision: 3);
    }

    [FactWith(Need.SharedData)]
    public void Kanto_WithoutItsSystem_IsRefused() =>
        Refused($"kriging --stations {Kanto} --value dS2S", "Data_UTM.csv", "look like metres", "--input-crs");

    /// <summary>README.md and docs/validation.md quote these figures.</summary>
    [FactWith(Need.SharedData)]
    public void RealSiteTerms_ByDefault_AreMappedBetterThanByTheirMean()
    {
        var outcome = Run($"kriging --stations {SiteTerms} --value term --cell 10km");

        Assert.Equal(459, outcome["stations"]);
        Assert.Equal(0.159, outcome["loo_rmse"], precision: 3);
        Assert.Equal(0.231, outcome["mean_rmse"], precision: 3);
        Assert.Equal(0.95, outcome["coverage_95"], 0.03);
    }

    /// <summary>docs/validation.md quotes gstat's figure.</summary>
    [FactWith(Need.R | Need.SharedData)]
    public void RealSiteTerms_ByDefault_AreMappedAsWellAsByGstat()
    {
        var terms = Csv.Read(SiteTerms);
        string degrees = WriteLines("degrees.txt", terms["lon"].Zip(terms["lat"], (lon, lat) => $"{lon} {lat}"));
        var rows = Project(degrees, "EPSG:4326", "EPSG:32654").Zip(terms["term"], (place, term) => $"{place},{term}");
        string inUtm = WriteCsv("stations.csv", "easting,northing,term", rows);

        var outcome = Run($"kriging --stations {SiteTerms} --value term --cell 10km");
        double[] gstatsMisses = Csv.Parse(Exec($"Rscript tests/peers/gstat_fit.R {inUtm} term"))["residual"];

        Assert.Equal(459, gstatsMisses.Length);
        Assert.Equal(0.163, gstatsMisses.RootMeanSquare(), precision: 3);
        Assert.InRange(outcome["loo_rmse"], 0.15, gstatsMisses.RootMeanSquare());
    }

    /// <summary>Feeds a file to a program, and gives the lines that it prints.</summary>
    private static string[] Pipe(string file, FormattableString program)
    {
        const string Script = """exec "$@" <"$0" """;
        return Exec($"sh -c {Script} {file} {Split(program)}").Split('\n');
    }

    /// <summary>Turns lines of longitude and latitude into "easting,northing".</summary>
    private static IEnumerable<string> Project(string degrees, string from, string to) =>
        Pipe(degrees, $"gdaltransform -s_srs {from} -t_srs {to} -output_xy").Select(line => line.Replace(' ', ','));

    /// <summary>GDAL's programs project the places and read the drift, so that gstat gets nothing from us.</summary>
    private string WriteSamplesPlaces(string name, int count, double shiftDegrees)
    {
        var sample = Csv.Read(Repository.Sample("chugoku-shikoku/stations.csv"));
        var shifted = sample["lon"].Zip(sample["lat"], (lon, lat) => $"{lon + shiftDegrees} {lat - shiftDegrees}");
        string degrees = WriteLines("degrees.txt", shifted.Take(count));

        var places = Project(degrees, "EPSG:6668", "EPSG:6690").Take(count);
        string[] avs30 = Pipe(degrees, $"gdallocationinfo -valonly -geoloc {Avs30}");
        string[] alf = sample.Texts("alf");
        string[] error = sample.Texts("error");

        var rows = places.Select((place, row) => $"{place},{avs30[row]},{alf[row]},{error[row]}");
        return WriteCsv(name, "easting,northing,avs30,alf,error", rows);
    }
}
