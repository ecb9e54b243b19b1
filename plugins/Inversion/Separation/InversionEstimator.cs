namespace SiteAmpGeo.Plugins.Inversion;

[Estimator(
    "inversion",
    "Separate records' spectra into source, path and site: the generalized inversion.",
    Source = "Kawase, Ito and Nakano; Nagao, Fukuta and Ito, section 2(1).",
    Title = "Spectral inversion",
    Task = EstimatorTask.SiteEffects
)]
[Output("s_hsaf", ValueKind.Spectra, "Each station's horizontal amplification of S waves, with its standard error.")]
[Output("w_hsaf", ValueKind.Spectra, "That of the whole duration.")]
[Output(
    "*_vsaf",
    ValueKind.Spectra,
    "s_vsaf and w_vsaf: the vertical amplifications, over the same horizontal reference."
)]
[Output("*_ehvr", ValueKind.Spectra, "s_ehvr and w_ehvr: earthquake H/V.")]
[Output("wsr_*", ValueKind.Spectra, "wsr_h, wsr_v and wsr_hv: the whole duration over the S waves.")]
[Output("*_vacf", ValueKind.Spectra, "s_vacf and w_vacf: what turns a new site's H/V into its amplification.")]
[Output("sources", ValueKind.Spectra, "Each event's spectrum on the reference ground, at 1 km.")]
[Output("path", ValueKind.Table, "Q, the scatter and the reference at each frequency.")]
[Output(
    "stations",
    ValueKind.Table,
    "Each station's records, and how far its pseudo amplification misses when it is left out."
)]
internal sealed class InversionEstimator : IEstimator<InversionOptions>
{
    public Result Run(InversionOptions options, RunContext context)
    {
        context.BeginStage("matching the records");
        var records = new RecordTable(options, context);
        var reference = new ReferenceRule(options, records, context);

        context.BeginStage("solving at each frequency");
        var attempts = context.Map([.. Enumerable.Range(0, records.Frequencies.Length)], index =>
            new Separator(records, index, options.Path, context.Cancellation).Separate(reference)
        );
        InversionReport.CheckSolved(attempts, records, reference, context);
        var solved = attempts.OfType<Separation>().ToList();

        context.BeginStage("gathering the factors");
        var result = new Result();
        AddSpectra(result, new SiteFactors(records, solved));
        InversionReport.AddSummary(result, records, reference, solved, context);
        PathReport.AddTo(result, records, solved, options.Path, context);
        StationReport.AddTo(result, records, solved, context);
        InversionReport.AddFigures(result);
        return result;
    }

    private static void AddSpectra(Result result, SiteFactors factors)
    {
        (string Name, Spectra Spectra)[] outputs =
        [
            ("s_hsaf", factors.Hsaf(TimeWindow.SWaves)),
            ("w_hsaf", factors.Hsaf(TimeWindow.Whole)),
            ("s_vsaf", factors.Vsaf(TimeWindow.SWaves)),
            ("w_vsaf", factors.Vsaf(TimeWindow.Whole)),
            ("s_ehvr", factors.Ehvr(TimeWindow.SWaves)),
            ("w_ehvr", factors.Ehvr(TimeWindow.Whole)),
            ("wsr_h", factors.WsrH()),
            ("wsr_v", factors.WsrV()),
            ("wsr_hv", factors.WsrHv()),
            ("s_vacf", factors.Vacf(TimeWindow.SWaves)),
            ("w_vacf", factors.Vacf(TimeWindow.Whole)),
            ("sources", factors.Sources()),
        ];
        foreach (var (name, spectra) in outputs)
        {
            if (spectra.Sites.Length > 0)
                result.Spectra[name] = spectra;
        }
    }
}
