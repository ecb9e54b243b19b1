using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What the user is told of the inversion: what was left out, what it rests on, and its figures.</summary>
internal static class InversionReport
{
    /// <summary>A station that is linked at a smaller share of the frequencies gets a warning.</summary>
    private const double LeastLinkedShare = 0.8;

    /// <summary>Warns of the frequencies whose attempt is null, and refuses the run if all are.</summary>
    public static void CheckSolved(Separation?[] attempts, RecordTable records, ReferenceRule rule, RunContext context)
    {
        var unsolved = records.Frequencies.Where((_, i) => attempts[i] is null).ToList();
        string cause = CauseOfFailure(rule);
        BadInputException.ThrowIf(
            unsolved.Count == attempts.Length,
            "reference",
            $"Nothing can be solved at any frequency: {cause}. Add events, or hold Q with q0."
        );

        if (unsolved.Count > 0)
        {
            string frequencies = Words.Some(unsolved.ConvertAll(frequency => Numeral.Format(frequency)));
            context.Warn($"Left out at {frequencies} Hz: {cause}.");
        }
    }

    /// <summary>The result must already hold its spectra.</summary>
    public static void AddSummary(
        Result result,
        RecordTable records,
        ReferenceRule rule,
        List<Separation> solved,
        RunContext context
    )
    {
        var linked = result.Spectra["s_hsaf"].Sites;
        WarnOfWeakLinks(records, linked, solved.Count, context);

        int events = result.Spectra["sources"].Sites.Length;
        var sigmas = solved.Select(terms => terms.Sigma).Where(double.IsFinite);
        result.Summary["stations"] = linked.Length;
        result.Summary["events"] = events;
        result.Summary["records"] = solved.Max(terms => terms.RecordsUsed);
        result.Summary["sigma"] = Descriptive.RootMeanSquare(sigmas);
        result.Notes.Add(
            $"{Words.Count(linked.Length, "station")} and {events} events, relative to {Describe(rule, records)}."
        );
        result.Headline = result.Notes[^1];
    }

    /// <inheritdoc cref="AddSummary"/>
    public static void AddFigures(Result result)
    {
        List<Series> vacfs = [];
        foreach (string name in new[] { "s_vacf", "w_vacf" })
        {
            if (result.Spectra.TryGetValue(name, out var vacf))
                vacfs.Add(SpectrumFigure.Curve(vacf.Sites[0].Site, vacf.Sites[0]));
        }

        if (vacfs.Count > 0)
        {
            result.Figures["vacf"] = SpectrumFigure.Of(
                "Vertical amplification correction functions",
                "VACF",
                [.. vacfs]
            );
        }

        if (result.Spectra.TryGetValue("wsr_h", out var wsrH))
            result.Figures["wsr"] = DrawWsr(wsrH, "horizontal", "WSRh", publishedMeans: [2.5, 2, 1.5]);
        if (result.Spectra.TryGetValue("wsr_hv", out var wsrHv))
            result.Figures["wsr_hv"] = DrawWsr(wsrHv, "H/V", "WSRhv", publishedMeans: [1, 0.8, 0.7]);

        var sHsaf = result.Spectra["s_hsaf"].Sites;
        result.Figures["s_hsaf"] = SpectrumFigure.Overview("Horizontal amplification of S waves", "sHSAF", sHsaf);
    }

    /// <summary>The paper quotes its means at 0.3, 1 and 3 Hz.</summary>
    private static Figure DrawWsr(Spectra wsr, string subject, string symbol, double[] publishedMeans)
    {
        var figure = SpectrumFigure.Overview($"Whole duration over S waves, {subject}", symbol, wsr.Sites);
        var published = new Series("Kawase, Ito and Nakano's mean", [0.3, 1, 3], publishedMeans, Mark.Squares);
        return figure with { Series = [.. figure.Series, published] };
    }

    private static void WarnOfWeakLinks(
        RecordTable records,
        ImmutableArray<Spectrum> linked,
        int solvedFrequencies,
        RunContext context
    )
    {
        var unlinked = records.Stations.Except(linked.Select(curve => curve.Site));
        context.WarnOf(unlinked, "No shared earthquake links a station to the reference, so it is left out");

        var patchy = linked.Where(curve => curve.Frequencies.Length < LeastLinkedShare * solvedFrequencies);
        context.WarnOf(
            patchy.Select(curve => curve.Site),
            "A station is linked at under 80% of the frequencies, and later steps will interpolate across the rest"
        );
    }

    private static string CauseOfFailure(ReferenceRule rule)
    {
        string lacking = rule switch
        {
            { IsLeastAmplified: true } => $"record (it needs {rule.LeastRecords})",
            { HasSpectrum: true } => "record or spectrum",
            _ => "record",
        };
        return $"the reference has no usable {lacking} there, "
            + "or the distances vary too little to tell Q from the other terms";
    }

    private static string Describe(ReferenceRule rule, RecordTable records)
    {
        string station = rule.IsLeastAmplified
            ? "the least amplified station at each frequency"
            : records.Stations[rule.Candidates[0]];
        if (rule.HasSpectrum)
            return $"{station} and its given spectrum";

        return $"{station}, which is taken as seismic bedrock. "
            + "If that ground amplifies, every factor is too low by as much";
    }
}
