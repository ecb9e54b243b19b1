namespace SiteAmpGeo.Tests;

/// <summary>
/// The verdict on synthetic surveys whose truth is known. `tests/calibrate` runs the whole study, prints its table and
/// checks that the manual has it. Otherwise only the first few surveys of each kind are run.
/// </summary>
public class VerdictCalibrationTests
{
    /// <summary>The file that takes the table of the whole study.</summary>
    private static readonly string? TableFile = Environment.GetEnvironmentVariable("SITEAMP_CALIBRATION_TABLE");

    private static readonly int[] Sizes = [12, 30, 60, 200];

    [Fact]
    public void TheVerdict_FindsNoSkillInNoise_AndIntervalsHoldOrWarn()
    {
        Row[] rows = [.. Sizes.SelectMany(size => Enum.GetValues<Layout>().Select(layout => new Row(size, layout)))];
        string table = string.Concat(rows.Select(row => $"{row}\n"));
        if (TableFile is not null)
        {
            File.WriteAllText(TableFile, table);
            Assert.All(rows, row => AssertCalibrated(row.Noise, row.Structure));
            Assert.Contains(table, File.ReadAllText(Repository.At("docs/validation.md")));
        }

        AssertCalibrated([.. rows.SelectMany(row => row.Noise)], [.. rows.SelectMany(row => row.Structure)]);
        Assert.Contains(rows.SelectMany(row => row.Structure), outcome =>
            outcome is { IsGraded: true, WarnsOfIntervals: false }
        );
    }

    private static void AssertCalibrated(SurveyOutcome[] noise, SurveyOutcome[] structure)
    {
        Assert.InRange(Share(noise, outcome => outcome.IsGraded), 0, 0.05);
        if (UnwarnedCoverage(structure) is { } coverage)
            Assert.InRange(coverage, 0.90, 0.98);
    }

    private static double Share(SurveyOutcome[] outcomes, Func<SurveyOutcome, bool> test) =>
        (double)outcomes.Count(test) / outcomes.Length;

    /// <summary>Null if every run warned.</summary>
    private static double? UnwarnedCoverage(SurveyOutcome[] outcomes) =>
        outcomes.Where(outcome => !outcome.WarnsOfIntervals).Average(outcome => (double?)outcome.Coverage);

    /// <summary>Surveys of one size and layout. Of those with structure, every other has stated errors.</summary>
    private sealed class Row
    {
        private readonly int size;
        private readonly Layout layout;

        public Row(int size, Layout layout)
        {
            this.size = size;
            this.layout = layout;
            Noise = Simulate(_ => Truth.NoStructure);
            Structure = Simulate(run => run % 2 == 0 ? Truth.Structure : Truth.StructureWithErrors);
        }

        public SurveyOutcome[] Noise { get; }

        public SurveyOutcome[] Structure { get; }

        private int Runs
        {
            get
            {
                bool isSlow = size > 100;
                if (TableFile is null)
                    return isSlow ? 1 : 6;

                return isSlow ? 60 : 200;
            }
        }

        public override string ToString()
        {
            var unwarned = Structure.Where(outcome => !outcome.WarnsOfIntervals);
            string[] cells =
            [
                $"{size}",
                $"{layout}".ToLowerInvariant(),
                $"{Runs}",
                Percent(Share(Noise, outcome => outcome.IsGraded)),
                Percent(Share(Structure, outcome => outcome.IsGraded)),
                Percent(Share(Structure, outcome => outcome is { IsGraded: true, TrueGain: < 0.1 })),
                Percent(Share(Structure, outcome => outcome.WarnsOfIntervals)),
                Percent(UnwarnedCoverage(Structure)),
                Percent(unwarned.Min(outcome => (double?)outcome.Coverage)),
                Percent(Share(Structure, outcome => outcome.NamesAnOutlier)),
            ];
            return $"| {string.Join(" | ", cells)} |";
        }

        private static string Percent(double? share) => share is null ? "-" : $"{100 * share:0.#}";

        private SurveyOutcome[] Simulate(Func<int, Truth> truthOfRun)
        {
            int firstSeed = 10_000 * size + 1000 * (int)layout;
            var surveys = Enumerable
                .Range(0, Runs)
                .Select(run => new Survey(size, layout, truthOfRun(run), firstSeed + run));
            return [.. surveys.AsParallel().AsOrdered().Select(SurveyOutcome.Of)];
        }
    }
}
