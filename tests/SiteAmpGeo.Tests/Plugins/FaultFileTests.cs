using System.Text;
using static SiteAmpGeo.Tests.FaultFiles;

namespace SiteAmpGeo.Tests;

public class FaultFileTests : MethodSandbox
{
    private const string Rectangle =
        "--fault-start 135,35 --strike 90 --dip 45 --length-km 30 --width-km 14 --top-km 2";

    private const string RectangleRow = "lon,lat,strike,dip,length (m),width,top,mw\n135,35,90,45,30000,14,2,7.1";

    private static readonly Dictionary<string, string> SameFault = new()
    {
        ["planes.xml"] = Nrml("multiPlanesRupture", Planar(Dipping) + Planar(Upright)),
        ["km.geojson"] = Polygons(Dipping, Upright),
        ["heights.geojson"] = Polygons(
            "135.4 34.9 -14000,135.4 35 -2000,135 35 -2000,135 34.9 -14000",
            "135.6 35.2 0,135.6 35.2 -15000,135.4 35 -15000,135.4 35 0"
        ),
    };

    private static readonly Dictionary<string, string> OtherForms = new()
    {
        ["rings.json"] = ShakeMap(Dipping, Upright),
        ["upright.json"] = ShakeMap(Upright),
        ["simple.xml"] = Simple("135 35,135.2 35.05,135.4 35", dip: 40, topKm: 3, bottomKm: 15),
        ["complex.xml"] = Complex(
            "135 35 2,135.4 35 3",
            "135 34.9 8,135.1 34.9 9,135.4 34.92 9",
            "135 34.8 20,135.4 34.8 22"
        ),
        ["grid.xml"] = Gridded("135 35 2,135.4 35 2,135.2 34.9 14"),
        ["rectangle.csv"] = RectangleRow,
        ["point.json"] = """
            {"metadata": {"magnitude": 6}, "features": [{"properties": {"rupture type": "rupture extent"},
             "geometry": {"type": "Point", "coordinates": [[[135, 35, 20]]]}}]}
            """,
        ["point.csv"] = "lon,lat,depth_km,mw\n135,35,12,6",
    };

    private string Sites => WriteCsv("sites.csv", "lon,lat", "135.2,34.95", "135.5,35.1", "134.7,35.2", "135.3,34.5");

    [Fact]
    public void EachFormat_GivesTheSameFault()
    {
        var outcome = Map(Write("rupture.json", ShakeMap(Dipping, Upright)));
        double[] expected = Table("points")["pgv"];

        Assert.Equal([2, 7.1, 9], [outcome["planes"], outcome["mw"], outcome["depth_km"]]);
        Assert.Equal("file", (string?)outcome.Json["mw_from"]);
        foreach (var (name, text) in SameFault)
        {
            Assert.DoesNotContain("warning", Map(Write(name, text)).Errors);
            Near.Relative(expected, Table("points")["pgv"], 1e-9);
            Assert.Equal([2, 0], Table("top_edge")["top_km"]);
        }
    }

    [Fact]
    public void ARowThatDipsToTheLeft_IsItsMirrorImage()
    {
        const string Header = "lon,lat,strike,dip,dip_direction,length,width,top,mw";
        string sites = WriteCsv("pair.csv", "lon,lat", "134.9,35.1", "135.1,35.1");
        Run($"ground-motion --fault {WriteCsv("e.csv", Header, "135,35,0,45,E,30,14,2,7")} --at {sites}");
        double[] east = Table("points")["distance_km"];

        Run($"ground-motion --fault {WriteCsv("w.csv", Header, "135,35,0,45,W,30,14,2,7")} --at {sites}");

        Assert.True(east[1] < east[0]);
        Near.Relative([east[1], east[0]], Table("points")["distance_km"], 1e-6);
    }

    [Fact]
    public void TheSourceLayer_ReadsBackAsTheSameFault()
    {
        foreach (var (name, text) in OtherForms)
        {
            RunInto("first", $"ground-motion --fault {Write(name, text)} --type crustal --at {Sites}");
            double[] expected = Csv.Read(In("first/points.csv"))["pgv"];
            foreach (string source in new[] { "first/results.gpkg#source", "first/source.csv" })
            {
                Run($"ground-motion --fault {In(source)} --at {Sites}");
                Near.Relative(expected, Table("points")["pgv"], 1e-7);
            }
        }
    }

    [Fact]
    public void ARow_ATraceAndKml_AreTheTypedRectangle()
    {
        Run($"ground-motion --mw 7.1 {Arguments(Rectangle)} --at {Sites}");
        double[] expected = Table("points")["distance_km"];

        // 30 km east is 0.32936 degrees here, and 14 km at 45 degrees is 0.08903 degrees south and 9.9 km down.
        const string Line = "135.32936 34.99956,135 35";
        Dictionary<string, string> files = new()
        {
            ["row.csv"] = RectangleRow,
            ["a.geojson"] = Trace(Line, """ "dip": 45, "width_km": 14, "top_km": 2, "strike": 90 """),
            ["b.geojson"] = Trace(Line, """ "dip": 45, "bottom_m": 11900, "top": 2, "dip_dir": "S" """),
            ["c.kml"] = Kml("135 35 -2000,135.32936 34.99956 -2000,135.329 34.91053 -11900,135 34.91097 -11900"),
        };
        foreach (var (name, text) in files)
        {
            Assert.DoesNotContain("warning", Map(Write(name, text), "--mw 7.1").Errors);
            Near.Absolute(expected, Table("points")["distance_km"], 0.05);
        }
    }

    [Fact]
    public void OpenQuakesTrace_IsWhereThePlaneWouldMeetTheSurface()
    {
        string fault = Write(
            "simple.xml",
            Simple("135 34.9,135 35.1", dip: 45, topKm: 4, bottomKm: 15),
            Encoding.Unicode
        );
        Run($"ground-motion --fault {fault} --at {WriteCsv("on.csv", "lon,lat", "135,35")}");
        Assert.Equal(4 * Math.Sqrt(2), Table("points")["distance_km"][0], 0.02);
    }

    [Fact]
    public void WhatIsGiven_CountsBeforeTheFile()
    {
        var outcome = Map(Write("a.json", ShakeMap(Dipping)), "--mw 6.8 --depth-km 5");
        Assert.Equal([6.8, 5], [outcome["mw"], outcome["depth_km"]]);
        Assert.Equal("option", (string?)outcome.Json["depth_from"]);
    }

    [Theory]
    [InlineData("135 35 2,135.4 35 2,135 34.9 14,135.4 34.9 14", "plane 2 crosses itself like a bow-tie")]
    [InlineData("135 35 0,135.4 35 0,135 35 14,135.4 35 14", "plane 2 crosses itself like a bow-tie")]
    [InlineData("135 35 2,135.4 34.9 14,135.4 35 2,135 34.9 14", "corners are out of order")]
    [InlineData("135 35 0,135.2 35 0,135.4 35 0,135 35 9,135.2 35 9,135.4 35 9", "crosses itself")]
    [InlineData("135 35 2,135.4 35 2,135.4 34.9 14000,135 34.9 14000", "give fault-z")]
    [InlineData("135 35 -2,135.4 35 -2,135.4 34.9 -14,135 34.9 -14", "give fault-z")]
    [InlineData("135 35 2,135 35 2,135 35 9,135 35 9", "has no area")]
    public void AnImpossiblePlane_IsRefusedByName(string ring, string cause) =>
        Refused($"ground-motion --fault {Write("a.json", ShakeMap(Upright, ring))} --at {Sites}", "a.json", cause);

    [Fact]
    public void OtherFiles_AreRefusedWithTheCure()
    {
        (string Name, string Text, string Cure)[] files =
        [
            ("model.xml", "<nrml><sourceModel><areaSource/></sourceModel></nrml>", "a source model"),
            ("kite.xml", Nrml("multiPlanesRupture", "<kiteSurface/>"), "kiteSurface"),
            ("loop.xml", Simple("135 35,135.3 35,135.2 35.1,135.2 34.9", 90, 0, 9), "makes a loop"),
            ("flat.geojson", Polygons("135 35,135.4 35,135.4 34.9"), "has no depths"),
            ("either.geojson", Polygons("135 35 1,135.4 35 1,135.4 34.9 600"), "several ways"),
            ("level.geojson", Polygons("135 35 5,135.4 35 5,135.4 34.9 5,135 34.9 5"), "is level"),
            ("two.csv", $"{RectangleRow}\n135.3,35,90,45,9000,14,2,6.5", "differ in mw"),
            ("sizeless.kml", Kml(Dipping), "has no magnitude"),
        ];
        foreach (var (name, text, cure) in files)
            Refused($"ground-motion --fault {Write(name, text)} --at {Sites}", name, cure);
    }

    [Fact]
    public void PlanesThatCutEachOther_Pass()
    {
        string fault = Write("x.json", ShakeMap(Dipping, "135.2 34.8 0,135.2 35.1 0,135.25 35.1 15,135.25 34.8 15"));
        Assert.DoesNotContain("warning", Map(fault).Errors);
    }

    [Fact]
    public void ATraceOfUnknownSide_AndScatteredPlanes_AreWarnedOf()
    {
        string trace = Trace("135 35,135.3 35", """ "dip": 45, "width": 14, "top": 2, "mw": 7 """);
        string apart = ShakeMap(Dipping, "137 35 2,137.4 35 2,137.4 34.9 14,137 34.9 14");
        Says(Map(Write("a.geojson", trace)).Errors, "dip to the right");
        Says(Map(Write("b.json", apart)).Errors, "separate faults");
    }

    [Fact]
    public void WithNoArea_TheFaultsSurroundingsAreMapped_AndItsTopEdgeIsDrawn()
    {
        Run($"ground-motion --fault {Write("a.json", ShakeMap(Dipping))} --cell 20km");

        Assert.InRange(Cells("distance_km").Max(cell => cell.Value), 100, 200);
        Says(File.ReadAllText(Path.Combine(Out, "figures/map_pgv.svg")), "Top edge", "Source", "stroke=\"#000000\"");
    }

    [Fact]
    public void ADamagedFile_IsReadOrRefused()
    {
        var originals = SameFault
            .Concat(OtherForms)
            .ToDictionary(each => each.Key, each => Encoding.UTF8.GetBytes(each.Value));
        DamagedFile
            .From(originals)
            .Holds(40, file =>
            {
                File.WriteAllBytes(In(file.Name), file.ToBytes());
                var outcome = Attempt($"ground-motion --fault {In(file.Name)} --at {Sites}");
                Assert.True(outcome.Code is 0 or 2, outcome.Text);
            });
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("kobe-1995.json", 2, 6.9, 21.9)]
    [InlineData("kumamoto-2016.json", 1, 7, 10)]
    [InlineData("kumamoto-2016.xml", 1, 7, 7.25)]
    [InlineData("tohoku-2011.json", 1, 9.1, 29)]
    [InlineData("iburi-2018.xml", 1, 6.6, 35)]
    public void RealRuptures_AreRead(string name, int planes, double mw, double depthKm)
    {
        var outcome = Map(Repository.Shared($"ruptures/{name}"));
        Assert.Equal([planes, mw, depthKm], [outcome["planes"], outcome["mw"], outcome["depth_km"]]);
    }

    private Outcome Map(string fault, string options = "") =>
        Run($"ground-motion --fault {fault} {Arguments(options)} --at {Sites}");
}
