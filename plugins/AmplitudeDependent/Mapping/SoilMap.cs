using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The soil at one place.</summary>
/// <param name="Value">AVS30 or Sn, as given.</param>
/// <param name="Deviation">Of log AVS30, or of Sn.</param>
internal readonly record struct SoilAt(double Value, double Deviation);

/// <summary>Reads the soil, and refuses values that cannot be the model's index.</summary>
internal sealed class SoilMap(Surface soil, AmplitudeModel model)
{
    // Values beyond these are taken for the other index, or for another unit.
    private const double LargestPlausibleSn = 3;
    private const double LeastPlausibleAvs30 = 10;

    private readonly bool isSn = model.Soil == SoilIndex.Sn;

    /// <summary>Null for a place that lacks a usable soil.</summary>
    public SoilAt?[] At(Locations at, RunContext context)
    {
        var values = soil.Evaluate(at);
        var deviations = isSn ? soil.Deviation(at) : soil.LogDeviation(at);

        var soils = new SoilAt?[at.Count];
        for (int i = 0; i < soils.Length; i++)
        {
            if (IsImplausible(values[i]))
                throw ImplausibleSoil(values[i]);
            if (IsUsable(values[i]))
                soils[i] = new SoilAt(values[i], deviations?[i] ?? 0);
        }

        if (!isSn && values.Any(value => value <= 0))
            context.Warn(SurfaceShaking.NotPositive);
        return soils;
    }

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
