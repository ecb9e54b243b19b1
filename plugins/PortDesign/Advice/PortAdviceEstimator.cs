namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "port-advice",
    "Which of the port standard's methods the data allow, and why, with every result on one figure.",
    Source = "Nishikiori et al., section 3.1."
)]
[Output("advice", ValueKind.Table, "The methods in the report's order, each with whether it applies and why.")]
[Output(
    "advised",
    ValueKind.Spectra,
    "The target's amplification from seismic bedrock to the surface, by the method advised."
)]
[Output("spectra", ValueKind.Spectra, "The same by every method that could be computed, each under the method's name.")]
internal sealed class PortAdviceEstimator : IEstimator<PortAdviceOptions>
{
    public Result Run(PortAdviceOptions options, RunContext context)
    {
        options.Ground.WarnIfIdle(context);
        var evidence = Evidence.From(options, context);
        var adviser = new Adviser(evidence, options, context);

        // The order of section 3.1, with the numbers of its table 2.
        List<Verdict> verdicts =
        [
            adviser.OnReferenceAsItIs(), // Method 1: the H/V of the two sites are alike.
            adviser.OnPine(), // Method 2: both sites recorded the same earthquakes.
            .. adviser.OnBamboo(), // Methods 3 to 5: both H/V have a clear peak.
            adviser.OnPlum(), // Method 6: it needs no observation, so it always applies.
        ];
        var advised = verdicts.First(verdict => verdict.Applies);

        var byRecords = verdicts.Single(verdict => verdict.Method == Method.Pine).Spectrum;
        if (advised.Method != Method.Pine && advised.Spectrum is not null && byRecords is not null)
            RecordCheck.WarnIfContradicted(advised.Spectrum, byRecords, evidence.TargetName, context);

        return new AdviceReport(evidence, verdicts, advised).ToResult();
    }
}
