using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>The conversion of cells, by ProjNet where it can, against GDAL's.</summary>
public class ManagedProjectionTests
{
    private const double Millimetre = 0.001;
    private const double MetresPerDegree = 111_700;
    private const string Japan = "+proj=lcc +lat_1=28 +lat_2=42 +lat_0=35 +lon_0=136 +datum=WGS84";

    public static TheoryData<string, string, double> Mercators
    {
        get
        {
            TheoryData<string, string, double> planes = new()
            {
                { "6668", "6688", 123 },
                { "6668", "6690", 135 },
                { "6668", "6692", 147 },
                { "4301", "30169", 140 }, // The Tokyo datum, on Bessel's ellipsoid
                { "4612", "2451", 140 }, // JGD2000
                { "4326", "32719", -69 }, // South of the equator
                { "4326", "32601", -177 }, // On either side of 180°
                { "4326", "32760", 177 },
                { "4167", "2193", 173 }, // New Zealand, northing first
                { "4269", "2236", -81 }, // Florida, in US feet
                { "4805", "31281", 28 }, // Austria, from the meridian of Ferro
            };

            // Japan's plane rectangular zones I to XIX, northing first, by the nearest degree to their meridians.
            int[] zones =
            [
                130,
                131,
                132,
                134,
                134,
                136,
                137,
                139,
                140,
                141,
                140,
                142,
                144,
                142,
                128,
                124,
                131,
                136,
                154,
            ];
            foreach (var (zone, meridian) in zones.Index())
                planes.Add("6668", $"{6669 + zone}", meridian);
            return planes;
        }
    }

    [Theory]
    [MemberData(nameof(Mercators))]
    public void TransverseMercator_IsWithinAMillimetreOfGdal_BothWays(string degrees, string plane, double meridian)
    {
        var (geographic, projected) = (Crs.Parse(degrees), Crs.Parse(plane));
        var places = Lattice(meridian, halfWidth: 12);

        Assert.NotNull(Managed(geographic, projected));
        Assert.NotNull(Managed(projected, geographic));
        AssertAgreeBothWays(geographic, projected, places);
    }

    [Theory]
    [InlineData(28, 42, 136)]
    [InlineData(35, 35, 136)]
    [InlineData(-46, -36, 179.5)]
    [InlineData(52, 70, -170)]
    public void OurConic_IsWithinAMillimetreOfGdal_AndOnlyItsInverseIsGdals(double south, double north, double meridian)
    {
        var cone = Crs.Conic("JGD2011 / 円錐", Crs.Jgd2011, south, north, meridian);

        Assert.NotNull(Managed(Crs.Jgd2011, cone));
        Assert.Null(Managed(cone, Crs.Jgd2011));
        AssertAgreeBothWays(Crs.Jgd2011, cone, Lattice(meridian, halfWidth: 180));
    }

    [Theory]
    [InlineData("6668", "30169")] // From the Tokyo datum
    [InlineData("6668", "2451")] // From JGD2000, which a grid may shift in Tohoku alone
    [InlineData("6668", "32654")]
    [InlineData("6668", "4301")]
    [InlineData("6690", "6677")]
    [InlineData("4326", "3857")]
    [InlineData("4148", "2048")] // Its axes run west and south
    [InlineData("4807", "27572")] // In grads
    [InlineData("4326", "+proj=stere +lat_0=5 +lon_0=136 +datum=WGS84")]
    [InlineData("4326", "+proj=tmerc +lon_0=136 +datum=WGS84 +axis=wnu")]
    [InlineData("+proj=longlat +datum=WGS84 +lon_wrap=180", "32601")]
    [InlineData("+proj=longlat +ellps=bessel +towgs84=1,2,3", "+proj=utm +zone=53 +ellps=bessel +towgs84=9,2,3")]
    [InlineData("+proj=longlat +a=6378137 +rf=10", "+proj=tmerc +lon_0=136 +a=6378137 +rf=10")]
    public void OtherDatumsAndSystems_AreLeftToGdal(string from, string to)
    {
        Assert.Null(Managed(Crs.Parse(from), Crs.Parse(to)));
        Assert.Null(Managed(Crs.Parse(to), Crs.Parse(from)));
    }

    [Theory]
    [InlineData("32660")]
    [InlineData(Japan)]
    public void WildPoints_ComeOutAsFromGdal(string plane)
    {
        double[] odd = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, 1e300, -1e12, 3e7, -2e7];
        double[] wild = [.. odd, 35, 90, -90, 91, 177, 180, -180, -183, 316, 537, 897, 500_000, 9_997_964, 1.1e7];
        double[] x = [.. wild.SelectMany(first => wild.Select(_ => first))];
        double[] y = [.. wild.SelectMany(_ => wild)];
        var (geographic, projected) = (Crs.Parse("4326"), Crs.Parse(plane));

        AssertAgree(CrsTransform.Between(geographic, projected), (x, y), Millimetre);
        AssertAgree(CrsTransform.Between(projected, geographic), (x, y), Millimetre / MetresPerDegree);
    }

    [Fact]
    public void ACell_GetsTheSameAloneAsAmongOthers_OnAnyThread()
    {
        var transform = CrsTransform.Between(Crs.Jgd2011, Crs.Parse("6691"));
        var (x, y) = Lattice(meridian: 141, halfWidth: 12);
        var alone = new (double, double)[x.Length];

        Parallel.For(0, x.Length, i =>
        {
            var (east, north) = transform.OfCells([x[i]], [y[i]]);
            alone[i] = (east[0], north[0]);
        });

        var together = transform.OfCells(x, y);
        Assert.Equal(together.X.Zip(together.Y), alone);
    }

    [Fact]
    public void OnlyCellsGoByProjNet_SoAStationOnAMeshsEdgeComesBackToIt()
    {
        var frame = new GdalFrame(plane: Crs.Parse("6690"), map: Crs.Jgd2011);
        var cell = Tile.Cut(new Grid(west: 139.25, north: 35.75, cell: 0.5, 1, 1), 0, mask: null, frame)!.Locations;
        var station = new Locations(frame, [new GeoPoint(139.5, 35.5)]);

        var back = new Locations(frame, Space.Plane, station.Easting, station.Northing);

        Assert.InRange(Math.Abs(cell.Easting[0] - station.Easting[0]), 1e-6, Millimetre);
        Near.Absolute([139.5, 35.5], [back.Longitude[0], back.Latitude[0]], 1e-12);
    }

    private static ManagedProjection? Managed(Crs source, Crs target) =>
        ManagedProjection.Between(source, target, CrsTransform.Between(source, target));

    /// <summary>From pole to pole, and well beyond ProjNet's reach. Odd rows have longitudes from 0 to 360.</summary>
    private static (double[] X, double[] Y) Lattice(double meridian, double halfWidth)
    {
        const int Steps = 48;
        List<double> x = [];
        List<double> y = [];
        for (int row = 0; row <= Steps; row++)
        {
            for (int column = 0; column <= Steps; column++)
            {
                double longitude = Math.IEEERemainder(meridian + halfWidth * (2.0 * column / Steps - 1), 360);
                x.Add(row % 2 == 1 && longitude < 0 ? longitude + 360 : longitude);
                y.Add(180.0 * row / Steps - 90);
            }
        }

        return ([.. x], [.. y]);
    }

    private static void AssertAgreeBothWays(Crs geographic, Crs plane, (double[] X, double[] Y) places)
    {
        var projected = AssertAgree(CrsTransform.Between(geographic, plane), places, Millimetre);
        AssertAgree(CrsTransform.Between(plane, geographic), projected, Millimetre / MetresPerDegree);
    }

    /// <returns>GDAL's answer.</returns>
    private static (double[], double[]) AssertAgree(CrsTransform transform, (double[] X, double[] Y) at, double within)
    {
        double[] x = [.. at.X];
        double[] y = [.. at.Y];
        transform.Apply(x, y);

        var cells = transform.OfCells(at.X, at.Y);
        for (int i = 0; i < x.Length; i++)
        {
            bool isSame = x[i].Equals(cells.X[i]) && y[i].Equals(cells.Y[i]);
            double gap = double.Hypot(x[i] - cells.X[i], y[i] - cells.Y[i]);
            if (!isSame && !(gap <= within))
                Assert.Fail($"{at.X[i]}, {at.Y[i]} gives {cells.X[i]}, {cells.Y[i]}, and in GDAL {x[i]}, {y[i]}.");
        }

        return (x, y);
    }
}
