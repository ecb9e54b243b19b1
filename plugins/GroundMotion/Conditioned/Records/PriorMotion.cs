using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The prior, in the unit of the records and on the scale on which they are kriged.</summary>
internal sealed class PriorMotion
{
    private readonly Surface surface;

    public PriorMotion(ConditionedOptions options, RunContext context)
    {
        var table = options.Stations;
        var column = options.Prior.ColumnName is { } header ? table[header] : null;
        var quantity = column?.Quantity ?? options.Prior.Band.Quantity;
        surface = column is null ? options.Prior : Surface.FromColumn(options.Prior.ColumnName!, quantity);

        var stated = StatedQuantity.Of(surface.Band.Name, quantity, options.PriorUnit, column is null ? null : table);
        Recorded = StatedQuantity.Of(options.Value, table[options.Value].Quantity, options.Unit, table);
        Conversion = new Conversion(Recorded, stated, options.Value);
        Scale = ChooseScale(options, context);
        HasSiteEffect = quantity.ReferenceGround == ReferenceGround.Surface.ToString();
    }

    public StatedQuantity Recorded { get; }

    public Conversion Conversion { get; }

    public Scale Scale { get; }

    /// <summary>It is a motion at the surface, and not on reference ground.</summary>
    public bool HasSiteEffect { get; }

    /// <summary>On the scale. NaN where it has no value, or no logarithm.</summary>
    public double[] At(Locations at) => [.. surface.Evaluate(at).Select(OnScale)];

    /// <summary>The same, but a value below 0 under the logarithm is refused.</summary>
    public double[] AtRecords(Locations at)
    {
        BadInputException.ThrowIf(
            Scale == Scale.Log10 && surface.Evaluate(at).Any(value => value < 0 && !Numeral.IsMissing(value)),
            "prior",
            "The prior is below 0 at some stations, so it seems to be a logarithm. Give the motion itself; "
                + "or, if the records are logarithms too, use the transform none."
        );
        return At(at);
    }

    public Column ToColumn(string name, Locations at) =>
        new(name, At(at).Select(value => Scale.Undo(value))) { Quantity = Recorded.Quantity };

    public void AddNotes(Result result)
    {
        if (Conversion.Note is { } note)
            result.AddCaveat(note);
    }

    /// <summary>Null unless the prior is a column, and the run has no points.</summary>
    /// <exception cref="BadInputException">A map, or points without the column, were asked for.</exception>
    public string? WhyNoMap(RunContext context)
    {
        if (surface.ColumnName is not { } column)
            return null;

        string need =
            $"The prior {column} is a column, known only at the stations. For a map, give a raster or an earlier "
            + "step's surface; for other points, give --at a layer that has the column too.";
        bool isMet = context.PointLayer is { } points ? points.Find(column) is not null : !context.IsMapAskedFor;
        BadInputException.ThrowIf(!isMet, "prior", need);
        return context.Points is null ? $"The records are validated, and no map is made. {need}" : null;
    }

    private double OnScale(double value)
    {
        double scaled = Scale.Apply(Conversion.AsRecorded(value));
        return double.IsFinite(scaled) ? scaled : double.NaN;
    }

    private Scale ChooseScale(ConditionedOptions options, RunContext context)
    {
        var map = Conversion.Map;
        bool isLogAlready = map.IsIntensity || map.IsLogarithm;
        bool isMotion = map.Motion is not null && !isLogAlready;
        BadInputException.ThrowIf(
            options.Transform == Transform.Log10 && isLogAlready,
            "transform",
            $"{options.Value} is on a logarithmic scale already. Use the transform none."
        );
        if (options.Transform == Transform.None && isMotion && map.Quantity.Unit is not null)
        {
            context.Warn(
                $"{options.Value} scatters by a factor, so without the transform log10 the strongest records rule the "
                    + "fit, and the map may fall below 0."
            );
        }

        bool isLog = options.Transform is { } given ? given == Transform.Log10 : isMotion;
        return isLog ? Scale.Log10 : Scale.Linear;
    }
}
