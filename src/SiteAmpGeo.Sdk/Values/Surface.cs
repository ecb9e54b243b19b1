using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Named bands that can be evaluated anywhere. Nothing is computed until a batch of locations asks, and then once for that
/// batch. NaN means no data. Where one number is wanted, it is the first band's.
/// </summary>
public sealed class Surface
{
    private readonly Func<Locations, double[][]> evaluate;

    /// <param name="bands">At least one.</param>
    /// <param name="evaluate">Gives an array for each band, with a value for each location. Called on several threads.</param>
    public Surface(IEnumerable<Band> bands, Func<Locations, double[][]> evaluate)
    {
        Bands = [.. bands];
        if (Bands.IsEmpty || Bands.DistinctBy(band => band.Name).Count() != Bands.Length)
            throw new ArgumentException("A surface needs one or more bands, with different names.", nameof(bands));
        if (
            Bands.FirstOrDefault(band => band.Uncertainty is { } name && !Bands.Any(other => other.Name == name)) is
            { } orphan
        )
        {
            throw new ArgumentException(
                $"Band {orphan.Name} names the uncertainty band {orphan.Uncertainty}, which is absent.",
                nameof(bands)
            );
        }

        this.evaluate = evaluate;
    }

    public ImmutableArray<Band> Bands { get; }

    /// <summary>The first band.</summary>
    public Band Band => Bands[0];

    /// <summary>The stations that it is interpolated from, if it is. The host masks cells that are far from them.</summary>
    public Locations? Support { get; private init; }

    public static Surface Constant(double value) => Pointwise(new Band("value"), (_, _) => value);

    /// <summary>A surface from a function of easting and northing.</summary>
    public static Surface Pointwise(Band band, Func<double, double, double> valueAt) => new([band], at => [
                [.. at.Easting.Zip(at.Northing, valueAt)],
            ]);

    /// <summary>Takes its values from a column of whichever table's rows it is evaluated at. It has none on a grid.</summary>
    /// <param name="column">The column's name.</param>
    /// <param name="expected">A column that states another quantity is refused.</param>
    public static Surface FromColumn(string column, Quantity? expected = null) => new([new Band(column)], at =>
        {
            at.Table?[column].Quantity.Require(
                expected ?? Quantity.Unstated,
                $"The column {column} of {at.Table.Source}"
            );
            var values = at.Table?.Numbers(column)
                ?? throw new BadInputException(
                    $"The column '{column}' has values only at a layer's own points. For a map, give a raster or an earlier step's surface."
                );
            return
            [
                [.. Enumerable.Range(0, at.Count).Select(i => values[at.Origin(i)])],
            ];
        });

    public Surface RestingOn(Locations stations) => new(Bands, evaluate) { Support = stations };

    /// <summary>One band, with its uncertainty band if it has one.</summary>
    public Surface Select(string band)
    {
        int first = IndexOf(band);
        int[] picked = Bands[first].Uncertainty is { } deviation ? [first, IndexOf(deviation)] : [first];
        return new Surface(picked.Select(i => Bands[i]), at => [.. picked.Select(i => All(at)[i])])
        {
            Support = Support,
        };
    }

    /// <summary>The values of a band: by default, the first.</summary>
    public ImmutableArray<double> Evaluate(Locations at, string? band = null) =>
        ImmutableCollectionsMarshal.AsImmutableArray(All(at)[band is null ? 0 : IndexOf(band)]);

    /// <summary>The first band's standard deviation on its scale, or null if it has none.</summary>
    public ImmutableArray<double>? Deviation(Locations at) => Band.Uncertainty is { } name ? Evaluate(at, name) : null;

    /// <summary>The deviation of log10 of the first band, or null if it has none. A linear deviation is converted to first order.</summary>
    public ImmutableArray<double>? LogDeviation(Locations at) =>
        Deviation(at) is not { } deviation ? null
        : Band.Scale == Scale.Log10 ? deviation
        : [.. deviation.Zip(Evaluate(at), (sd, value) => sd / (Math.Abs(value) * Math.Log(10)))];

    internal double[][] All(Locations at) => at.Remember(this, Checked);

    private double[][] Checked(Locations at)
    {
        var values = evaluate(at);
        if (values?.Length != Bands.Length || values.Any(band => band?.Length != at.Count))
        {
            throw new InvalidOperationException(
                $"The surface '{Band.Name}' must give {Words.Count(Bands.Length, "array")} of {Words.Count(at.Count, "value")}, and did not."
            );
        }

        return values;
    }

    private int IndexOf(string band)
    {
        for (int i = 0; i < Bands.Length; i++)
        {
            if (Bands[i].Name == band)
                return i;
        }
        throw new BadInputException($"There is no band '{band}'.{Words.Suggest(band, Bands.Select(b => b.Name))}");
    }
}
