namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A bedrock hazard curve that has been checked: its levels rise, and its probabilities never do.</summary>
internal sealed class RockCurve
{
    /// <summary>A rise by this share is only the rounding of a number of seven digits.</summary>
    private const double Rounding = 1e-6;

    private RockCurve(double[] levels, double[] probabilities)
    {
        Levels = levels;
        Probabilities = probabilities;
    }

    /// <summary>Makes an error that names the file, the site, and the row of one of the given points.</summary>
    public delegate BadInputException Fault(int point, string message);

    /// <summary>The first may be 0.</summary>
    public double[] Levels { get; }

    public double[] Probabilities { get; }

    /// <summary>Points with no probability are left out. Null if none has one.</summary>
    public static RockCurve? From(double[] levels, double[] probabilities, Fault fault)
    {
        List<double> keptLevels = new(levels.Length);
        List<double> kept = new(levels.Length);
        foreach (int point in InRisingOrder(levels))
        {
            double level = levels[point];
            double probability = probabilities[point];
            if (double.IsNaN(probability))
                continue;

            if (WhatIsWrong(level, probability) is { } wrong)
                throw fault(point, wrong);
            if (kept.Count > 0 && WhatIsWrongAfter(keptLevels[^1], kept[^1], level, probability) is { } outOfStep)
                throw fault(point, outOfStep);

            keptLevels.Add(level);
            kept.Add(Math.Min(probability, kept.Count > 0 ? kept[^1] : 1));
        }

        if (kept.Count == 1)
            throw fault(0, "the curve has a probability at one level only. Give two or more.");
        return kept.Count == 0 ? null : new RockCurve([.. keptLevels], [.. kept]);
    }

    private static int[] InRisingOrder(double[] levels)
    {
        int[] order = [.. Enumerable.Range(0, levels.Length)];
        Array.Sort([.. levels], order);
        return order;
    }

    private static string? WhatIsWrong(double level, double probability)
    {
        if (!(level >= 0))
            return "the level is empty or negative. Give the motion itself, and not its logarithm.";
        if (probability < 0)
            return $"the probability at level {level} is {probability}. Give it from 0 to 1, and not its logarithm.";
        if (probability <= 1 + Rounding)
            return null;

        return $"the probability at level {level} is {probability}, which is over 1. "
            + "If the curve is in per cent, add (%) to its header or divide it by 100. "
            + $"If it is of rates, {CurveColumns.CureForRates}";
    }

    private static string? WhatIsWrongAfter(double levelBefore, double before, double level, double probability)
    {
        if (level == levelBefore)
            return $"the level {level} comes twice. Give each curve its own site, years or measure.";
        if (probability <= before * (1 + Rounding))
            return null;

        return $"the curve rises, from {before} at level {levelBefore} to {probability} at level {level}. "
            + "A probability of exceedance can only fall. Correct it, or check that it is not one of non-exceedance.";
    }
}
