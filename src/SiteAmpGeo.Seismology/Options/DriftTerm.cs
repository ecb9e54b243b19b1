namespace SiteAmpGeo.Seismology;

/// <summary>One drift, with its own floor and transform.</summary>
internal sealed record DriftTerm(Surface Surface, DriftTransform Transform, DriftFloor Floor)
{
    private string Name => Surface.Band.Name;

    private Scale Scale => Transform == DriftTransform.Log10 ? Scale.Log10 : Scale.Linear;

    public ImmutableArray<double> AtStations(Locations stations, RunContext context)
    {
        var values = At(stations, "stations are left out", context);
        WarnIfFloorIsFarBelow(stations, context);
        return values;
    }

    public ImmutableArray<double> AtTargets(
        Locations places,
        ImmutableArray<double> atStations,
        DriftBeyond beyond,
        RunContext context
    )
    {
        var values = At(places, "cells or points have no estimate", context);
        if (DriftRange.Of(atStations) is not { } range)
            return values;

        bool zeroIsFar = Scale == Scale.Linear && range.IsClearOfZero;
        bool IsFar(double value) => range.IsFarFrom(value) || (value == 0 && zeroIsFar);
        if (values.Any(IsFar))
            context.Warn(FarOutside(range, beyond));

        return beyond switch
        {
            DriftBeyond.Hold => [.. values.Select(range.Hold)],
            DriftBeyond.Empty => [.. values.Select(value => IsFar(value) ? double.NaN : value)],
            _ => values,
        };
    }

    /// <param name="places">Where it is read.</param>
    /// <param name="loss">What becomes of places whose value has no logarithm.</param>
    /// <param name="context">Is told of them.</param>
    private ImmutableArray<double> At(Locations places, string loss, RunContext context)
    {
        double[] floored = [.. Surface.Evaluate(places).Select(Floor.Raise)];
        if (floored.Any(HasNoLogarithm))
        {
            context.Warn(
                $"Where the drift {Name} is 0 or less it has no logarithm, so {loss}. "
                    + "If such values are real, as a depth of 0 is, give it a drift-floor above 0."
            );
        }
        return [.. floored.Select(value => HasNoLogarithm(value) ? double.NaN : Scale.Apply(value))];
    }

    private bool HasNoLogarithm(double value) => Scale == Scale.Log10 && value <= 0;

    /// <summary>A few stations that stand far from the rest would set the slope by themselves.</summary>
    private void WarnIfFloorIsFarBelow(Locations stations, RunContext context)
    {
        if (Floor.Value is not { } floor || HasNoLogarithm(floor))
            return;

        var given = Surface.Evaluate(stations);
        int raised = given.Count(value => value < floor);
        var others = DriftRange.Of(given.Where(value => value >= floor).Select(value => Scale.Apply(value)));
        if (raised > 0 && others is not null && others.IsFarFrom(Scale.Apply(floor)))
        {
            context.Warn(
                $"The drift {Name} is raised to {Floor} at {Words.Count(raised, "station")}, far below the others' "
                    + $"{Show(others)}, and that sways the slope. Give a higher drift-floor, "
                    + "or none if those values stand for no data."
            );
        }
    }

    private string FarOutside(DriftRange range, DriftBeyond beyond)
    {
        string outcome = beyond switch
        {
            DriftBeyond.Hold => "It is held at the end of that range there.",
            DriftBeyond.Empty => "They have no estimate.",
            _ => "Do not rely on the estimates there: set drift-beyond to empty or hold.",
        };
        return $"At some places the drift {Name} lies far outside the stations' {Show(range)}, "
            + $"as a code for sea or no data would. {outcome}";
    }

    private string Show(DriftRange range) =>
        $"{Numeral.Format(Scale.Undo(range.Least))} to {Numeral.Format(Scale.Undo(range.Most))}";
}
