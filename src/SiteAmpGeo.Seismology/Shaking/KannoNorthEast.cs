namespace SiteAmpGeo.Seismology;

/// <summary>
/// The correction of Kanno et al. (2006) for deep events in the Pacific plate, under north-east Japan.
/// </summary>
public static class KannoNorthEast
{
    //  measure         alpha     beta
    private const string Coefficients = """
        pga     -6.725997e-05 0.020897
        sa_0.05 -7.775639e-05 0.023664
        sa_0.06 -8.016678e-05 0.024170
        sa_0.07 -8.150424e-05 0.024712
        sa_0.08 -8.220022e-05 0.025008
        sa_0.09 -8.263188e-05 0.025490
        sa_0.1  -8.231173e-05 0.025395
        sa_0.11 -8.181056e-05 0.025583
        sa_0.12 -8.082911e-05 0.025293
        sa_0.13 -7.985925e-05 0.025125
        sa_0.15 -7.987062e-05 0.025144
        sa_0.17 -7.532868e-05 0.023841
        sa_0.2  -6.988024e-05 0.022275
        sa_0.22 -6.535384e-05 0.020912
        sa_0.25 -6.071708e-05 0.019593
        sa_0.3  -5.468015e-05 0.017811
        sa_0.35 -5.055145e-05 0.016665
        sa_0.4  -4.619140e-05 0.015375
        sa_0.45 -4.619738e-05 0.015126
        sa_0.5  -4.411651e-05 0.014360
        sa_0.6  -3.601382e-05 0.011902
        sa_0.7  -2.884134e-05 0.009483
        sa_0.8  -2.501885e-05 0.008191
        sa_0.9  -2.161131e-05 0.007350
        sa_1    -2.180311e-05 0.007611
        sa_1.1  -1.952808e-05 0.007077
        sa_1.2  -1.631392e-05 0.006516
        sa_1.3  -1.377592e-05 0.005855
        sa_1.5  -1.179873e-05 0.005521
        sa_1.7  -8.530805e-06 0.004798
        sa_2    -4.534562e-06 0.004054
        sa_2.2  -1.184015e-06 0.003108
        sa_2.5   2.595425e-06 0.002148
        sa_3     3.012975e-06 0.002009
        sa_3.5   2.486900e-06 0.002065
        sa_4     9.281249e-07 0.002269
        sa_4.5  -2.133004e-06 0.002947
        sa_5    -4.610887e-06 0.003442
        pgv     -1.937499e-05 0.007243
        """;

    private static readonly Dictionary<Measure, double[]> Rows = CoefficientTable.Read(Coefficients, name =>
        Measure.Parse(name)
    );

    /// <summary>
    /// log A = (alpha Rtr + beta) (D - 30), from Rtr, the site's distance from the trench's axis in km.
    /// </summary>
    /// <exception cref="BadInputException">The paper has no such period.</exception>
    public static Func<double, double> LogFactor(Measure measure, double depthKm)
    {
        double[] row = CoefficientTable.RowOf(measure, Rows, Kanno2006.Range.Model);
        var (alpha, beta) = (row[0], row[1]);
        return trenchKm => (alpha * trenchKm + beta) * AnomalousIntensity.DepthBeyondOnset(depthKm);
    }
}
