namespace SiteAmpGeo.Tests;

/// <summary>Kriging against gstat, and against published results on real stations.</summary>
public class KrigingPeerTests : Sandbox
{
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
        // GDAL's own programs project the places and read the drift, so that gstat gets nothing from us.
        string raster = Repository.Sample("chugoku-shikoku/avs30.tif");
        var sample = Csv.Read(Repository.Sample("chugoku-shikoku/stations.csv"));
        string Places(string name, int count, double shift)
        {
            string degrees = Write(
                "degrees.txt",
                string.Join(
                    '\n',
                    sample["lon"].Zip(sample["lat"], (lon, lat) => $"{lon + shift} {lat - shift}").Take(count)
                )
            );
            string[] Through(string program) => Exec($"sh -c {$"{program} <\"$2\""} sh {raster} {degrees}").Split('\n');
            var rows = Through("gdaltransform -s_srs EPSG:6668 -t_srs EPSG:6690 -output_xy")
                .Zip(Through("gdallocationinfo -valonly -geoloc \"$1\""), sample.Rows)
                .Take(count)
                .Select(row => $"{row.First.Replace(' ', ',')},{row.Second},{row.Third[4]},{row.Third[6]}");
            return Write(name, string.Join('\n', rows.Prepend("easting,northing,avs30,alf,error")));
        }

        string stations = Places("stations.csv", 250, 0),
            points = Places("points.csv", 100, 0.0173);
        string[] more = [.. drift ? new[] { "--drift", raster } : [], .. error ? new[] { "--error", "error" } : []];
        Run(
            $"""
            kriging --stations {stations} --at {points} --input-crs EPSG:6690 --value alf --transform log10 --variogram {shape} --smoothness 1.2
            --partial-sill 0.02 --range 25km --nugget 0.003 --neighbors {neighbors} --anisotropy-angle {angle} --anisotropy-ratio {ratio} {more}
            """
        );
        var gstat = Csv.Parse(
            Exec(
                $"Rscript tests/peers/gstat.R {stations} {points} alf {gstatShape} {neighbors} {angle} {ratio} {(drift ? "avs30" : "none")} {(error ? "error" : "none")}"
            )
        );

        Near.Absolute(
            gstat["estimate"],
            Table("points")["alf"].Concat(Table("stations")["alf_loo"][..20]).Select(Math.Log10),
            1e-6
        );
        Near.Absolute(gstat["sd"], Table("points")["alf_sd"].Concat(Table("stations")["alf_loo_sd"][..20]), 1e-6);
    }

    [FactWith(Need.SharedData)]
    public void Kanto_MatchesThePublishedGrid()
    {
        string grid = Repository.Shared("kanto/OK_g_T01.csv");
        var outcome = Run(
            $"""
            kriging --stations {Repository.Shared("kanto/Data_UTM.csv")} --value dS2S --input-crs EPSG:32654 --at {grid}
            --variogram spherical --partial-sill 0.33145042 --range 26746.612
            """
        );

        Near.Absolute(Csv.Read(grid)["dS2S_T01"], Table("points")["dS2S"], 1e-6);
        Near.Absolute(Csv.Read(grid)["var_T01"], Table("points")["dS2S_sd"].Select(sd => sd * sd), 1e-6);
        Assert.Equal(0.6311990, outcome["loo_rmse"], 1e-6);
        Says(outcome.Errors, "little or no spatial skill");
    }

    [FactWith(Need.SharedData)]
    public void Kanto_WithAFittedVariogram_HasLittleOrNoSkill() =>
        Says(
            Run(
                $"kriging --stations {Repository.Shared("kanto/Data_UTM.csv")} --value dS2S --input-crs EPSG:32654"
            ).Errors,
            "little or no spatial skill"
        );

    [FactWith(Need.SharedData)]
    public void Kanto_WithoutItsSystem_IsRefused() =>
        Refused(
            $"kriging --stations {Repository.Shared("kanto/Data_UTM.csv")} --value dS2S",
            "Data_UTM.csv",
            "look like metres",
            "--input-crs"
        );

    [FactWith(Need.SharedData)]
    public void RealSiteTerms_ByDefault_AreMappedAsWellAsByGstat()
    {
        var outcome = Run(
            $"kriging --stations {Repository.Shared("stations/pga-site-terms.csv")} --value term --cell 10km"
        );

        Assert.Equal(459, outcome["stations"]);
        Assert.InRange(outcome["loo_rmse"], 0.15, 0.165);
        Assert.Equal(0.231, outcome["mean_rmse"], 0.001);
        Assert.Equal(0.95, outcome["coverage_95"], 0.03);
    }
}
