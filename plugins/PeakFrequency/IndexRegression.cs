using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

/// <summary>The equation of Alf or Ra, fitted to the user's stations as section 4 fits the paper's.</summary>
internal sealed class IndexRegression
{
    private readonly PeakFrequencyOptions options;
    private readonly Table stations;
    private readonly Band band;
    private readonly ImmutableArray<double> fpByRow;
    private readonly Samples samples;

    public IndexRegression(Band band, string column, PeakFrequencyOptions options, RunContext context)
    {
        this.options = options;
        this.band = band;
        stations = options.Stations!;

        var fpQuantity = stations[options.FpColumn].Quantity;
        fpQuantity.Require(new Quantity { Unit = "Hz" }, $"The column {options.FpColumn} of {stations.Source}");
        fpByRow = stations.Numbers(options.FpColumn, "Hz");

        samples = Samples
            .From(stations, column, context, Scale.Log10)
            .Keep(sample => FpOf(sample) > 0, $"no positive {options.FpColumn}", context)
            .As(band);
        Equation = Regress(samples);
    }

    public IndexEquation Equation { get; }

    public IReadOnlyList<(double Fp, double Value)> Points => PointsOf(samples);

    /// <summary>
    /// For cross-validation. As in the paper, a station that is left out keeps its own fp, which a ground model gives
    /// anywhere.
    /// </summary>
    public Fit ToFit() =>
        new(samples, training => Regress(training).Apply(Surface.FromColumn(options.FpColumn), context: null))
        {
            IsSpatial = false,
        };

    private IndexEquation Regress(Samples training)
    {
        // The paper drops the extreme values of Ra only, and only Ra has a lowest frequency.
        var points = PointsOf(training);
        var law =
            band == IndexEquation.Ra
                ? PeakFrequencyLaw.Fit(points, options.Bins, trim: true, options.RaLowestFp)
                : PeakFrequencyLaw.Fit(points, options.Bins, trim: false);
        if (law is null)
        {
            throw new BadInputException(
                $"{stations.Source} has too few usable stations with different {options.FpColumn} to fit {band.Title}. "
                    + "Add stations, or use a preset."
            );
        }

        return new IndexEquation(band, law);
    }

    private List<(double Fp, double Value)> PointsOf(Samples some) =>
        [.. some.Items.Select(sample => (FpOf(sample), sample.Value))];

    private double FpOf(Sample sample) => fpByRow[sample.Rows[0]];
}
