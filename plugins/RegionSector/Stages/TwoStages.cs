using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Section 3 for one measure: equation 2 on the records in stage 1, and equation 3 on all.</summary>
internal sealed record TwoStages(Measure Measure, IReadOnlyList<Sample> Samples, Stage1 Stage1)
{
    public static TwoStages Fit(Flatfile flatfile, Measure measure, RegionSectorOptions options, RunContext context)
    {
        context.BeginStage($"fitting {measure}");
        var samples = Sample.AllOf(flatfile, measure, context);
        var onLinearSoil = samples.FindAll(sample => sample.Record.InStage1);
        Stage1Checks.RequireFittable(flatfile, measure, samples, onLinearSoil);

        var stage1 = new Stage1(onLinearSoil, measure, options, context);
        Stage1Checks.WarnOfDoubts(stage1, measure, context);
        return new TwoStages(measure, samples, stage1);
    }

    /// <summary>Equation 3: log F = log F0 - (mu + eta + delta).</summary>
    public double LogF(Sample sample) =>
        sample.LogF0 - Stage1.Mu - Stage1.EventTerm(sample.Record) - Stage1.SectorTerm(sample.Record);

    public double F(Sample sample) => Math.Pow(10, LogF(sample));

    /// <summary>The corrected reference motion of equation 3, whose two lines keep F Sr equal to Sg.</summary>
    public double Sr(Sample sample) => sample.Observed / F(sample);

    /// <summary>The epsilon of equation 2, taken on to all records.</summary>
    public double Residual(Sample sample) =>
        LogF(sample) + Stage1.Mu - Stage1.Alpha - Stage1.Beta * sample.Record.LogAvs30Ratio;

    public int CountWithoutEventTerm() =>
        Samples.Count(sample => !Stage1.Events.Effects.ContainsKey(sample.Record.Event.Id));

    public int CountWithoutSectorTerm() =>
        Samples.Count(sample => !Stage1.Sectors.Effects.ContainsKey(sample.Record.SectorKey));
}
