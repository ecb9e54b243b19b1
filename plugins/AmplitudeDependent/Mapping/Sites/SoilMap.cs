using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Reads the soil with its errors, and refuses values that cannot be the model's index.</summary>
internal sealed class SoilMap
{
    /// <summary>Of log10 AVS30, among the logs of 1,504 K-NET and KiK-net stations. A test measures it again.</summary>
    private const double SpreadInJapan = 0.19;

    // Values beyond these are taken for the other index, or for another unit.
    private const double LargestPlausibleSn = 3;
    private const double LeastPlausibleAvs30 = 10;

    private readonly Surface soil;
    private readonly bool isSn;
    private readonly double? spread;
    private readonly SoilErrors? errors;
    private readonly SoilErrorKind kind;

    public SoilMap(SiteOptions options, AmplitudeModel model, RunContext context)
    {
        soil = options.Soil!;
        isSn = model.Soil == SoilIndex.Sn;
        spread = isSn ? options.SoilSpread : options.SoilSpread ?? SpreadInJapan;
        kind = options.SoilErrorKind;

        if (options.SoilError is not { } given)
            return;
        if (given.Band.Name == soil.Band.Uncertainty)
            context.PassOver("soil-error", "It is the soil's own deviation, which is counted already.");
        else
            errors = new SoilErrors(given, isSn, context);
    }

    public bool HasStatedError => errors is not null;

    public bool IsProxy => HasStatedError && kind == SoilErrorKind.Proxy;

    /// <summary>Whether it has values only at the rows of one table.</summary>
    public bool IsColumn => soil.ColumnName is not null;

    /// <summary>The deviation of the true log AVS30 or Sn among sites.</summary>
    public double Spread =>
        spread
        ?? throw new BadInputException("We have no figure for the deviation of Sn among sites. Give soil-spread.")
        {
            Option = "soil-spread",
        };

    /// <summary>Null for a place that lacks a usable soil.</summary>
    public SoilAt?[] At(Locations at, RunContext context)
    {
        var values = soil.Evaluate(at);
        var deviations = isSn ? soil.Deviation(at) : soil.LogDeviation(at);
        double[]? stated = errors?.At(at, values);

        var soils = new SoilAt?[at.Count];
        for (int i = 0; i < soils.Length; i++)
        {
            if (IsImplausible(values[i]))
                throw ImplausibleSoil(values[i]);
            if (IsUsable(values[i]))
                soils[i] = WithErrors(values[i], deviations?[i] ?? 0, stated?[i] ?? 0);
        }

        if (!isSn && values.Any(value => value <= 0))
            context.Warn(SurfaceShaking.NotPositive);
        return soils;
    }

    private SoilAt WithErrors(double value, double ownDeviation, double statedError) =>
        IsProxy
            ? SoilAt.OfProxy(value, ownDeviation, statedError, Spread)
            : SoilAt.OfKriged(value, double.Hypot(ownDeviation, statedError));

    private bool IsUsable(double soilValue) => isSn ? !double.IsNaN(soilValue) : soilValue > 0;

    private bool IsImplausible(double soilValue) =>
        isSn ? Math.Abs(soilValue) > LargestPlausibleSn : soilValue is > 0 and < LeastPlausibleAvs30;

    private BadInputException ImplausibleSoil(double soilValue)
    {
        string expected = isSn ? "Sn" : "AVS30 in m/s";
        string message =
            $"The soil has the value {Numeral.Format(soilValue)}, which is no {expected}. "
            + "Check that it is the index that the model is for.";
        return new BadInputException(message) { Option = "soil" };
    }
}
