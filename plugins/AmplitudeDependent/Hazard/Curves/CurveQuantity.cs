using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What the curves are of, by their own word and by the options.</summary>
/// <param name="Measure">Null if neither says.</param>
/// <param name="Unit">Of the levels.</param>
/// <param name="Ground">Null if neither says.</param>
internal sealed record CurveQuantity(Measure? Measure, string Unit, ReferenceGround? Ground)
{
    /// <summary>The file is as OpenQuake writes it.</summary>
    public bool IsOpenQuakes { get; private init; }

    public Quantity ToQuantity() =>
        new()
        {
            Measure = Measure?.ToString(),
            Unit = Unit,
            ReferenceGround = Ground?.ToString(),
        };

    public static CurveQuantity Of(
        Table table,
        CurveColumns columns,
        AmplifiedHazardOptions options,
        RunContext context
    )
    {
        var stated = Statements.MeasureOf(table) ?? columns.Measure;
        BadInputException.ThrowIf(
            columns.Measure is not null && columns.Measure != stated,
            "curves",
            $"{table.Source} says that it is of {stated}, but its header says {columns.Measure}. Correct one."
        );

        var measure = SettleMeasure(table, stated, options.Site.Measure, context);
        bool isOpenQuakes = columns.ArePoes && Statements.InComments(table, "imt") is not null;
        string? statedUnit = StatedUnit(table, columns) ?? (isOpenQuakes ? OpenQuakesUnit(stated!.Value) : null);
        string unit = SettleUnit(table, statedUnit, options.Unit);
        var quantity = new CurveQuantity(measure, unit, SettleGround(table, options.Site.ReferenceVs))
        {
            IsOpenQuakes = isOpenQuakes,
        };
        if (measure is { } known)
            quantity.RequireUnitOf(known, table.Source);
        return quantity;
    }

    /// <summary>OpenQuake names no unit. It has PGV in cm/s, and accelerations in g.</summary>
    public static string OpenQuakesUnit(Measure measure) => measure == Seismology.Measure.Pgv ? "cm/s" : "g";

    public void RequireUnitOf(Measure measure, string source) =>
        BadInputException.ThrowIf(
            Units.Factor(Unit, measure.Unit) is null,
            "unit",
            $"The levels of {source} are in '{Unit}', which is no unit of {measure.Title}. "
                + $"Give them in a unit like {measure.Unit}, or correct the measure."
        );

    /// <summary>A curve may be taken for another acceleration than it says, if the user asks for that.</summary>
    private static Measure? SettleMeasure(Table table, Measure? stated, Measure? given, RunContext context)
    {
        if (stated is not { } own || given is not { } asked || own == asked)
            return stated ?? given;

        BadInputException.ThrowIf(
            own.Unit != asked.Unit,
            "measure",
            $"{table.Source} is of {own.Title}, and cannot be taken for {asked.Title}. Leave out measure."
        );
        context.Warn(
            $"{table.Source} says that it is of {own.Title}, and is taken for {asked.Title}, as measure says."
        );
        return asked;
    }

    private static string? StatedUnit(Table table, CurveColumns columns)
    {
        string? apart = Statements.Of(table, "unit");
        return columns.Unit is null ? apart : SettleUnit(table, columns.Unit, apart);
    }

    private static string SettleUnit(Table table, string? stated, string? given)
    {
        string? unit = stated ?? given;
        BadInputException.ThrowIf(
            unit is null,
            "unit",
            $"{table.Source} does not say what unit its levels are in. Give unit, such as g, cm/s2 or cm/s."
        );
        BadInputException.ThrowIf(
            given is not null && given != unit && Units.Factor(unit, given) != 1,
            "unit",
            $"{table.Source} has its levels in {stated}, but the unit is also given as {given}. Leave out one."
        );
        return Units.Recognize(unit) ?? unit;
    }

    private static ReferenceGround? SettleGround(Table table, double? givenVs)
    {
        var stated = Statements.GroundOf(table);
        var given = givenVs is { } vs ? ReferenceGround.OfVs(vs) : null;
        BadInputException.ThrowIf(
            stated is not null && given is not null && stated != given,
            "reference-vs",
            $"{table.Source} is on the reference ground '{stated}', and not {given}. Leave out reference-vs."
        );
        return stated ?? given;
    }
}
