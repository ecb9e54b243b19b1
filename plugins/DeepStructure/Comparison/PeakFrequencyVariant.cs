using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Section 4: Alf and Ra follow from fp, by the paper's laws or laws fitted to the other stations.</summary>
internal static class PeakFrequencyVariant
{
    public static Variant Of(Stations stations, PeakFrequencyPreset? preset, RunContext context)
    {
        context.BeginStage("estimating by peak frequency");
        HeldOut[] alf;
        HeldOut[] ra;
        if (preset is { } region)
        {
            var published = PeakFrequencyLaw.Published(region);
            alf = Estimates(stations, _ => published.Alf, context);
            ra = Estimates(stations, _ => published.Ra, context);
        }
        else
        {
            alf = Estimates(stations, row => FitWithout(row, stations, stations.Alf, trim: false), context);
            ra = Estimates(stations, row => FitWithout(row, stations, stations.Ra, trim: true), context);
        }

        return new Variant("peak_frequency", "Peak frequency", stations.Shapes, alf, ra);
    }

    private static HeldOut[] Estimates(Stations stations, Func<int, PeakFrequencyLaw?> lawFor, RunContext context) =>
        stations.Ground.Each(context, row => EstimateBy(lawFor(row), stations.Shapes[row].Fp));

    private static HeldOut EstimateBy(PeakFrequencyLaw? law, double fp) =>
        law is null ? Variant.NoEstimate : new HeldOut(law.At(fp), law.Deviation ?? double.NaN);

    private static PeakFrequencyLaw? FitWithout(int leftOut, Stations stations, double[] values, bool trim)
    {
        List<(double Fp, double Value)> others = [];
        for (int row = 0; row < values.Length; row++)
        {
            if (row != leftOut && values[row] > 0)
                others.Add((stations.Shapes[row].Fp, values[row]));
        }

        return PeakFrequencyLaw.Fit(others, PeakFrequencyLaw.UsualBins, trim);
    }
}
