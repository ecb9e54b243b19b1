using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Named bands that can be evaluated anywhere. Nothing is computed until a batch of locations asks, and then once for
/// that batch. NaN means no data. Where one number is wanted, it is the first band's.
/// </summary>
public sealed class Surface
{
    private readonly Func<Locations, double[][]> evaluate;

    /// <param name="bands">At least one.</param>
    /// <param name="evaluate">
    /// Gives an array for each band, with a value for each location. Called on several threads.
    /// </param>
    public Surface(IEnumerable<Band> bands, Func<Locations, double[][]> evaluate)
    {
        Bands = [.. bands];
        CheckNames(Bands);
        this.evaluate = evaluate;
    }

    public ImmutableArray<Band> Bands { get; }

    /// <summary>The first band.</summary>
    public Band Band => Bands[0];

    /// <summary>
    /// The stations that it is interpolated from, if it is. The host masks cells that are far from them.
    /// </summary>
    public Locations? Support { get; private init; }

    /// <summary>The column that it reads, if it was made by <see cref="FromColumn"/>.</summary>
    public string? ColumnName { get; private init; }

    public static Surface Constant(double value) => Pointwise(new Band("value"), (_, _) => value);

    /// <summary>A surface from a function of easting and northing.</summary>
    public static Surface Pointwise(Band band, Func<double, double, double> valueAt)
    {
        double[] Values(Locations at) => [.. at.Easting.Zip(at.Northing, valueAt)];

        return new Surface([band], at => [Values(at)]);
    }

    /// <summary>
    /// Takes its values from a column of whichever table's rows it is evaluated at. It has none on a grid.
    /// </summary>
    /// <param name="column">The column's name.</param>
    /// <param name="expected">A column that states another quantity is refused.</param>
    public static Surface FromColumn(string column, Quantity? expected = null)
    {
        var quantity = expected ?? Quantity.Unstated;
        return new Surface([new Band(column)], at => [ReadColumn(at, column, quantity)]) { ColumnName = column };
    }

    public Surface RestingOn(Locations stations) => new(Bands, evaluate) { Support = stations };

    /// <summary>The same values, with another description of the first band.</summary>
    public Surface WithBand(Band band) => new(Bands.SetItem(0, band), All) { Support = Support };

    /// <summary>
    /// The first band, except at the rows of a table that has this column: there it is the column's value, in the
    /// band's unit. An empty cell leaves the band's own.
    /// </summary>
    public Surface PreferringColumn(string column)
    {
        double[] Values(Locations at)
        {
            double[] own = All(at)[0];
            if (at.Table is not { } table || table.Find(column) is null)
                return own;

            var listed = Band.Quantity.Unit is { } unit ? table.Numbers(column, unit) : table.Numbers(column);
            return [.. own.Select((value, i) => double.IsNaN(listed[at.Origin(i)]) ? value : listed[at.Origin(i)])];
        }

        return new Surface([Band with { Uncertainty = null }], at => [Values(at)]);
    }

    /// <summary>One band, with its uncertainty band if it has one.</summary>
    public Surface Select(string band)
    {
        List<int> picked = [IndexOf(band)];
        if (Bands[picked[0]].Uncertainty is { } deviation)
            picked.Add(IndexOf(deviation));

        double[][] PickedValues(Locations at) => [.. picked.Select(i => All(at)[i])];

        return new Surface(picked.Select(i => Bands[i]), PickedValues) { Support = Support };
    }

    /// <summary>The values of a band: by default, the first.</summary>
    public ImmutableArray<double> Evaluate(Locations at, string? band = null)
    {
        double[][] values = All(at);
        int index = band is null ? 0 : IndexOf(band);
        return ImmutableCollectionsMarshal.AsImmutableArray(values[index]);
    }

    /// <summary>The first band's standard deviation on its scale, or null if it has none.</summary>
    public ImmutableArray<double>? Deviation(Locations at) => Band.Uncertainty is { } name ? Evaluate(at, name) : null;

    /// <summary>
    /// The deviation of log10 of the first band, or null if it has none. A linear deviation is converted to first
    /// order.
    /// </summary>
    public ImmutableArray<double>? LogDeviation(Locations at)
    {
        if (Deviation(at) is not { } deviations)
            return null;
        if (Band.Scale == Scale.Log10)
            return deviations;
        return [.. deviations.Zip(Evaluate(at), ToLogDeviation)];
    }

    internal double[][] All(Locations at) => at.Remember(this, EvaluateAndCheck);

    /// <summary>d(log10 x) = dx / (|x| ln 10).</summary>
    private static double ToLogDeviation(double deviation, double value) =>
        deviation / (Math.Abs(value) * Math.Log(10));

    private static void CheckNames(ImmutableArray<Band> bands)
    {
        var names = bands.Select(band => band.Name).ToHashSet();
        if (bands.IsEmpty || names.Count != bands.Length)
            throw new ArgumentException("A surface needs one or more bands, with different names.", nameof(bands));

        foreach (var band in bands)
        {
            if (band.Uncertainty is not null && !names.Contains(band.Uncertainty))
            {
                throw new ArgumentException(
                    $"Band {band.Name} names the uncertainty band {band.Uncertainty}, which is absent.",
                    nameof(bands)
                );
            }
        }
    }

    private static double[] ReadColumn(Locations at, string column, Quantity expected)
    {
        if (at.Table is not { } table)
        {
            throw new BadInputException(
                $"The column '{column}' has values only at a layer's own points. "
                    + "For a map, give a raster or an earlier step's surface."
            );
        }

        table[column].Quantity.Require(expected, $"The column {column} of {table.Source}");
        var values = table.Numbers(column);
        return [.. Enumerable.Range(0, at.Count).Select(i => values[at.Origin(i)])];
    }

    private double[][] EvaluateAndCheck(Locations at)
    {
        var values = evaluate(at);
        if (values?.Length == Bands.Length && values.All(band => band?.Length == at.Count))
            return values;

        string arrays = Words.Count(Bands.Length, "array");
        string each = Words.Count(at.Count, "value");
        throw new InvalidOperationException($"The surface '{Band.Name}' must give {arrays} of {each}, and did not.");
    }

    private int IndexOf(string band)
    {
        for (int i = 0; i < Bands.Length; i++)
        {
            if (Bands[i].Name == band)
                return i;
        }

        string suggestion = Words.Suggest(band, Bands.Select(other => other.Name));
        throw new BadInputException($"There is no band '{band}'.{suggestion}");
    }
}
