using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

[Estimator(
    "inversion",
    "Separate records' spectra into source, path and site: the generalized inversion.",
    Source = "Kawase, Ito and Nakano; Nagao, Fukuta and Ito, section 2(1)."
)]
[Output("s_hsaf", ValueKind.Spectra, "Each station's horizontal amplification of S waves, with its standard error.")]
[Output("w_hsaf", ValueKind.Spectra, "That of the whole duration.")]
[Output(
    "*_vsaf",
    ValueKind.Spectra,
    "s_vsaf and w_vsaf: the vertical amplifications, over the same horizontal reference."
)]
[Output("*_ehvr", ValueKind.Spectra, "s_ehvr and w_ehvr: earthquake H/V.")]
[Output("wsr_*", ValueKind.Spectra, "wsr_h and wsr_v: the whole duration over the S waves.")]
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
        var records = new RecordTable(options, context);
        int[] candidates =
            options.Reference.Count == 0
                ? [.. Enumerable.Range(0, records.Stations.Length)]
                :
                [
                    .. options.Reference.Select(name =>
                        Enumerable
                            .Range(0, records.Stations.Length)
                            .FirstOrDefault(i => Words.Key(records.Stations[i]) == Words.Key(name), -1)
                            is var index
                                and >= 0
                            ? index
                            : throw new BadInputException(
                                $"{options.SHorizontal.Source} has no record of {name}. Give reference as one of {Words.Some(records.Stations, 12)}."
                            )
                            {
                                Option = "reference",
                            }
                    ),
                ];
        var given = options
            .ReferenceSpectrum?.Spanning(SpectrumSpan.SeismicBedrockToSurface, "reference-spectrum", context)
            .One(options.Reference[0], "reference");
        var all = context.Map([.. records.Frequencies.Index()], f =>
            (
                Frequency: f.Item,
                Terms: Separation.At(records, f.Index, candidates, Math.Log10(given?.At(f.Item) ?? 1), options)
            )
        );
        List<(double Frequency, Separation Terms)> solved =
        [
            .. all.Where(one => one.Terms is not null).Select(one => (one.Frequency, one.Terms!)),
        ];
        string cause =
            $"the reference has no usable record{(options.LeastAmplified ? $" (it needs {Separation.LeastRecords})" : given is null ? "" : " or spectrum")} there, or the distances vary too little to tell Q from the other terms";
        BadInputException.ThrowIf(
            solved.Count == 0,
            "reference",
            $"Nothing can be solved at any frequency: {cause}. Add events, or hold Q with q0."
        );
        if (solved.Count < all.Length)
        {
            context.Warn(
                $"Left out at {Words.Some([.. all.Where(one => one.Terms is null).Select(one => Numeral.Format(one.Frequency))])} Hz: {cause}."
            );
        }

        var factors = new SiteFactors(records, solved);
        var result = new Result();
        foreach (var (name, spectra) in Curves(records, factors).Where(pair => pair.Spectra.Sites.Length > 0))
            result.Spectra[name] = spectra;
        var linked = result.Spectra["s_hsaf"].Sites;
        context.WarnOf(
            records.Stations.Except(linked.Select(site => site.Site)),
            "No shared earthquake links a station to the reference, so it is left out"
        );
        context.WarnOf(
            linked.Where(site => site.Frequencies.Length < 0.8 * solved.Count).Select(site => site.Site),
            "A station is linked at under 80% of the frequencies, and later steps will interpolate across the rest"
        );
        (result.Summary["stations"], result.Summary["events"], result.Summary["records"]) = (
            linked.Length,
            result.Spectra["sources"].Sites.Length,
            solved.Max(one => one.Terms.Count)
        );
        result.Summary["sigma"] = Descriptive.RootMeanSquare(
            solved.Select(one => one.Terms.Sigma).Where(double.IsFinite)
        );
        result.Notes.Add(
            $"{Words.Count(linked.Length, "station")} and {result.Summary["events"]} events, relative to "
                + (
                    options.LeastAmplified
                        ? "the least amplified station at each frequency"
                        : $"{records.Stations[candidates[0]]}{(given is null ? "" : " and its given spectrum")}"
                )
                + (
                    given is null
                        ? ", which is taken as seismic bedrock. If that ground amplifies, every factor is too low by as much."
                        : "."
                )
        );

        AddPath(records, solved, options, result, context);
        AddStations(records, factors, result, context);
        result.Figures["s_hsaf"] = SpectrumFigure.Overview("Horizontal amplification of S waves", "sHSAF", linked);
        return result;
    }

    private static IEnumerable<(string Name, Spectra Spectra)> Curves(RecordTable records, SiteFactors factors) =>
        [
            ("s_hsaf", factors.OfStations(SiteFactors.Factor(Kind.SHorizontal), SpectrumSpan.SeismicBedrockToSurface)),
            (
                "w_hsaf",
                factors.OfStations(SiteFactors.Factor(Kind.WholeHorizontal), SpectrumSpan.SeismicBedrockToSurface)
            ),
            ("s_vsaf", factors.OfStations(SiteFactors.Factor(Kind.SVertical))),
            ("w_vsaf", factors.OfStations(SiteFactors.Factor(Kind.WholeVertical))),
            ("s_ehvr", factors.OfStations(SiteFactors.Ehvr(whole: false))),
            ("w_ehvr", factors.OfStations(SiteFactors.Ehvr(whole: true))),
            ("wsr_h", factors.OfStations(SiteFactors.Wsr(vertical: false))),
            ("wsr_v", factors.OfStations(SiteFactors.Wsr(vertical: true))),
            ("s_vacf", new Spectra(new[] { factors.Vacf(whole: false) }.OfType<Spectrum>())),
            ("w_vacf", new Spectra(new[] { factors.Vacf(whole: true) }.OfType<Spectrum>())),
            (
                "sources",
                new Spectra(
                    records
                        .Events.Select((name, quake) => factors.Curve(name, terms => terms.Sources[quake]))
                        .OfType<Spectrum>()
                )
            ),
        ];

    private static void AddPath(
        RecordTable records,
        List<(double Frequency, Separation Terms)> solved,
        InversionOptions options,
        Result result,
        RunContext context
    )
    {
        double[] frequencies = [.. solved.Select(one => one.Frequency)],
            q = [.. solved.Select(one => one.Terms.InverseQ.Value > 0 ? 1 / one.Terms.InverseQ.Value : double.NaN)];
        result.Tables["path"] = new Table([
            new Column("frequency_hz", frequencies),
            new Column("q", q),
            new Column("inverse_q", solved.Select(one => one.Terms.InverseQ.Value)),
            new Column("inverse_q_se", solved.Select(one => one.Terms.InverseQ.Error)),
            new Column("sigma", solved.Select(one => one.Terms.Sigma)),
            new Column("records", solved.Select(one => one.Terms.Count)),
            new Column("reference", solved.Select(one => records.Stations[one.Terms.Reference])),
        ]);
        if (options.Path.Q0 is not null)
            return;
        if (q.Count(double.IsNaN) is var negative and > 0)
        {
            context.Warn(
                $"1/Q is not positive at {negative} of {q.Length} frequencies: there, motion falls off more slowly than 1/r, or the records cannot tell. To hold Q, give q0."
            );
        }

        // The power law is only a summary, of the frequencies at which 1/Q is twice its error.
        var firm = solved
            .Where(one => one.Terms.InverseQ.Value > 2 * one.Terms.InverseQ.Error)
            .Select(one => (Math.Log10(one.Frequency), -Math.Log10(one.Terms.InverseQ.Value)))
            .ToList();
        var (intercept, exponent) = firm.Count > 2 ? Descriptive.Line(firm) : (double.NaN, double.NaN);
        (result.Summary["q0"], result.Summary["q_exponent"]) = (Math.Pow(10, intercept), exponent);
        result.Notes.Add(
            firm.Count > 2
                ? $"Q is about {Numeral.Format(Math.Pow(10, intercept))} f^{exponent:0.00}, from the {firm.Count} frequencies at which it is well determined."
                : "Q is well determined at too few frequencies to fit a power law."
        );
        result.Figures["q"] = SpectrumFigure.Of(
            "The path's Q",
            "Q",
            new Series("At each frequency", frequencies, q, Mark.Dots),
            new Series(
                "Power law",
                frequencies,
                [.. frequencies.Select(f => Math.Pow(10, intercept) * Math.Pow(f, exponent))]
            )
        );
    }

    private static void AddStations(RecordTable records, SiteFactors factors, Result result, RunContext context)
    {
        (string Name, bool Whole, bool? Vacf)[] ways =
        [
            ("s_pseudo", false, false),
            ("s_ehvr_alone", false, null),
            ("w_pseudo", true, true),
            ("w_pseudo_by_s_vacf", true, false),
            ("w_ehvr_alone", true, null),
        ];
        var misses = ways.Select(way => (way.Name, Values: factors.Misses(way.Whole, way.Vacf)))
            .Where(way => way.Values.Any(double.IsFinite))
            .ToDictionary(
                way => way.Name,
                way => (way.Values, Rms: Descriptive.RootMeanSquare(way.Values.Where(double.IsFinite)))
            );
        var counts = records.Records.CountBy(record => record.Station).ToDictionary();
        result.Tables["stations"] = new Table([
            new Column("station", records.Stations),
            new Column("records", records.Stations.Select((_, station) => counts[station])),
            .. misses.Select(way => new Column($"rms_{way.Key}", way.Value.Values)),
        ]).Placed(records.Positions, context.Frame);
        foreach (var (name, (_, rms)) in misses)
            result.Summary[$"rms_{name}"] = rms;
        foreach (
            var (prefix, window) in new[] { ("s", "S waves"), ("w", "whole duration") }.Where(pair =>
                misses.ContainsKey($"{pair.Item1}_pseudo")
            )
        )
        {
            result.Notes.Add(
                $"For the {window}, H/V times the other stations' VACF misses a station's HSAF by {misses[$"{prefix}_pseudo"].Rms:0.000} in log10; H/V alone misses by {misses[$"{prefix}_ehvr_alone"].Rms:0.000}."
            );
        }

        if (
            new[] { "s_vacf", "w_vacf" }
                .Where(result.Spectra.ContainsKey)
                .Select(name => result.Spectra[name].Sites[0])
                .ToList()
            is [_, ..] vacfs
        )
        {
            result.Figures["vacf"] = SpectrumFigure.Of(
                "Vertical amplification correction functions",
                "VACF",
                [.. vacfs.Select(vacf => SpectrumFigure.Curve(vacf.Site, vacf))]
            );
        }

        if (
            result.Spectra.TryGetValue("wsr_h", out var ratios)
            && SpectrumFigure.Overview("Whole duration over S waves, horizontal", "WSRh", ratios.Sites) is var figure
        )
        {
            result.Figures["wsr"] = figure with
            {
                Series =
                [
                    .. figure.Series,
                    new Series("Kawase, Ito and Nakano's mean", [0.3, 1, 3], [2.5, 2, 1.5], Mark.Squares),
                ],
            };
        }
    }
}
