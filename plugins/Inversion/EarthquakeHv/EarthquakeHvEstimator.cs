using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

[Estimator(
    "earthquake-hv",
    "A site's earthquake H/V and, with a VACF, its amplification from its own records alone.",
    Source = "Kawase, Ito and Nakano, equations 3, 4, 7 and 8.",
    Title = "Earthquake H/V",
    Task = EstimatorTask.SiteEffects
)]
[Output("s_ehvr", ValueKind.Spectra, "The geometric mean of the S waves' H/V, with its standard error.")]
[Output("w_ehvr", ValueKind.Spectra, "The same for the whole duration.")]
[Output("s_hsaf", ValueKind.Spectra, "With s-vacf: the pseudo amplification of S waves.")]
[Output("w_hsaf", ValueKind.Spectra, "With w-vacf: that of the whole duration.")]
[Output("sites", ValueKind.Table, "The peak of each site's S-wave H/V.")]
[Output("windows", ValueKind.Table, "Each record's arrivals. Once corrected, it serves as picks.")]
[Output("left_out", ValueKind.Table, "If any record is left out: its arrivals, and the reason.")]
internal sealed class EarthquakeHvEstimator : IEstimator<EarthquakeHvOptions>
{
    public Result Run(EarthquakeHvOptions options, RunContext context)
    {
        var sVacf = Vacf.From(options.SVacf, TimeWindow.SWaves);
        var wVacf = Vacf.From(options.WVacf, TimeWindow.Whole);

        var result = new Result();
        var windows = RecordCutter.CutAll(options, needVertical: true, context);
        WindowReport.AddTo(result, windows, context);

        var sites = windows.OfType<CutRecord>().ToLookup(cut => cut.Recording.Site);
        var sEhvr = Ehvr(sites, TimeWindow.SWaves, options.Frequencies);
        var wEhvr = Ehvr(sites, TimeWindow.Whole, options.Frequencies);
        EarthquakeHvReport.CheckSites(sites, sEhvr, context);

        result.Spectra["s_ehvr"] = new Spectra(sEhvr);
        if (sVacf is not null)
            result.Spectra["s_hsaf"] = PseudoHsaf.Of(sEhvr, sVacf);

        result.Spectra["w_ehvr"] = new Spectra(wEhvr);
        if (wVacf is not null)
            result.Spectra["w_hsaf"] = PseudoHsaf.Of(wEhvr, wVacf);

        EarthquakeHvReport.AddTo(result, sites, sEhvr, wEhvr, context);
        return result;
    }

    /// <summary>
    /// Equations 3 and 7: EHVR = ⟨F / G⟩, as a geometric mean. A site that is all lost in noise gets no curve.
    /// </summary>
    private static List<Spectrum> Ehvr(ILookup<string, CutRecord> sites, TimeWindow window, Frequencies frequencies)
    {
        List<Spectrum> curves = [];
        foreach (var site in sites)
        {
            var ratios = site.Select(cut => HorizontalOverVertical(cut, window)).ToList();
            if (Spans.GeometricMean(site.Key, frequencies.Values, ratios, ofMean: true) is not { } mean)
                continue;

            var curve = mean with { Span = SpectrumSpan.Other, Kind = CurveKind.Hv, Window = window.Label };
            curves.Add(curve with { Position = site.First().Recording.Position });
        }

        return curves;
    }

    private static double[] HorizontalOverVertical(CutRecord cut, TimeWindow window) =>
        [.. cut.Spectra[window.Horizontal].Zip(cut.Spectra[window.Vertical], (h, v) => h / v)];
}
