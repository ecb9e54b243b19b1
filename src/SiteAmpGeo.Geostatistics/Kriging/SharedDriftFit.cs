namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The drift's coefficients from all stations, by generalized least squares. The stations are taken in compact blocks
/// that are independent and have a constant each, so the cost grows only as their number.
/// </summary>
/// <remarks>
/// <code>
/// X holds the functions of a DriftBasis at the stations, and P is a block's K⁻¹ less its part along the constant.
///     A = XᵀP X + the precision of the prior
///     β = A⁻¹ XᵀP z,  with covariance A⁻¹
/// </code>
/// </remarks>
internal sealed class SharedDriftFit
{
    private const int Lanes = PanelRow.Lanes;
    private const int BlockSize = 512;

    /// <summary>
    /// A slope has a prior this wide, in sills. That is as good as none, but keeps a finite variance for a slope that
    /// the stations do not show.
    /// </summary>
    private const double SlopeVarianceInSills = 1e4;

    private readonly Observations data;

    // By station: its row of X and of P X, its element of P z, and its element of P's diagonal.
    private readonly double[][] functions;
    private readonly double[][] weighted;
    private readonly double[] weightedValues;
    private readonly double[] precisions;

    public SharedDriftFit(Observations data, Variogram variogram, CancellationToken cancellation)
    {
        this.data = data;
        Basis = new DriftBasis(data, variogram.DriftCurve);
        functions = FunctionsAtStations();
        weighted = Array.ConvertAll(functions, row => new double[row.Length]);
        weightedValues = new double[data.Count];
        precisions = new double[data.Count];
        foreach (int[] block in data.Search.Blocks(BlockSize))
        {
            var system = new KrigingSystem(data, block.Length, fitsDrift: false) { Cancellation = cancellation };
            system.Build(variogram with { DriftCurve = null }, block);
            Weigh(block, system);
        }

        double slopePrecision = 1 / (SlopeVarianceInSills * variogram.Sill);
        double Prior(int function) => function < Basis.Lines ? slopePrecision : 1;
        Factor = Cholesky.Of(Basis.Count, (i, j) => Product(i, j) + (i == j ? Prior(i) : 0));

        Coefficients = [.. Enumerable.Range(0, Basis.Count).Select(ProductWithValues)];
        Factor.Forward(Coefficients);
        Factor.Backward(Coefficients);
    }

    public DriftBasis Basis { get; }

    /// <summary>β.</summary>
    public double[] Coefficients { get; }

    /// <summary>Of A.</summary>
    public Cholesky Factor { get; }

    public double[] FunctionsAt(int station) => functions[station];

    /// <summary>z - X β, which still holds the constant.</summary>
    public double[] Residuals() =>
        [.. data.Values.Zip(functions, (value, row) => value - OrthonormalBasis.Dot(row, Coefficients))];

    /// <summary>
    /// How uᵀβ and its variance change if a station is left out, exactly. With w its row of P X and
    /// d = Pᵢᵢ - wᵀA⁻¹w, β loses A⁻¹w (P (z - X β))ᵢ / d, and A⁻¹ gains A⁻¹w wᵀA⁻¹ / d.
    /// </summary>
    /// <param name="station">The one left out.</param>
    /// <param name="whitened">u, solved by <see cref="Factor"/>.</param>
    public Estimate ChangeWithout(int station, ReadOnlySpan<double> whitened)
    {
        double[] w = [.. weighted[station]];
        double misfit = weightedValues[station] - OrthonormalBasis.Dot(w, Coefficients);
        Factor.Forward(w);
        double precision = precisions[station] - OrthonormalBasis.Dot(w, w);
        double leverage = OrthonormalBasis.Dot(w, whitened);
        return new Estimate(-leverage * misfit / precision, leverage * leverage / precision);
    }

    private double[][] FunctionsAtStations()
    {
        List<double[]> rows = [];
        var drifts = new PanelRow[data.Drift.Length];
        var panel = new PanelRow[Basis.Count];
        foreach (int[] batch in Enumerable.Range(0, data.Count).Chunk(Lanes))
        {
            PanelRow.Gather(data.Drift, batch, drifts);
            Basis.Write(drifts, panel);
            rows.AddRange(batch.Select((_, lane) => PanelRow.Lane(panel, lane)));
        }

        return [.. rows];
    }

    private void Weigh(int[] block, KrigingSystem system)
    {
        var panel = new PanelRow[block.Length];
        for (int first = 0; first < Basis.Count; first += Lanes)
        {
            int count = Math.Min(Lanes, Basis.Count - first);
            foreach (var (row, station) in block.Index())
                functions[station].AsSpan(first, count).CopyTo(PanelRow.Flatten(ref panel[row]));

            system.MultiplyByPrecision(panel);
            foreach (var (row, station) in block.Index())
                PanelRow.Flatten(ref panel[row])[..count].CopyTo(weighted[station].AsSpan(first));
        }

        foreach (var (station, leftOut) in block.Zip(new LeftOutStations(system).Precisions()))
            (weightedValues[station], precisions[station]) = leftOut;
    }

    /// <summary>An element of XᵀP X.</summary>
    private double Product(int i, int j)
    {
        double sum = 0;
        for (int station = 0; station < data.Count; station++)
            sum += functions[station][i] * weighted[station][j];
        return sum;
    }

    /// <summary>An element of XᵀP z.</summary>
    private double ProductWithValues(int i) => functions.Zip(weightedValues, (row, value) => row[i] * value).Sum();
}
