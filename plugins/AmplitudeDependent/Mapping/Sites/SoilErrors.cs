namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum SoilErrorKind
{
    Proxy,
    Kriged,
}

/// <summary>Reads soil-error as a deviation of log10 AVS30, or of Sn.</summary>
internal sealed class SoilErrors(Surface errors, bool isSn, RunContext context)
{
    // Our marks. An error of 1 in log10 is a factor of ten, and one over 10 is surely in m/s or percent.
    private const double LargestLikely = 1;
    private const double LargestPossible = 10;

    private readonly string? unit = ReferenceMotion.QuantityOf(errors, context).Unit;

    /// <summary>0 where there is none.</summary>
    public double[] At(Locations at, ImmutableArray<double> soils)
    {
        var given = errors.Evaluate(at);
        var converted = new double[at.Count];
        for (int i = 0; i < converted.Length; i++)
        {
            bool hasSoil = isSn ? !double.IsNaN(soils[i]) : soils[i] > 0;
            if (hasSoil && double.IsNaN(given[i]))
                context.Warn("soil-error has no value at some places. Their soil is taken as exact.");
            else if (hasSoil)
                converted[i] = Checked(Convert(given[i], soils[i]));
        }

        return converted;
    }

    private static BadInputException Fault(string message) => new(message) { Option = "soil-error" };

    /// <summary>To first order, d(log10 v) = dv / (v ln 10).</summary>
    private double Convert(double error, double soil)
    {
        if (isSn || unit is null or "log10")
            return error;
        if (unit == "ln")
            return error / Math.Log(10);
        if (Units.Factor(unit, "m/s") is { } toMetresPerSecond)
            return error * toMetresPerSecond / (soil * Math.Log(10));

        throw Fault($"The soil's error is in {unit}. Give it in log10, ln or m/s.");
    }

    private double Checked(double error)
    {
        const string Cure = "Give a deviation of log10 AVS30 or of Sn, such as 0.18, or a layer that states m/s.";
        if (error is < 0 or > LargestPossible)
            throw Fault($"The soil's error is {Numeral.Format(error)}. {Cure}");
        if (error > LargestLikely)
            context.Warn($"soil-error is over {LargestLikely}, which leaves almost no site term. {Cure}");
        return error;
    }
}
