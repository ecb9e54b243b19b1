using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

[Estimator(
    "hvsr",
    "Microtremor H/V, with its peak and the SESAME checks, for one site or a whole survey.",
    Source = "Nishikiori et al., equation 14 and appendix A; SESAME (2004)."
)]
[Output("spectra", ValueKind.Spectra, "The geometric mean over the windows, with their scatter.")]
[Output(
    "sites",
    ValueKind.Table,
    "f0, peak and the checks at each site. clear_f0, for kriging, is empty where the peak is not clear."
)]
[Output("windows", ValueKind.Table, "The windows that were used.")]
internal sealed class HvsrEstimator : IEstimator<HvsrOptions>
{
    public Result Run(HvsrOptions options, RunContext context)
    {
        var frequencies = options.Frequencies?.Values
            ?? (
                options.Preset == Preset.Geopsy
                    ? Frequencies.LogSpaced(0.3, 40, 2048).Values
                    :
                    [
                        .. Enumerable
                            .Range(1, (int)(20 * options.Seconds))
                            .Select(k => k / options.Seconds)
                            .Where(frequency => frequency >= 0.1),
                    ]
            );
        var smoother = new SpectralSmoother(options.Window, options.Bandwidth, frequencies);
        var bySite = RecordSet
            .Group(options.Records, context, options.Sites ?? context.PointLayer, withGaps: true)
            .Whole(vertical: true, context)
            .GroupBy(recording => recording.Site)
            .Select(site => site.ToList())
            .ToList();
        var all = context.Map(bySite, recordings => new SiteRatio(recordings, options, smoother, context));
        var sites = all.Where(site => site.Mean is not null).ToList();
        BadInputException.ThrowIf(
            sites.Count == 0,
            "window-length",
            $"{all[0].Fault}. Give a shorter window-length, or another record."
        );
        foreach (var site in all.Except(sites))
            context.Warn($"{site.Fault}. It is left out.");

        var checks = sites.ConvertAll(site =>
            site.Peak is { } peak
                ? Sesame.Check(site.Mean!, peak, site.WindowPeaks, options.Seconds, options.Band)
                : null
        );
        IEnumerable<string> Where(Func<SiteRatio, Sesame?, bool> test) =>
            sites.Zip(checks).Where(pair => test(pair.First, pair.Second)).Select(pair => pair.First.Mean!.Site);
        context.WarnOf(
            Where((site, _) => options.WindowStarts.Count == 0 && site.Windows.Count < options.QuietCount),
            $"A record is too short for {options.QuietCount} windows, so it has fewer"
        );
        context.WarnOf(
            Where((_, check) => check is { IsOnFlank: true }),
            "H/V is higher just outside the band, so f0 is no peak of its own. Widen peak-band"
        );
        context.WarnOf(
            Where((_, check) => check is not ({ IsClear: true } or { IsOnFlank: true })),
            "H/V has no clear peak by SESAME's checks"
        );
        context.WarnOf(
            Where((_, check) => check is { IsReliable: false }),
            "H/V is not reliable at its peak by SESAME's checks"
        );

        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(sites.Select(site => site.Mean!)) },
            Summary = { ["sites"] = sites.Count, ["clear_peaks"] = checks.Count(check => check is { IsClear: true }) },
        };
        result.Tables["sites"] = SiteTable(sites, checks, options.Sites ?? context.PointLayer, context);
        var windows = sites
            .SelectMany(site =>
                site.Windows.Select(
                    (window, i) =>
                        (
                            site.Mean!.Site,
                            Window: window,
                            Peak: i < site.WindowPeaks.Length ? site.WindowPeaks[i] : double.NaN
                        )
                )
            )
            .ToList();
        result.Tables["windows"] = new Table([
            new Column("site", windows.Select(row => row.Site)),
            new Column("recording", windows.Select(row => row.Window.Recording)),
            new Column("start_seconds", windows.Select(row => row.Window.Start)),
            new Column("relative_variance", windows.Select(row => row.Window.Noise)),
            new Column("f0", windows.Select(row => row.Peak)),
        ]);
        if (sites is [var only])
        {
            (result.Summary["f0"], result.Summary["peak"], result.Summary["windows"]) = (
                only.Peak?.Frequency ?? double.NaN,
                only.Peak?.Height ?? double.NaN,
                only.Windows.Count
            );
        }

        result.Notes.Add(
            sites is [{ Peak: { } top }]
                ? $"{sites[0].Mean!.Site}: the peak is {Numeral.Format(top.Height)} at {Numeral.Format(top.Frequency)} Hz, from {Words.Count(sites[0].Windows.Count, "window")}."
                : $"H/V at {Words.Count(sites.Count, "site")}, of which {result.Summary["clear_peaks"]} have a clear peak."
        );
        foreach (var site in sites.Take(SpectrumFigure.MaxSites))
        {
            result.Figures[$"hv_{site.Mean!.Site}"] = SpectrumFigure.Of(
                $"{site.Mean.Site}: microtremor H/V",
                "H/V",
                [
                    SpectrumFigure.Curve($"Mean of {Words.Count(site.Windows.Count, "window")}", site.Mean),
                    .. site.Peak is { } peak
                        ? new[]
                        {
                            new Series(
                                $"Peak: {Numeral.Format(peak.Height)} at {Numeral.Format(peak.Frequency)} Hz",
                                [peak.Frequency],
                                [peak.Height],
                                Mark.Squares
                            ),
                        }
                        : [],
                ]
            );
        }

        return result;
    }

    private static Table SiteTable(List<SiteRatio> sites, List<Sesame?> checks, Table? listed, RunContext context)
    {
        var hertz = new Quantity { Unit = "Hz" };
        return SiteNames
            .Layer([.. sites.Select(site => (site.Mean!.Site, site.Mean.Position))], listed, context)
            .With([
                new Column("f0", sites.Select(site => site.Peak?.Frequency ?? double.NaN)) { Quantity = hertz },
                new Column("peak", sites.Select(site => site.Peak?.Height ?? double.NaN)),
                new Column(
                    "clear_f0",
                    sites.Zip(checks, (site, check) =>
                        check is { IsClear: true } ? site.Peak!.Value.Frequency : double.NaN
                    )
                )
                {
                    Quantity = hertz,
                },
                new Column("f0_scatter", checks.Select(check => check?.FrequencyDeviation ?? double.NaN))
                {
                    Quantity = hertz,
                },
                new Column("windows", sites.Select(site => site.Windows.Count)),
                new Column("reliable", checks.Select(check => check is { IsReliable: true } ? "yes" : "no")),
                new Column("clear", checks.Select(check => check is { IsClear: true } ? "yes" : "no")),
                new Column(
                    "failed_reliability",
                    checks.Select(check => check is null ? null : Sesame.Failed(check.Reliability))
                ),
                new Column(
                    "failed_clarity",
                    checks.Select(check =>
                        check is null ? "no peak"
                        : check.IsOnFlank ? "higher outside the band"
                        : Sesame.Failed(check.Clarity)
                    )
                ),
            ])
            .WithLegend(new Legend("H/V peak frequency", "f0"));
    }
}
