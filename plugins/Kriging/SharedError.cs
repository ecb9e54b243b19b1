using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>
/// What an error that all stations share adds to a map. If each station is off by s times one standard normal number,
/// an estimate with the weights w is off by Σ w s times that number. So s is kriged as the values are.
/// </summary>
/// <param name="errors">The stations, with s as their values.</param>
/// <param name="krige">Kriges them with the weights of the values.</param>
internal sealed class SharedError(Observations errors, Func<Targets, Estimate[]> krige)
{
    private readonly double least = errors.Values.Min();
    private readonly double most = errors.Values.Max();

    /// <summary>By our rule s is held within the stations' range, which negative weights could leave.</summary>
    public double[] Widen(double[] deviations, Targets at) =>
        [.. deviations.Zip(krige(at), (own, shared) => double.Hypot(own, Math.Clamp(shared.Value, least, most)))];

    public string Describe(KrigingStations stations) =>
        $"{stations.Name}: the error that the stations share ({stations.Errors.SharedColumn}), typically "
        + $"{Numeral.Format(Descriptive.Quantile(errors.Values, 0.5))}"
        + $"{(stations.Scale == Scale.Log10 ? " in log10 units" : "")}, is added to {stations.Name}_sd. "
        + "It does not smooth the map, and leaving out stations cannot test it.";
}
