namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A place's log F in weak motion, over the model's reference ground, by an observed map.</summary>
/// <param name="Level">log Sr of the observations.</param>
/// <param name="Value">In log10.</param>
/// <param name="Variance">Of that.</param>
/// <param name="Weight">How far it rests on the map and not on the soil, from 0 to 1.</param>
internal readonly record struct WeakTerm(double Level, double Value, double Variance, double Weight = 1)
{
    /// <summary>
    /// Bayes' rule, with the soil's term as the prior. A kriged map has a prior of its own, the mean and spread of all
    /// sites, which is divided out. So far from the map's stations, where it is only that, the soil's term is left.
    /// </summary>
    public WeakTerm Correcting(SiteTerm soil, double mapMean, double mapSpread)
    {
        double unexplained = Variance / (mapSpread * mapSpread);
        if (unexplained >= 1)
            return new WeakTerm(Level, soil.Value, soil.Variance, Weight: 0);

        // Each precision is multiplied by both variances, so that an exact map divides nothing by zero.
        double bySoil = Variance;
        double byMap = soil.Variance * (1 - unexplained);
        double total = bySoil + byMap;
        double value = (bySoil * soil.Value + soil.Variance * (Value - unexplained * mapMean)) / total;
        return new WeakTerm(Level, value, Variance * soil.Variance / total, byMap / total);
    }
}
