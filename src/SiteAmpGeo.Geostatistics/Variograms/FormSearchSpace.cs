namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The variograms that have the same parts as a first guess, as points in a box with an axis for each of their numbers.
/// A step of 1 along an axis changes its number by a factor of about e.
/// </summary>
internal sealed class FormSearchSpace
{
    // As shares of the data's variance. Under the first, an axis turns from logarithmic to linear, and so reaches 0.
    private const double SmallShare = 0.01;
    private const double LargestShare = 1e4;
    private const double LeastFirstShare = 1e-4;

    /// <summary>A curve of more variance would swing wildly just beyond the stations' drifts.</summary>
    private const double LargestCurveShare = 10;

    /// <summary>In station spacings. Only the closest pairs can show a practical range this short.</summary>
    private const double ShortestInSpacings = 0.1;

    /// <summary>The most by which either axis of anisotropy may stretch the plane.</summary>
    private const double MostStretch = 10;

    // In standard deviations of a drift.
    private const double ShortestDecay = 0.1;
    private const double LongestDecay = 30;
    private const double ShortestCurve = 0.7;
    private const double LongestCurve = 5;

    private readonly Variogram guess;
    private readonly Observations data;
    private readonly double variance;
    private readonly double spacing;
    private readonly bool fitsAnisotropy;
    private readonly List<FisherScoring.Axis> axes = [];

    /// <summary>For each axis but the last two of anisotropy: puts a coordinate into a variogram.</summary>
    private readonly List<Func<Variogram, double, Variogram>> setters = [];

    /// <param name="guess">Its shapes are kept.</param>
    /// <param name="free">Which of the numbers that a user can hold are to be fitted.</param>
    /// <param name="data">The stations.</param>
    /// <param name="variance">Of their values about the mean and drift.</param>
    /// <param name="spacing">The usual distance between them, in metres.</param>
    public FormSearchSpace(Variogram guess, Freedom free, Observations data, double variance, double spacing)
    {
        this.data = data;
        this.variance = variance;
        this.spacing = spacing;
        fitsAnisotropy = free.Anisotropy;
        LongestRange = free.LongestRange ?? VariogramSearchSpace.LongestInDiagonals * data.Diagonal;

        // The range axes hold the geometric mean over directions, which hardly depends on the anisotropy.
        this.guess = fitsAnisotropy ? guess.WithRangesTimes(Math.Sqrt(guess.Anisotropy.Ratio)) : guess;
        AddFirstStructure();
        if (this.guess.Second is { } second)
            AddSecondStructure(second);
        if (this.guess.DriftDecay is { } decay)
            AddDriftDecay(decay);
        if (this.guess.DriftCurve is { } curve)
            AddDriftCurve(curve);
        if (free.Nugget)
            AddNugget();
        if (fitsAnisotropy)
            AddAnisotropy(guess.Anisotropy);
    }

    public IReadOnlyList<FisherScoring.Axis> Axes => axes;

    private double LongestRange { get; }

    public Variogram VariogramAt(double[] point)
    {
        var variogram = guess;
        for (int axis = 0; axis < setters.Count; axis++)
            variogram = setters[axis](variogram, point[axis]);
        if (!fitsAnisotropy)
            return variogram;

        double ratio = Math.Exp(-double.Hypot(point[^2], point[^1]));
        double angle = (90 * double.Atan2Pi(point[^1], point[^2]) + 180) % 180;
        return variogram.WithRangesTimes(1 / Math.Sqrt(ratio)) with { Anisotropy = new Anisotropy(angle, ratio) };
    }

    public bool ReachesLongestRange(Variogram variogram)
    {
        double meanRange =
            (variogram with { DriftDecay = null }).PracticalRange
            * (fitsAnisotropy ? Math.Sqrt(variogram.Anisotropy.Ratio) : 1);
        return Math.Log(meanRange / LongestRange) > -VariogramSearchSpace.LogRangeMargin;
    }

    /// <summary>A curve is as smooth as a Gaussian structure, and needs a nugget as much.</summary>
    private static double LeastNugget(Variogram variogram) =>
        VariogramSearchSpace.LeastNuggetShare(variogram.Shape) * variogram.PartialSill
        + VariogramSearchSpace.LeastNuggetShare(VariogramShape.Gaussian) * (variogram.DriftCurve?.Variance ?? 0);

    private void AddFirstStructure()
    {
        AddVariance(guess.PartialSill, (v, sill) => v with { PartialSill = sill }, LeastFirstShare);
        AddRange(guess.Shape, guess.Range, (v, range) => v with { Range = range });
    }

    /// <summary>Comes after the variances that its least value depends on.</summary>
    private void AddNugget() =>
        AddVariance(Math.Max(0, guess.Nugget - LeastNugget(guess)), (v, more) =>
            v with
            {
                Nugget = LeastNugget(v) + more,
            }
        );

    private void AddSecondStructure(NestedStructure second)
    {
        AddVariance(second.PartialSill, (v, sill) => v with { Second = v.Second! with { PartialSill = sill } });
        AddRange(second.Shape, second.Range, (v, range) => v with { Second = v.Second! with { Range = range } });
    }

    private void AddDriftDecay(DriftDecay decay)
    {
        AddVariance(decay.PartialSill, (v, sill) => v with { DriftDecay = v.DriftDecay! with { PartialSill = sill } });
        AddRange(VariogramShape.Exponential, decay.Range, (v, range) =>
            v with
            {
                DriftDecay = v.DriftDecay! with { Range = range },
            }
        );

        foreach (var (term, deviation) in data.DriftDeviations.Index().Where(drift => drift.Item > 0))
        {
            Variogram Set(Variogram v, double range) =>
                v with
                {
                    DriftDecay = v.DriftDecay! with { DriftRanges = v.DriftDecay.DriftRanges.SetItem(term, range) },
                };
            AddLogarithm(decay.DriftRanges[term], ShortestDecay * deviation, LongestDecay * deviation, Set);
        }
    }

    /// <summary>All curves have one range, in standard deviations of their drifts.</summary>
    private void AddDriftCurve(DriftCurve curve)
    {
        int term = curve.Terms.First();
        static Variogram SetVariance(Variogram v, double own) =>
            v with
            {
                DriftCurve = v.DriftCurve! with { Variance = own },
            };
        AddVariance(curve.Variance, SetVariance, mostShare: LargestCurveShare);
        AddLogarithm(curve.DriftRanges[term] / data.DriftDeviations[term], ShortestCurve, LongestCurve, (v, range) =>
            v with
            {
                DriftCurve = v.DriftCurve! with { DriftRanges = data.DriftRanges(range) },
            }
        );
    }

    /// <summary>As a vector of length -log(ratio) at twice the angle, which passes smoothly through isotropy.</summary>
    private void AddAnisotropy(Anisotropy anisotropy)
    {
        double length = -Math.Log(anisotropy.Ratio);
        double longest = Math.Log(MostStretch);
        var (sin, cos) = double.SinCosPi(anisotropy.Angle / 90);
        axes.Add(new FisherScoring.Axis(length * cos, -longest, longest));
        axes.Add(new FisherScoring.Axis(length * sin, -longest, longest));
    }

    private void AddVariance(
        double start,
        Func<Variogram, double, Variogram> set,
        double leastShare = 0,
        double mostShare = LargestShare
    )
    {
        static double Shifted(double share) => 1 + share / SmallShare;
        Variogram SetShifted(Variogram v, double shifted) => set(v, SmallShare * (shifted - 1) * variance);
        AddLogarithm(Shifted(start / variance), Shifted(leastShare), Shifted(mostShare), SetShifted);
    }

    private void AddRange(VariogramShape shape, double start, Func<Variogram, double, Variogram> set)
    {
        double practical = new Variogram(shape, PartialSill: 1, Range: 1)
        {
            Smoothness = guess.Smoothness,
        }.PracticalRange;
        AddLogarithm(start, ShortestInSpacings * spacing / practical, LongestRange / practical, set);
    }

    private void AddLogarithm(double start, double least, double most, Func<Variogram, double, Variogram> set)
    {
        axes.Add(new FisherScoring.Axis(Math.Log(start), Math.Log(least), Math.Log(most)));
        setters.Add((variogram, coordinate) => set(variogram, Math.Exp(coordinate)));
    }

    public readonly record struct Freedom(bool Nugget, bool Anisotropy, double? LongestRange = null);
}
