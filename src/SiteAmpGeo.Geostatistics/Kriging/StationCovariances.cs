using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Writes the covariances of a set of stations into panels: a row for each station, and a lane for each other place.
/// </summary>
internal sealed class StationCovariances(Observations data, int size)
{
    private const int Lanes = PanelRow.Lanes;

    // The stations' places, stretched for anisotropy. The padding lets a full row of lanes be read from any station on.
    private readonly double[] x = new double[size + Lanes];
    private readonly double[] y = new double[size + Lanes];

    /// <summary>What each station adds to the diagonal: its measurement error, and any jitter.</summary>
    private readonly double[] noise = new double[size];

    public Variogram Variogram { get; private set; } = null!;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(Variogram variogram, int[] stations, double jitter)
    {
        Variogram = variogram;
        for (int i = 0; i < size; i++)
        {
            int station = stations[i];
            (x[i], y[i]) = variogram.Anisotropy.Stretch(data.Easting[station], data.Northing[station]);
            noise[i] = data.ErrorVariance[station] + jitter;
        }
    }

    /// <summary>Columns of the stations' own matrix, as a <see cref="Cholesky.ColumnWriter"/>.</summary>
    public void WriteColumns(int first, Span<PanelRow> panel)
    {
        WriteForPlaces(x.AsSpan(first, Lanes), y.AsSpan(first, Lanes), panel.Length - first, panel);
        for (int i = first; i < panel.Length; i++)
            PanelRow.Flatten(ref panel[i])[i - first] += noise[i];
    }

    /// <summary>
    /// For the first <paramref name="count"/> of 32 stretched places. It takes a vector of eight places at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteForPlaces(
        ReadOnlySpan<double> placeX,
        ReadOnlySpan<double> placeY,
        int count,
        Span<PanelRow> panel
    )
    {
        var cells = PanelRow.Flatten(panel);
        if (count < Lanes)
            cells.Clear();

        for (int lane = 0; lane < count; lane += Vector512<double>.Count)
        {
            var xs = Vector512.Create(placeX[lane..]);
            var ys = Vector512.Create(placeY[lane..]);
            for (int i = 0; i < panel.Length; i++)
            {
                var dx = xs - Vector512.Create(x[i]);
                var dy = ys - Vector512.Create(y[i]);
                Variogram.Covariance(dx * dx + dy * dy).CopyTo(cells[(i * Lanes + lane)..]);
            }
        }
    }
}
