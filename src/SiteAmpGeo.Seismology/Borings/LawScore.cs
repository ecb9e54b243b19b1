namespace SiteAmpGeo.Seismology;

/// <summary>How a relation errs on logs with a measured Vs, in log10 of estimated over measured.</summary>
/// <param name="ByLayer">Weighted by thickness.</param>
/// <param name="ByHole">In each hole's mean Vs, by travel time.</param>
internal sealed record LawScore(LawScore.Errors ByLayer, LawScore.Errors ByHole)
{
    /// <param name="holes">At least one.</param>
    /// <param name="lawFor">The relation to try on a hole.</param>
    /// <param name="bedrockVs">That of sound rock.</param>
    public static LawScore Of(IReadOnlyList<MeasuredHole> holes, Func<MeasuredHole, VsLaw> lawFor, double bedrockVs)
    {
        List<(double Error, double Weight)> layers = [];
        List<(double Error, double Weight)> means = [];
        foreach (var hole in holes)
        {
            var law = lawFor(hole);
            double Estimate(MeasuredHole.Pair pair) => law.VsOf(pair.Ground, bedrockVs);
            layers.AddRange(hole.Pairs.Select(pair => (Math.Log10(Estimate(pair) / pair.Vs), pair.Thickness)));

            double measuredSeconds = hole.Pairs.Sum(pair => pair.Thickness / pair.Vs);
            double estimatedSeconds = hole.Pairs.Sum(pair => pair.Thickness / Estimate(pair));
            means.Add((Math.Log10(measuredSeconds / estimatedSeconds), Weight: 1));
        }

        return new LawScore(Errors.Of(layers), Errors.Of(means));
    }

    public readonly record struct Errors(double Bias, double Rms)
    {
        /// <summary>About the bias.</summary>
        public double Scatter => Math.Sqrt(Math.Max(0, Rms * Rms - Bias * Bias));

        public static Errors Of(List<(double Error, double Weight)> items)
        {
            double total = items.Sum(item => item.Weight);
            double meanSquare = items.Sum(item => item.Weight * item.Error * item.Error) / total;
            return new Errors(items.Sum(item => item.Weight * item.Error) / total, Math.Sqrt(meanSquare));
        }
    }
}
