using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>An observed map and the soil's factor in weak motion, side by side at a network's stations.</summary>
/// <param name="Count">The stations that have both.</param>
/// <param name="MeanTerm">Of the map, in log10.</param>
/// <param name="MeanBySoil">Of the soil's log F.</param>
/// <param name="Spread">Of the true terms: their variance is the map's own, plus its mean variance of error.</param>
/// <param name="HasOneSoil">The soil is the same at all of them, as when it is a number.</param>
internal sealed record NetworkLevel(int Count, double MeanTerm, double MeanBySoil, double Spread, bool HasOneSoil)
{
    /// <summary>Our mark. The mean of fewer is off by more than about 0.07 in log10.</summary>
    private const int LeastStations = 10;

    public static NetworkLevel Of(Reading?[] readings, SoilAt?[] soils, Func<SoilAt, double> logFactor)
    {
        List<(Reading Reading, SoilAt Soil)> both = [];
        foreach (var (reading, soil) in readings.Zip(soils))
        {
            if (reading is not null && soil is not null)
                both.Add((reading.Value, soil.Value));
        }

        BadInputException.ThrowIf(
            both.Count < LeastStations,
            "observed-stations",
            $"The soil and the observed map both have a value at {Words.Count(both.Count, "station")}, "
                + $"and {LeastStations} are needed. Give a wider soil map, or observed-vs."
        );

        var terms = both.Select(station => station.Reading.Value).ToList();
        double errorVariance = both.Average(station => Math.Pow(station.Reading.Deviation ?? 0, 2));
        return new NetworkLevel(
            both.Count,
            terms.Average(),
            both.Average(station => logFactor(station.Soil)),
            Math.Sqrt(terms.Variance() + errorVariance),
            HasOneSoil: both.All(station => station.Soil.Value == both[0].Soil.Value)
        );
    }
}
