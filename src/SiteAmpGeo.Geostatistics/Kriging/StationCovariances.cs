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

    private readonly int[] stations = new int[size];
    private RicherCovariances? richer;

    public Variogram Variogram { get; private set; } = null!;

    /// <summary>The one of each row.</summary>
    public ReadOnlySpan<int> Stations => stations;

    /// <summary>How many of the places' drifts the covariances depend on: all or none.</summary>
    public int DriftsNeeded => richer is null ? 0 : data.Drift.Length;

    /// <summary>A row's station on the stretched plane.</summary>
    public (double X, double Y) PlaceOf(int row) => (x[row], y[row]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(Variogram variogram, ReadOnlySpan<int> chosen, double jitter)
    {
        if (!ReferenceEquals(variogram, Variogram))
            richer = variogram.IsPlain ? null : new RicherCovariances(variogram, data, stations, x, y);
        Variogram = variogram;
        chosen.CopyTo(stations);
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
        Span<PanelRow> drifts = stackalloc PanelRow[DriftsNeeded];
        PanelRow.Gather(data.Drift, stations.AsSpan(first..panel.Length), drifts);
        WriteForPlaces(x.AsSpan(first, Lanes), y.AsSpan(first, Lanes), drifts, panel.Length - first, panel);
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
        Span<PanelRow> drifts,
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

        if (richer is null || panel.IsEmpty)
            return;
        for (int lane = 0; lane < count; lane += Vector512<double>.Count)
            richer.Add(Vector512.Create(placeX[lane..]), Vector512.Create(placeY[lane..]), drifts, lane, panel);
    }
}
