using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// Our test of nonlinearity: b2 by least squares, with each record corrected by the terms of the other records alone.
/// In linear soil it is 0 on average. A fault in Kanno's attenuation is common to all soil, and goes to a2.
/// </summary>
/// <param name="Value">b2.</param>
/// <param name="Deviation">By the jackknife over events, or that over stations if it is larger.</param>
/// <param name="Margin">Half the 95 % interval, by Student's t for the number of events.</param>
internal sealed record FairB2(double Value, double Deviation, double Margin)
{
    /// <summary>Null where b2 rests on one event or one station.</summary>
    public static FairB2? Of(IReadOnlyList<FitRecord> records, RefittedTerms? terms)
    {
        Point[] points = [.. records.Select(record => record.CorrectedBy(terms, TermsFrom.OtherRecords))];
        var byEvent = records.Zip(points).ToLookup(pair => pair.First.Event, pair => pair.Second);
        var byStation = records.Zip(points).ToLookup(pair => pair.First.Station, pair => pair.Second);

        var equations = NormalEquations.Of(points);
        if (equations.Solve()?.B2 is not { } b2)
            return null;
        if (Jackknife(equations, b2, byEvent) is not { } overEvents)
            return null;
        if (Jackknife(equations, b2, byStation) is not { } overStations)
            return null;

        double deviation = Math.Max(overEvents, overStations);
        double t = Student.T95(freedom: byEvent.Count - 1);
        return new FairB2(b2, deviation, t * deviation);
    }

    /// <summary>Whether softer ground surely amplifies strong motion less. Sn rises as AVS30 falls.</summary>
    public bool ShowsSoftening(SoilIndex soil) => soil == SoilIndex.Sn ? Value < -Margin : Value > Margin;

    /// <summary>The deviation of b2, from how it moves when each group of points is left out.</summary>
    private static double? Jackknife(NormalEquations equations, double b2, ILookup<string, Point> groups)
    {
        double sumOfSquares = 0;
        foreach (var group in groups)
        {
            if (equations.Without(group).Solve() is not { } others)
                return null;
            sumOfSquares += Math.Pow(others.B2 - b2, 2);
        }

        return Math.Sqrt(sumOfSquares * (groups.Count - 1) / groups.Count);
    }
}
