using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The table, notes and figures of bamboo.</summary>
internal sealed class BambooReport(Spectrum reference, List<BambooSite> sites, BambooVariant variant, Cap cap)
{
    /// <summary>Columns of the table, which are also the summary where there is one target.</summary>
    private static readonly (string Name, Func<Bamboo, double> Value)[] Numbers =
    [
        ("reference_peak_hz", bamboo => bamboo.ReferenceFrequency),
        ("target_peak_hz", bamboo => bamboo.TargetPeak.Frequency),
        ("shift", bamboo => bamboo.Shift),
        ("height_ratio", bamboo => bamboo.HeightRatio),
        ("reference_height", bamboo => bamboo.AmplificationPeak.Height),
        ("capped_height", bamboo => bamboo.CappedHeight),
    ];

    private readonly int variantNumber = (int)variant;
    private readonly string capName = cap.ToString().ToLowerInvariant();

    public Result ToResult(RunContext context)
    {
        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(sites.Select(site => site.Spectrum)) },
            Tables = { ["sites"] = SiteTable(context) },
            Summary = { ["variant"] = variantNumber, ["cap"] = capName },
        };
        if (sites is [var only])
        {
            foreach (var (name, value) in Numbers)
                result.Summary[name] = value(only.Bamboo);
        }

        if (sites[0].Bamboo.DescribeTwins() is { } twins)
            result.AddCaveat(twins);
        foreach (var (bamboo, spectrum) in sites.Take(SpectrumFigure.MaxSites))
        {
            result.Notes.Add($"{spectrum.Site}: {DescribeChange(bamboo)}.");
            result.Figures[$"bamboo_{spectrum.Site}"] = BesideReference(spectrum);
        }

        return result;
    }

    private static string NameOf(PeakSource source) =>
        source switch
        {
            PeakSource.Hv => "H/V",
            PeakSource.Amplification => "amplification",
            _ => "given",
        };

    private Table SiteTable(RunContext context)
    {
        List<Column> columns = [];
        foreach (var (name, value) in Numbers)
            columns.Add(new Column(name, sites.Select(site => value(site.Bamboo))));

        string? capUsed = variant == BambooVariant.Capped ? capName : null;
        columns.Add(new Column("reference_peak_from", sites.Select(site => NameOf(site.Bamboo.ReferenceSource))));
        columns.Add(new Column("variant", Enumerable.Repeat(variantNumber, sites.Count)));
        columns.Add(new Column("cap", Enumerable.Repeat(capUsed, sites.Count)));

        var places = sites.ConvertAll(site => (site.Spectrum.Site, site.Spectrum.Position));
        return SiteNames.Layer(places, null, context).With(columns);
    }

    private string DescribeChange(Bamboo bamboo)
    {
        string slide =
            $"the peak moves from {Numeral.Format(bamboo.ReferenceFrequency)} "
            + $"to {Numeral.Format(bamboo.TargetPeak.Frequency)} Hz";
        return variant switch
        {
            BambooVariant.Slid => slide,
            BambooVariant.Scaled =>
                $"{slide}, and is raised {Numeral.Format(bamboo.HeightRatio)} times{DescribeStep(bamboo)}",
            _ => $"{slide}, and its height goes from {Numeral.Format(bamboo.AmplificationPeak.Height)} "
                + $"to {Numeral.Format(bamboo.CappedHeight)}, by the {capName} cap",
        };
    }

    private static string DescribeStep(Bamboo bamboo)
    {
        const double LeastStepTold = 1.1;
        if (bamboo.RatioUnderPeak < LeastStepTold * bamboo.HeightRatio)
            return "";

        return $". Just under it the factor is {Numeral.Format(bamboo.RatioUnderPeak)}, "
            + "since the reference's H/V peaks at another frequency than its amplification";
    }

    private Figure BesideReference(Spectrum spectrum) =>
        SpectrumFigure.Of(
            $"{spectrum.Site}: amplification by bamboo {variantNumber}",
            "Amplification",
            SpectrumFigure.Curve(spectrum.Site, spectrum),
            SpectrumFigure.Curve($"Reference, {reference.Site}", reference, Mark.Dashed)
        );
}
