using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>One way of leaving stations out, and how the estimates at them turned out. Errors are on the band's scale.</summary>
internal sealed class Trial
{
    /// <param name="samples">The stations.</param>
    /// <param name="estimates">For each, made without it.</param>
    /// <param name="plainMeans">For each, the mean of the stations that its estimate was made from, on the band's scale.</param>
    public Trial(Samples samples, IReadOnlyList<HeldOut> estimates, IReadOnlyList<double> plainMeans)
    {
        var scale = samples.Band.Scale;
        Estimates = estimates;
        Residuals =
        [
            .. samples.Items.Select((item, i) => scale.Apply(item.Value) - scale.Apply(estimates[i].Estimate)),
        ];
        Scores =
        [
            .. samples.Items.Select((item, i) => Residuals[i] / double.Hypot(estimates[i].Deviation, item.Error)),
        ];
        Errors =
        [
            .. samples
                .Items.Select((item, i) => (Method: Residuals[i], Mean: scale.Apply(item.Value) - plainMeans[i]))
                .Where(pair => double.IsFinite(pair.Method + pair.Mean)),
        ];
    }

    public IReadOnlyList<HeldOut> Estimates { get; }

    /// <summary>Observed less estimated; NaN where there is no estimate.</summary>
    public double[] Residuals { get; }

    /// <summary>Residuals in units of their expected deviation, measurement error included.</summary>
    public double[] Scores { get; }

    /// <summary>At each station that has an estimate: the method's error, and the plain mean's.</summary>
    public (double Method, double Mean)[] Errors { get; }

    public double Rmse => Descriptive.RootMeanSquare(Errors.Select(error => error.Method));

    public double MeanRmse => Descriptive.RootMeanSquare(Errors.Select(error => error.Mean));

    public double Bias => Errors.Select(error => error.Method).DefaultIfEmpty(double.NaN).Average();

    public double Coverage68 => Coverage(0.994457883209753);

    public double Coverage95 => Coverage(Band.Z95);

    private double Coverage(double deviations) =>
        Scores
            .Where(score => !double.IsNaN(score))
            .Select(score => Math.Abs(score) <= deviations ? 1.0 : 0)
            .DefaultIfEmpty(double.NaN)
            .Average();
}

/// <summary>Tests any fit on stations that it has not seen: one at a time, and then by whole blocks.</summary>
internal sealed record CrossValidation(Fit Fit, Trial LeaveOneOut, Trial Blocks, double BlockSize)
{
    public Samples Samples => Fit.Samples;

    public string Name => Samples.Band.Name;

    public static CrossValidation Run(Fit fit, Length? blockSize, RunContext context)
    {
        var samples = fit.Samples;
        var (east, north) = (samples.Locations.Easting, samples.Locations.Northing);
        double spacing = samples.Count > 1 ? new NeighborSearch(east, north).Spacing() : double.NaN;
        double size = blockSize?.Metres ?? (spacing > 0 ? Numeral.Round(5 * spacing, 1) : double.NaN);

        // Blocks are dealt into nine folds so that no two in a fold touch: nine fits, however many blocks there are.
        int Third(double coordinate) => (int)(((long)Math.Floor(coordinate / size) % 3 + 3) % 3);
        int[] byBlock = [.. east.Zip(north, (x, y) => 3 * Third(x) + Third(y))],
            alone = [.. Enumerable.Range(0, samples.Count)];
        IReadOnlyList<HeldOut> single = [],
            blocks = [];
        Action[] tests =
        [
            () =>
                single =
                    samples.Count > 1 && fit.LeaveOneOut is { } shortcut ? shortcut() : HoldOut(fit, alone, context),
            () => blocks = HoldOut(fit, byBlock, context),
        ];
        context.For(tests.Length, test => tests[test]());
        if (single.Count != samples.Count)
        {
            throw new InvalidOperationException(
                $"Its leave-one-out gave {single.Count} estimates for {samples.Count} stations."
            );
        }

        return new CrossValidation(
            fit,
            new Trial(samples, single, MeansOfOthers(samples, alone)),
            new Trial(samples, blocks, MeansOfOthers(samples, byBlock)),
            size
        );
    }

    private static HeldOut[] HoldOut(Fit fit, int[] folds, RunContext context)
    {
        var samples = fit.Samples;
        var estimates = Enumerable.Repeat(new HeldOut(double.NaN, double.NaN), samples.Count).ToArray();
        var groups = Enumerable
            .Range(0, samples.Count)
            .GroupBy(i => folds[i])
            .Select(group => group.ToArray())
            .Where(group => group.Length < samples.Count)
            .ToList();
        context.For(groups.Count, index =>
        {
            int[] left = groups[index];
            Surface surface;
            try
            {
                surface = fit.Train(
                    samples.Subset(Enumerable.Range(0, samples.Count).Where(i => folds[i] != folds[left[0]]))
                );
            }
            catch (BadInputException)
            {
                // Too few stations remain. These get no estimate, which the verdict reports.
                return;
            }
            var at = samples.Locations.Subset(left);
            var (values, deviations) = (surface.Evaluate(at), surface.Deviation(at));
            for (int i = 0; i < left.Length; i++)
                estimates[left[i]] = new HeldOut(values[i], deviations?[i] ?? double.NaN);
        });
        return estimates;
    }

    private static double[] MeansOfOthers(Samples samples, int[] folds)
    {
        double[] values = [.. samples.Items.Select(item => samples.Band.Scale.Apply(item.Value))];
        var totals = values
            .Index()
            .GroupBy(pair => folds[pair.Index])
            .ToDictionary(fold => fold.Key, fold => (Sum: fold.Sum(pair => pair.Item), Count: fold.Count()));
        double total = values.Sum();
        return
        [
            .. folds.Select(fold =>
                totals[fold].Count == values.Length
                    ? double.NaN
                    : (total - totals[fold].Sum) / (values.Length - totals[fold].Count)
            ),
        ];
    }
}
