using CsCheck;
using NetTopologySuite.Geometries;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>The shortcuts by which a map's tiles are cut, read and coloured, against the plain way.</summary>
public class RasterTileTests : Sandbox
{
    private const int Side = 400;

    [Theory]
    [InlineData(null)]
    [InlineData(Scale.Log10)]
    public void PositionsCloseTogether_GetWhatTheyGetAmongScatteredOnes(Scale? smoothOn)
    {
        using var dataset = Gdal.Open(WriteRaster(), Native.OpenRaster, RasterSource.Drivers, "a raster");
        using var band = new RasterBand(dataset, Native.GDALGetRasterBand(dataset, 1), "made.asc");
        var corners = Gen.Select(Evenly.Between(-20, Side), Evenly.Between(-20, Side));

        corners.Holds(60, corner =>
        {
            double[] columns = [.. Enumerable.Range(0, 400).Select(i => corner.Item1 + 1.5 * (i % 20))];
            double[] rows = [.. Enumerable.Range(0, 400).Select(i => Math.Floor(corner.Item2) + 1.25 * (i / 20))];

            double[] close = band.Sample(columns, rows, smoothOn);
            double[] scattered = band.Sample(
                [0, Side - 1, double.NaN, .. columns],
                [0, Side - 1, 0, .. rows],
                smoothOn
            );

            Assert.Equal(scattered[3..], close);
            if (smoothOn is null)
                Assert.Equal(columns.Zip(rows, ValueAt), close);
        });
    }

    [Fact]
    public void TheSharesOfAWindow_AreThoseOfTheWholeGrid()
    {
        var ring = new Point(20, 20).Buffer(17, quadrantSegments: 50).Difference(new Point(15, 24).Buffer(6));
        var coverage = new CellCoverage(new Grid(0, 40, 1, 40, 40), ring);
        double[] whole = coverage.Shares(new Window(0, 0, 40, 40))!;

        Near.Relative(ring.Area, whole.Sum(), 1e-12);
        Gen.Select(Gen.Int[0, 35], Gen.Int[0, 35], (column, row) => new Window(column, row, 5, 5))
            .Holds(100, window =>
            {
                var expected = Enumerable
                    .Range(0, 25)
                    .Select(i => whole[(window.Row + i / 5) * 40 + window.Column + i % 5]);
                Near.Absolute(expected, coverage.Shares(window) ?? new double[25], 1e-9);
            });
    }

    [Fact]
    public void AValueByRank_IsTheOneThatSortingPutsThere()
    {
        var withTies = Gen.Int[-5, 20].Select(whole => (double)whole).Array[1, 60];

        withTies.Holds(100, values =>
        {
            double[] finite = Ranks.Finite([double.NaN, .. values, double.PositiveInfinity]);

            Assert.Equal(values.Order(), Enumerable.Range(0, values.Length).Select(rank => Ranks.At(finite, rank)));
        });
    }

    /// <summary>Each cell has its own value, but for stripes with no data.</summary>
    private static double ValueAt(double column, double row)
    {
        bool hasData = column is >= 0 and < Side && row is >= 0 and < Side && ((int)column + (int)row) % 11 != 0;
        return hasData ? (int)row * Side + (int)column : double.NaN;
    }

    private string WriteRaster()
    {
        var indices = Enumerable.Range(0, Side).ToList();
        var rows = indices.Select(row => string.Join(' ', indices.Select(column => ValueAt(column, row))));
        string header = $"ncols {Side}\nnrows {Side}\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -1\n";
        return Write("made.asc", header + string.Join('\n', rows).Replace("NaN", "-1") + "\n");
    }
}
