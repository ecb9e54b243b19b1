namespace SiteAmpGeo.Seismology;

/// <summary>A row for each relation, with its errors in log10 of estimated over measured Vs.</summary>
internal static class RelationTable
{
    public static Table Of(List<MeasuredHole> holes, double bedrockVs)
    {
        OrderedDictionary<string, LawScore> scores = new()
        {
            ["highway"] = LawScore.Of(holes, _ => VsLaw.Highway, bedrockVs),
            ["ohta-goto"] = LawScore.Of(holes, _ => VsLaw.OhtaGoto, bedrockVs),
        };
        if (holes.Count >= FittedLaw.LeastHoles)
            scores["fitted"] = new FittedLaw(holes, bedrockVs).LeftOut;

        return new Table([
            new Column("relation", scores.Keys),
            new Column("logs", scores.Select(_ => holes.Count)),
            .. ColumnsOf("layer", [.. scores.Values.Select(score => score.ByLayer)]),
            .. ColumnsOf("hole", [.. scores.Values.Select(score => score.ByHole)]),
        ]);
    }

    private static Column[] ColumnsOf(string level, LawScore.Errors[] rows) =>
        [
            new($"{level}_bias", rows.Select(errors => errors.Bias)),
            new($"{level}_scatter", rows.Select(errors => errors.Scatter)),
            new($"{level}_rms", rows.Select(errors => errors.Rms)),
        ];
}
