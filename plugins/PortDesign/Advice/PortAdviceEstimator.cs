namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "port-advice",
    "Which of the port standard's methods the data allow, and why, with every result on one figure.",
    Source = "Nishikiori et al., section 3.1.",
    Title = "Port advice",
    Task = EstimatorTask.PortDesign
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
        PassOverIdleOptions(options, advised, context);

        var byRecords = verdicts.Single(verdict => verdict.Method == Method.Pine).Spectrum;
        if (advised.Method != Method.Pine && advised.Spectrum is not null && byRecords is not null)
            RecordCheck.WarnIfContradicted(advised.Spectrum, byRecords, evidence.TargetName, context);

        return new AdviceReport(evidence, verdicts, advised).ToResult();
    }

    private static void PassOverIdleOptions(PortAdviceOptions options, Verdict advised, RunContext context)
    {
        if (options.Records is null)
        {
            foreach (string option in (string[])["sites", "events", "q0", "q-exponent", "path-vs", "min-snr"])
                context.PassOver(option, "There are no earthquake records, so pine is not tried.");
        }

        if (options.TargetHv is null)
        {
            foreach (string option in (string[])["reference-peak", "target-peak", "peak-band", "cap"])
                context.PassOver(option, "There is no H/V, so bamboo is not tried.");
        }

        if (options.Ground.Profiles is null)
        {
            context.PassOver("coefficients", "Plum needs profiles too.");
        }
        else if (options.Coefficients is null && advised.Method != Method.ReferenceAsItIs)
        {
            foreach (string option in (string[])["profiles", "base-vs"])
                context.PassOver(option, "Logs serve only plum, which needs coefficients, and sites that are alike.");
        }
    }
}
