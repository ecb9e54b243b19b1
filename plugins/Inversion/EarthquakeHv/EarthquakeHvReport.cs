using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The warnings, table and figures of earthquake H/V.</summary>
internal static class EarthquakeHvReport
{
    private const int LeastEarthquakes = 3;

    public static void CheckSites(ILookup<string, CutRecord> sites, List<Spectrum> sEhvr, RunContext context)
    {
        BadInputException.ThrowIf(
            sEhvr.Count == 0,
            "min-snr",
            "No record rises above its noise at any frequency. Check the windows with window-spectra, or lower min-snr."
        );

        var lost = sites.Select(site => site.Key).Except(sEhvr.Select(curve => curve.Site));
        context.WarnOf(lost, "A site's records are all lost in noise, and it is left out");

        var rough = sites.Where(site => site.Count() < LeastEarthquakes).Select(site => site.Key);
        context.WarnOf(rough, "A site has under three earthquakes, so its H/V is rough");
    }

    public static void AddTo(
        Result result,
        ILookup<string, CutRecord> sites,
        List<Spectrum> sEhvr,
        List<Spectrum> wEhvr,
        RunContext context
    )
    {
        result.Tables["sites"] = PeakLayer(sites, sEhvr, context);
        result.Summary["sites"] = sEhvr.Count;
        foreach (var curve in sEhvr.Take(SpectrumFigure.MaxSites))
            result.Figures[$"hv_{curve.Site}"] = Draw(curve, wEhvr.Find(whole => whole.Site == curve.Site));
    }

    private static Table PeakLayer(ILookup<string, CutRecord> sites, List<Spectrum> sEhvr, RunContext context)
    {
        var peaks = sEhvr.ConvertAll(curve => HvCurve.Summit(curve, SpectrumShape.ValidBand));
        var hertz = new Quantity { Unit = "Hz" };
        Column[] columns =
        [
            new Column("records", sEhvr.Select(curve => sites[curve.Site].Count())),
            new Column("f0", peaks.Select(peak => peak?.Frequency ?? double.NaN)) { Quantity = hertz },
            new Column("peak", peaks.Select(peak => peak?.Height ?? double.NaN)),
        ];

        var layer = SiteNames.Layer([.. sEhvr.Select(curve => (curve.Site, curve.Position))], listed: null, context);
        return layer.With(columns).WithLegend(new Legend("Earthquake H/V peak frequency", "f0"));
    }

    private static Figure Draw(Spectrum sEhvr, Spectrum? wEhvr)
    {
        List<Series> series = [SpectrumFigure.Curve("S waves", sEhvr)];
        if (wEhvr is not null)
            series.Add(new Series("Whole duration", wEhvr.Frequencies, wEhvr.Amplitudes));
        return SpectrumFigure.Of($"{sEhvr.Site}: earthquake H/V", "H/V", [.. series]);
    }
}
