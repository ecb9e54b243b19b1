using System.Globalization;

namespace SiteAmpGeo.Tests;

/// <summary>The map tool reads the rasters by itself. It has to agree with what the command reads from them.</summary>
public class SpectrumToolTests : QgisSandbox
{
    private const string Place = "132.46,34.352";
    private const string Area = "--extent 132,34,133,35 --cell 5km";

    [FactWith(Need.Qgis)]
    public void AClick_GivesTheSpectrumOfTheCellOrTheSite_UnderAnyCrs()
    {
        RunSample("hazard-zoning.toml");
        string[] area = Area.Split(' ');
        string stations = Write("stations.csv", StationsWithLogarithms());
        RunInto("kriged", $"kriging --stations {stations} --value site_0.3s,site_1s --unit ln {area}");
        RunInto("motion", $"ground-motion --mw 7 --epicentre 133,34 --depth-km 10 --measure sa_0.3,sa_1 {area}");
        RunInto("single", $"ground-motion --mw 7 --epicentre 133,34 --depth-km 10 {area}");

        var seen = Drive(
            "drive_spectrum.py",
            $"kriged,{In("kriged/site_1s.tif")},EPSG:3857,{Place}",
            $"motion,{In("motion/sa_1.tif")},EPSG:6671,{Place}",
            $"site,{Out}/site_amp_1hz.tif,EPSG:4326,{Place}",
            $"cell,{Out}/site_amp_1hz.tif,EPSG:6671,132.813,34.607",
            $"outside,{In("motion/sa_1.tif")},EPSG:6671,140,38",
            $"single,{In("single/pgv.tif")},EPSG:6671,{Place}"
        );

        AssertIsAsTheCommandReads("kriged", Place, In("kriged"));
        AssertIsAsTheCommandReads("motion", Place, In("motion"));
        AssertIsAsTheCommandReads("cell", "132.813,34.607", Path.Combine(Out, "site_amp_*hz.tif"));
        Assert.Equal(File.ReadLines(Path.Combine(Out, "quays_spectra.csv")).Take(172), File.ReadLines(In("site.csv")));
        Says($"{seen["cell"]!["caption"]}", "95 % interval", "From seismic bedrock to the surface", "Synthetic");
        Says($"{seen["motion"]!["copied"]}", "frequency_hz\tamplitude");
        Says($"{seen["motion"]!["colours"]}", "#1f5fa8");
        Says($"{seen["outside"]!["caption"]}", "no spectrum here");
        Says($"{seen["single"]!["caption"]}", "no results that have spectra");
        Says(Succeeded(Siteamp($"inspect {In("cell.csv")} --as spectra")).Output, "132.8");
    }

    private static string StationsWithLogarithms()
    {
        var rows = Enumerable
            .Range(0, 25)
            .Select(i => $"S{i},{132 + i % 5 / 4.0},{34 + i / 5 / 4.0},{Math.Sin(i / 4.0)},{Math.Cos(i / 5.0)}");
        return string.Join('\n', rows.Prepend("station,lon,lat,site_0.3s,site_1s"));
    }

    private static double[] Numbers(string file, string column)
    {
        string[][] rows = [.. File.ReadLines(file).Select(line => line.Split(','))];
        int index = Array.IndexOf(rows[0], column);
        return [.. rows.Skip(1).Select(row => double.Parse(row[index], CultureInfo.InvariantCulture))];
    }

    private void AssertIsAsTheCommandReads(string name, string place, string maps)
    {
        string points = Write("points.csv", $"name,lon,lat\nP,{place}");
        RunInto($"{name}-at", $"spectrum-at --surfaces {maps} --at {points} --sampling nearest");

        foreach (string column in (string[])["frequency_hz", "amplitude", "lower_95", "upper_95"])
        {
            double[] expected = Numbers(In($"{name}-at/spectra.csv"), column);
            Assert.Equal(expected, Numbers(In($"{name}.csv"), column), (a, b) => Math.Abs(a / b - 1) < 1e-6);
        }
    }
}
