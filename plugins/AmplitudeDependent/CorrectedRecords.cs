using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The records of one measure that region-sector has corrected, as points for a regression.</summary>
internal sealed class CorrectedRecords
{
    public CorrectedRecords(AmplitudeFitOptions options, RunContext context)
    {
        var table = options.Records;
        if (new[] { "event", "measure", "sr", "f" }.FirstOrDefault(name => table.Find(name) is null) is { } lacking)
        {
            throw new BadInputException(
                $"{table.Source} has no column '{lacking}'. Give the records.csv that region-sector writes, and not the flatfile."
            )
            {
                Option = "records",
            };
        }

        var byMeasure = Enumerable
            .Range(0, table.RowCount)
            .ToLookup(row =>
                Measure.TryParse(table["measure"].Text(row), null, out var measure)
                    ? measure
                    : throw table.Fault(row, "the measure is not pga, pgv or like sa_0.3. Correct it.")
            );
        string present = string.Join(", ", byMeasure.Select(group => group.Key));
        BadInputException.ThrowIf(
            options.Measure is null && byMeasure.Count > 1,
            "measure",
            $"{table.Source} has the measures {present}. Pick one with measure."
        );
        Measure = options.Measure ?? byMeasure.First().Key;
        BadInputException.ThrowIf(
            !byMeasure.Contains(Measure),
            "measure",
            $"{table.Source} has no {Measure}, only {present}. Run region-sector for it."
        );

        SoilName = $"{options.SoilIndex}".ToLowerInvariant();
        var (soil, motion, factor, events) = (
            table.Numbers(SoilName),
            table.Numbers("sr"),
            table.Numbers("f"),
            table["event"]
        );
        Point PointOf(int row) =>
            new(AmplitudeModel.IndexOf(options.SoilIndex, soil[row]), Math.Log10(motion[row]), Math.Log10(factor[row]));
        var usable = byMeasure[Measure]
            .ToLookup(row =>
                PointOf(row) is var (g, x, y)
                && double.IsFinite(g + x + y)
                && !(options.SoilIndex == SoilIndex.Sn && g < -0.5)
            );
        BadInputException.ThrowIf(
            !usable[true].Any(),
            "soil-index",
            $"{table.Source} has no record with {SoilName}. Give region-sector a flatfile or a soil table that has it."
        );
        if (usable[false].Select(table.Describe).ToList() is [_, ..] left)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(left.Count, "record")} left out for having no usable {SoilName}, sr or f: {Words.Some(left)}."
            );
        }

        Events =
        [
            .. usable[true]
                .GroupBy(events.Text)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => (group.Key ?? "", group.Select(PointOf).ToArray())),
        ];
        Points = [.. Events.SelectMany(quake => quake.Points)];
        SoilRange = (usable[true].Min(row => soil[row]), usable[true].Max(row => soil[row]));
        MotionRange = (usable[true].Min(row => motion[row]), usable[true].Max(row => motion[row]));
        ReferenceGround = usable[true]
            .Select(row => table.Find("reference_ground")?.Text(row) ?? "vs400")
            .Distinct()
            .ToList()
            is [var ground]
            ? ground
            : throw new BadInputException($"{table.Source} mixes reference grounds. Fit each on its own.");
        BadInputException.ThrowIf(
            Events.Count < 2,
            "records",
            $"{table.Source} has one event alone, {Events[0].Id}, so the fit cannot be tested and its uncertainty is unknown. Add other events."
        );
    }

    public Measure Measure { get; }

    public string SoilName { get; }

    public string ReferenceGround { get; }

    public IReadOnlyList<(string Id, Point[] Points)> Events { get; }

    public IReadOnlyList<Point> Points { get; }

    public (double Least, double Most) SoilRange { get; }

    public (double Least, double Most) MotionRange { get; }
}
