using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>How the records, the prior and the map stand to each other, by what each states.</summary>
internal sealed class Conversion
{
    private readonly StatedQuantity recorded;
    private readonly StatedQuantity prior;
    private readonly string name;

    /// <summary>From the prior's unit to the records', or to cm/s where PGV is the prior of intensity.</summary>
    private readonly double factor;

    public Conversion(StatedQuantity recorded, StatedQuantity prior, string name)
    {
        this.recorded = recorded;
        this.prior = prior;
        this.name = name;
        RequireOneMeasure();
        factor = FactorTo(IsOfPgvToIntensity ? Measure.Pgv.Unit : recorded.Quantity.Unit);

        // A band called pga_g must not hold cm/s2.
        bool keepsRecordsUnit = IsOfPgvToIntensity || prior.Quantity.Unit is null || StatedQuantity.EndsInUnit(name);
        ToMap = keepsRecordsUnit ? 1 : 1 / factor;
        Map = new StatedQuantity(
            new Quantity
            {
                Measure = recorded.Quantity.Measure ?? prior.Quantity.Measure,
                Unit = keepsRecordsUnit ? recorded.Quantity.Unit : prior.Quantity.Unit,
            }
        );
    }

    public StatedQuantity Map { get; }

    /// <summary>From the records' unit to the map's.</summary>
    public double ToMap { get; }

    /// <summary>No unit is left for the user to state.</summary>
    public bool IsSettled =>
        recorded.IsIntensity || (recorded.Quantity.Unit, prior.Quantity.Unit) is (not null, not null);

    /// <summary>Null if nothing is converted.</summary>
    public string? Note
    {
        get
        {
            if (IsOfPgvToIntensity)
                return "The prior is PGV, and was turned into JMA intensity by Fujimoto and Midorikawa (2005).";
            if (factor == 1)
                return null;

            string unit = recorded.Quantity.Unit!;
            return $"The records are in the unit {unit} and the prior in {prior.Quantity.Unit}, and they were "
                + $"converted. The map is in {Map.Quantity.Unit}, and the table of stations in {unit}.";
        }
    }

    private bool IsOfPgvToIntensity => recorded.IsJmaIntensity && prior.Motion == Measure.Pgv;

    /// <summary>A value of the prior, as the records would give it.</summary>
    public double AsRecorded(double value) =>
        IsOfPgvToIntensity ? JmaScale.FromPgv(value * factor).Intensity : value * factor;

    private void RequireOneMeasure()
    {
        if (IsOfPgvToIntensity || (recorded.Quantity.Measure, prior.Quantity.Measure) is not ({ } ours, { } theirs))
            return;

        BadInputException.ThrowIf(
            Words.Key(ours) != Words.Key(theirs),
            "prior",
            $"The records in {name} are of {ours}, but the prior is of {theirs}: another measure, in its own unit. "
                + "Give a column and a prior of the same measure."
        );
    }

    private double FactorTo(string? unit)
    {
        if (unit is null || prior.Quantity.Unit is not { } priorUnit || Words.Key(unit) == Words.Key(priorUnit))
            return 1;
        return Units.Factor(priorUnit, unit)
            ?? throw new BadInputException(
                $"The records in {name} are in the unit {unit} and the prior in {priorUnit}, and neither can be turned "
                    + "into the other. Give a column and a prior of the same measure, both as logarithms or neither."
            )
            {
                Option = "prior",
            };
    }
}
