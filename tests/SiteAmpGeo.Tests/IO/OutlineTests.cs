using System.Text;
using NetTopologySuite.Geometries;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>KML, GML, DXF, and rasters in a GeoPackage. All the data are synthetic.</summary>
public class OutlineTests : ProbeSandbox
{
    private const string Kml = """
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
        <Folder><name>Quay</name><Placemark><name>岸壁</name>
          <ExtendedData><Data name="vs"><displayName>Vs</displayName><value>250</value></Data></ExtendedData>
          <MultiGeometry><Point><coordinates>139.1,35.1</coordinates></Point><Polygon>
            <outerBoundaryIs><LinearRing><coordinates>139,35,0 141,35,0 141,36,0 139,36,0 139,35,0</coordinates>
            </LinearRing></outerBoundaryIs>
            <innerBoundaryIs><LinearRing><coordinates>140,35.25 140.5,35.25 140.5,35.75 140,35.75</coordinates>
            </LinearRing></innerBoundaryIs>
          </Polygon></MultiGeometry></Placemark></Folder>
        <Folder><name>Path</name><Placemark>
          <LineString><coordinates>135, 34 136, 34 136, 35 135, 34</coordinates></LineString></Placemark></Folder>
        </Document></kml>
        """;

    /// <summary>As MLIT lays it out: curves, then surfaces, then features, each linking to the one before.</summary>
    private const string Jpgis = """
        <ksj:Dataset xmlns:ksj="urn:ksj" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="urn:xlink">
        <gml:boundedBy><gml:EnvelopeWithTimePeriod srsName="JGD2011 / (B, L)"/></gml:boundedBy>
        <gml:Curve gml:id="c1"><gml:segments><gml:LineStringSegment><gml:posList>35 139 35 141 36 141</gml:posList>
        </gml:LineStringSegment></gml:segments></gml:Curve>
        <gml:Curve gml:id="c2"><gml:segments><gml:LineStringSegment><gml:posList>35 139 36 139 36 141</gml:posList>
        </gml:LineStringSegment></gml:segments></gml:Curve>
        <gml:OrientableCurve gml:id="_c2" orientation="-"><gml:baseCurve xlink:href="#c2"/></gml:OrientableCurve>
        <gml:Surface gml:id="s1"><gml:patches><gml:PolygonPatch><gml:exterior><gml:Ring>
        <gml:curveMember xlink:href="#c1"/><gml:curveMember xlink:href="#_c2"/>
        </gml:Ring></gml:exterior></gml:PolygonPatch></gml:patches></gml:Surface>
        <ksj:Boundary><ksj:bounds xlink:href="#s1"/><ksj:city>港町</ksj:city><ksj:code>01101</ksj:code></ksj:Boundary>
        </ksj:Dataset>
        """;

    private readonly List<string> warnings = [];

    [Fact]
    public void Kml_GivesPolygonsWithHoles_ClosedLines_AndData()
    {
        string file = Write("a.kml", Kml);

        var all = Read(file);

        Assert.Equal([1.75, 0.5], all.Geometry!.Select(shape => shape!.Area));
        Assert.Equal(250, all.Table.Numbers("vs")[0]);
        Assert.Equal(1, Read($"{file}#path").Table.RowCount);
        Assert.Empty(warnings);
    }

    [Fact]
    public void AKmz_IsARegion()
    {
        File.WriteAllBytes(In("a.kmz"), Packed.Zip(("doc.kml", Packed.Text(Kml)), ("files/pin.png", [0])));

        var outcome = Run($"{Probe} --region {In("a.kmz")}#Path --cell 10km");

        Assert.DoesNotContain("not read", outcome.Errors);
        Says(Siteamp($"inspect {In("a.kmz")}").Output, "135 to 141 E, 34 to 36 N");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("shift_jis")]
    public void Jpgis_IsJoinedByItsLinks_WithLatitudeFirst(string encoding)
    {
        string text = $"<?xml version='1.0' encoding='{encoding}'?>{Jpgis}";

        var layer = Read(Write("N03.xml", text, Encoding.GetEncoding(encoding)));

        var shape = Assert.Single(layer.Geometry!)!;
        Assert.Equal(new Envelope(139, 141, 35, 36), shape.EnvelopeInternal);
        Assert.Equal(2, shape.Area);
        Assert.Equal(["港町", "01101"], layer.Table.Columns.Select(column => column.Text(0)));
    }

    /// <summary>In plane IX, X -35000 and Y -7000 is 35.6845 N, 139.7560 E.</summary>
    [Theory]
    [InlineData("urn:ogc:def:crs:EPSG::4326", "35.6845 139.756", false)]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/6697", "35.6845 139.756 12", false)]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS84", "139.756 35.6845", false)]
    [InlineData("EPSG:4326", "139.756 35.6845", false)]
    [InlineData("EPSG:4326", "35.6845 139.756", false)]
    [InlineData("fguuid:jgd2011.bl", "35.6845 139.756", false)]
    [InlineData("urn:ogc:def:crs:EPSG::2451", "-35000 -7000", false)]
    [InlineData("JGD2000 / 9(X, Y)", "-35000 -7000", false)]
    [InlineData("EPSG:2451", "-7000 -35000", true)]
    public void GmlsAxes_FollowTheNameOfItsSystem(string system, string position, bool isDoubtful)
    {
        string text = $"""
            <all xmlns:gml="http://www.opengis.net/gml"><gml:featureMember><site><at>
            <gml:Point srsName="{system}"><gml:pos>{position}</gml:pos></gml:Point>
            </at></site></gml:featureMember></all>
            """;

        var place = Read(Write("a.gml", text)).Positions()[0]!.Value;

        Near.Absolute([139.756, 35.6845], [place.Longitude, place.Latitude], 1e-4);
        Assert.Equal(isDoubtful, warnings.Count > 0);
    }

    [Theory]
    [InlineData("href=\"#c2\"", "href=\"#_c2\"", "without end")]
    [InlineData("href=\"#c2\"", "href=\"other.xml#c2\"", "no link is followed")]
    [InlineData("LineStringSegment", "Arc", "gml:Arc")]
    [InlineData("JGD2011 / (B, L)", "site grid", "--input-crs")]
    public void GmlThatCannotBeFollowed_IsRefused(string part, string replacement, string message) =>
        Refused($"{Probe} --table {Write("a.gml", Jpgis.Replace(part, replacement))}", message);

    [Fact]
    public void ADrawing_GivesTheClosedLinesOfOneLayer_InTheSystemGiven()
    {
        string file = Write("a.dxf", Drawing(Square("岸壁", 100), Square("枠", 900)), Encoding.GetEncoding(932));

        Refused($"{Probe} --region {file}", "several CAD layers: 岸壁, 枠");
        Refused($"{Probe} --region {file}#岸壁", "--input-crs");
        Assert.Equal(100 * 100, Assert.Single(Read($"{file}#岸壁", "6677").Geometry!)!.Area);
        Refused($"{Probe} --region {Write("mm.dxf", Drawing(Square("0", 35_000_000)))}", "millimetres");
    }

    [Fact]
    public void AGeoPackagesRasters_AreSurfaces_BesideItsLayers()
    {
        string package = In("a.gpkg");
        string[] create = ["gdal_create", "-outsize", "2", "2", "-ot", "Float32", "-a_srs", "EPSG:6668"];
        string points = Write("p.csv", "lon,lat\n133.5,33.5");
        Exec($"{create} -a_ullr 133 34 134 33 -burn 5 {package}");

        Run($"{Probe} --surface {package} --at {points}");
        Assert.Equal([5], Table("points")["value"]);
        Refused($"{Probe} --table {package}", "is a raster");

        Exec($"{create} -a_ullr 133 34 134 33 -burn 7 -co APPEND_SUBDATASET=YES -co RASTER_TABLE=b {package}");
        Converted(points, "a.gpkg", "-update", "-a_srs", "EPSG:6668");

        Refused($"{Probe} --surface {package}", "several rasters: a, b");
        Run($"{Probe} --surface {package}#b --at {package}");
        Assert.Equal([7], Table("points")["value"]);
    }

    [Fact]
    public void TruncatedAndAlteredOutlines_AreAnsweredOrRefused()
    {
        Dictionary<string, byte[]> originals = new()
        {
            ["a.kml"] = Encoding.UTF8.GetBytes(Kml),
            ["a.gml"] = Encoding.UTF8.GetBytes(Jpgis),
            ["a.dxf"] = Encoding.UTF8.GetBytes(Drawing(Square("0", 100), Square("0", 200))),
        };

        DamagedFile
            .From(originals)
            .Holds(600, damaged =>
            {
                File.WriteAllBytes(In(damaged.Name), damaged.ToBytes());
                try
                {
                    var layer = Read(In(damaged.Name), "6677");
                    if (damaged.Changes.Length == 0)
                        Assert.Equal(damaged.Name == "a.gml" ? 1 : 2, layer.Table.RowCount);
                }
                catch (BadInputException error)
                {
                    Says(error.Message, damaged.Name);
                }
            });
    }

    private static string Drawing(params string[] entities) =>
        $"0 SECTION 2 ENTITIES {string.Join(' ', entities)} 0 ENDSEC 0 EOF".Replace(' ', '\n');

    /// <summary>Code 70 closes it, and 10 and 20 are each corner's x and y.</summary>
    private static string Square(string layer, int side) =>
        $"0 LWPOLYLINE 8 {layer} 90 4 70 1 10 0 20 0 10 {side} 20 0 10 {side} 20 {side} 10 0 20 {side}";

    private SourceTable Read(string file, string? crs = null)
    {
        var options = new ReadOptions { Warn = warnings.Add, InputCrs = crs is null ? null : Crs.Parse(crs) };
        return TableReader.Read(FileSpec.Parse(file), options);
    }
}
