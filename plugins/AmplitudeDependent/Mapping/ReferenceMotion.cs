using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What the motion on reference ground, Sr, is: by its own word, or by the options.</summary>
internal sealed record ReferenceMotion(Quantity Stated)
{
    /// <summary>Where region-sector's records hold Kanno's motion.</summary>
    private const string KannosColumn = "sr0";

    /// <summary>The column that ground-motion writes beside a motion at the surface, after any step's prefix.</summary>
    private const string IncludedSoilColumn = "included_avs30";

    public ReferenceGround? Ground => ReferenceGround.FromText(Stated.ReferenceGround);

    public bool IsKannos => Stated.Model == Kanno2006.Range.Model;

    /// <summary>The options fill in what the motion does not say itself, and may not contradict what it does.</summary>
    public static ReferenceMotion From(Quantity own, SiteOptions options)
    {
        var ground = options.ReferenceVs is { } vs ? ReferenceGround.OfVs(vs) : null;
        var byOptions = new Quantity { Measure = options.Measure?.ToString(), ReferenceGround = ground?.ToString() };

        own.Require(byOptions, "The motion");

        var stated = own with
        {
            Measure = own.Measure ?? byOptions.Measure,
            ReferenceGround = own.ReferenceGround ?? byOptions.ReferenceGround,
        };
        return new ReferenceMotion(stated);
    }

    public Measure RequireMeasure()
    {
        if (Measure.TryParse(Stated.Measure, null, out var measure))
            return measure;

        string message = Stated.Measure is null
            ? "The motion does not say what it is. Give measure: pga, pgv or the like of sa_0.3."
            : $"The motion is {Stated.Measure}, but pga, pgv or a response spectrum is needed.";
        throw new BadInputException(message) { Option = "measure" };
    }

    /// <summary>Refuses another measure or ground than the model's, and a unit that cannot be converted.</summary>
    public void RequireFits(AmplitudeModel model)
    {
        bool isConvertible = Units.Factor(Stated.Unit, model.Measure.Unit) is not null;
        var given = isConvertible ? Stated with { Unit = null } : Stated;
        var needed = model.Measure.Quantity with { ReferenceGround = model.Ground.ToString() };
        given.Require(needed, $"The model is for {model.Measure} on {model.Ground} ground. The motion");
    }

    /// <summary>A motion that states no unit is taken to be in the measure's.</summary>
    public double FactorToUnitOf(Measure measure) => Units.Factor(Stated.Unit, measure.Unit) ?? 1;

    public void WarnIfUnstated(AmplitudeModel model, RunContext context)
    {
        if (Stated.Measure is not null && Ground is not null)
            return;

        string unit = Stated.Unit ?? model.Measure.Unit;
        context.Warn(
            "The motion does not say what it is, "
                + $"and is taken as {model.Measure} in {unit} on {model.Ground} ground. "
                + "To confirm that, give measure and reference-vs."
        );
    }

    /// <summary>What a column is, such as its unit, is stated by the layer of points and not by the band.</summary>
    public static Quantity QuantityOf(Surface motion, RunContext context)
    {
        if (motion.ColumnName is not { } name || context.PointLayer?.Find(name) is not { } column)
            return motion.Band.Quantity;

        if (column.Quantity.ReferenceGround is null)
            RefuseIncludedSoil(column.Name, context.PointLayer);

        bool isKannos = Words.Key(name) == KannosColumn;
        return isKannos ? column.Quantity with { Model = Kanno2006.Range.Model } : column.Quantity;
    }

    private static void RefuseIncludedSoil(string motion, Table points)
    {
        foreach (string soil in points.Columns.Select(column => column.Name).Where(IsIncludedSoil))
        {
            string prefix = soil[..^IncludedSoilColumn.Length];
            bool isOfThatStep = motion.StartsWith(prefix, StringComparison.Ordinal);
            BadInputException.ThrowIf(
                isOfThatStep && Measure.TryParse(motion[prefix.Length..], null, out _),
                "motion",
                $"{points.Source} has the column {soil}, so {motion} is at the surface, and would be amplified twice. "
                    + "Run ground-motion without avs30, on points that lack that column."
            );
        }
    }

    private static bool IsIncludedSoil(string name) => name.EndsWith(IncludedSoilColumn, StringComparison.Ordinal);
}
