namespace SiteAmpGeo.Seismology;

/// <summary>One drift, with its own floor and transform.</summary>
internal sealed record DriftTerm(Surface Surface, DriftTransform Transform, DriftFloor Floor)
{
    private string Name => Surface.Band.Name;

    private Scale Scale => Transform == DriftTransform.Log10 ? Scale.Log10 : Scale.Linear;

    /// <param name="places">Where it is read.</param>
    /// <param name="loss">What becomes of places whose value has no logarithm.</param>
    /// <param name="context">Is told of them.</param>
    public ImmutableArray<double> At(Locations places, string loss, RunContext context)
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

    public ImmutableArray<double> AtTargets(Locations places, ImmutableArray<double> atStations, RunContext context) =>
        At(places, "cells or points have no estimate", context);

    private bool HasNoLogarithm(double value) => Scale == Scale.Log10 && value <= 0;
}
