namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The variograms that a request allows, as points with one axis for each number that is to be found. The search is
/// unbounded; sines and squares fold it into the allowed ranges, with the bounds themselves in reach.
/// </summary>
internal sealed class VariogramSearchSpace
{
    /// <summary>The longest practical range, in diagonals of the area. The shortest is the stations' spacing.</summary>
    public const double LongestInDiagonals = 5;

    /// <summary>A range whose logarithm is this near the longest's has run into that bound.</summary>
    public const double LogRangeMargin = 0.05;

    private readonly VariogramRequest request;
    private readonly Variogram unitVariogram;
    private readonly double variance;
    private readonly double logShortestRange;
    private readonly double logLongestRange;

    // Which coordinate of a point stands for each number; null for one that is not searched for.
    private readonly int? rangeAxis;
    private readonly int? sillAxis;
    private readonly int? nuggetAxis;
    private readonly List<double[]> startsByAxis = [];

    /// <param name="request">The shape, and what is held.</param>
    /// <param name="data">The stations.</param>
    /// <param name="variance">Of their values about the mean and drift.</param>
    /// <param name="spacing">The usual distance between them, in metres.</param>
    public VariogramSearchSpace(VariogramRequest request, Observations data, double variance, double spacing)
    {
        this.request = request;
        this.variance = variance;
        unitVariogram = new Variogram(request.Shape, PartialSill: 1, Range: 1)
        {
            Smoothness = request.Smoothness,
            Anisotropy = request.Anisotropy,
        };

        double practicalPerRange = unitVariogram.PracticalRange;
        logShortestRange = Math.Log(spacing / practicalPerRange);
        logLongestRange = Math.Log(LongestInDiagonals * data.Diagonal / practicalPerRange);

        bool valuesAreExact = data.ErrorVariance.All(error => error == 0);
        HasFreeScale = valuesAreExact && request.PartialSill is null or 0 && request.Nugget is null or 0;

        // A free scale does the work of one axis: the partial sill's, or the nugget's if there is nothing else.
        bool scaleGivesNugget = HasFreeScale && request.PartialSill == 0;
        if (request.Range is null)
            rangeAxis = AddAxis(starts: [-1.1, -0.6, -0.2, 0.3, 0.9]);
        if (request.PartialSill is null && !HasFreeScale)
            sillAxis = AddAxis(starts: [0.5, 1]);
        if (request.Nugget is null && !scaleGivesNugget)
            nuggetAxis = AddAxis(starts: [0.25, 0.6, 1.2]);
    }

    /// <summary>
    /// Whether every variance may be multiplied by one factor. That factor has a closed form, and is not searched for.
    /// </summary>
    public bool HasFreeScale { get; }

    /// <summary>Smooth models with no nugget at all swing wildly between close stations.</summary>
    public static double LeastNuggetShare(VariogramShape shape) =>
        shape switch
        {
            VariogramShape.Gaussian => 1e-4,
            VariogramShape.Matern => 1e-6,
            _ => 0,
        };

    /// <summary>Every combination of the axes' starting values.</summary>
    public List<double[]> StartingPoints()
    {
        List<double[]> points = [Array.Empty<double>()];
        foreach (double[] starts in startsByAxis)
        {
            List<double[]> longer = [];
            foreach (double[] point in points)
            {
                foreach (double start in starts)
                    longer.Add([.. point, start]);
            }

            points = longer;
        }

        return points;
    }

    public Variogram VariogramAt(double[] point)
    {
        double range = request.Range ?? RangeAt(point[rangeAxis!.Value]);
        double partialSill = request.PartialSill ?? VarianceAt(point, sillAxis);
        double leastNugget = LeastNuggetShare(request.Shape) * partialSill;
        double nugget = request.Nugget ?? VarianceAt(point, nuggetAxis) + leastNugget;
        return unitVariogram with { Range = range, PartialSill = partialSill, Nugget = nugget };
    }

    public bool ReachesLongestRange(Variogram variogram) =>
        rangeAxis is not null && Math.Log(variogram.Range) > logLongestRange - LogRangeMargin;

    private int AddAxis(double[] starts)
    {
        startsByAxis.Add(starts);
        return startsByAxis.Count - 1;
    }

    private double RangeAt(double angle) =>
        Math.Exp(logShortestRange + (logLongestRange - logShortestRange) * (1 + Math.Sin(angle)) / 2);

    /// <summary>A coordinate is the root of a share of the data's variance. With no axis the share is 1.</summary>
    private double VarianceAt(double[] point, int? axis) =>
        axis is { } index ? variance * (point[index] * point[index]) : variance;
}
