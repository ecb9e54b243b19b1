namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// The paper's factors, ratios and correction functions as curves, put together from the separations at each
/// frequency. A curve that is nowhere known is left out.
/// </summary>
internal sealed class SiteFactors(RecordTable records, IReadOnlyList<Separation> solved)
{
    public Spectra Hsaf(TimeWindow window)
    {
        var curves = OfStations((terms, station) => terms.Hsaf(window)[station]);
        const SpectrumSpan Span = SpectrumSpan.SeismicBedrockToSurface;
        return new Spectra(curves.Select(curve => curve with { Span = Span, Window = window.Label }));
    }

    public Spectra Vsaf(TimeWindow window) =>
        Labelled(OfStations((terms, station) => terms.Vsaf(window)[station]), CurveKind.Vsaf, window.Label);

    public Spectra Ehvr(TimeWindow window) =>
        Labelled(OfStations((terms, station) => terms.Ehvr(window)[station]), CurveKind.Hv, window.Label);

    public Spectra WsrH() => Labelled(OfStations((terms, station) => terms.WsrH(station)), CurveKind.Wsr);

    public Spectra WsrV() => Labelled(OfStations((terms, station) => terms.WsrV(station)), CurveKind.Wsr);

    public Spectra WsrHv() => Labelled(OfStations((terms, station) => terms.WsrHv(station)), CurveKind.Wsr);

    public Spectra Vacf(TimeWindow window)
    {
        var curve = Curve($"{window.Prefix}VACF", terms => new CorrectionFunction(terms, window).FromAll());
        return Labelled(curve is null ? [] : [curve], CurveKind.Vacf, window.Label);
    }

    public Spectra Sources()
    {
        var curves = records.Events.Select((name, quake) => Curve(name, terms => terms.Sources[quake]));
        return Labelled(curves.OfType<Spectrum>(), CurveKind.Fourier, SpectrumWindow.SWaves);
    }

    /// <summary>For what is not a horizontal amplification.</summary>
    private static Spectra Labelled(
        IEnumerable<Spectrum> curves,
        CurveKind kind,
        SpectrumWindow window = SpectrumWindow.Unstated
    ) => new(curves.Select(curve => curve with { Span = SpectrumSpan.Other, Kind = kind, Window = window }));

    private List<Spectrum> OfStations(Func<Separation, int, LogEstimate> termOf)
    {
        List<Spectrum> curves = [];
        foreach (var (station, name) in records.Stations.Index())
        {
            if (Curve(name, terms => termOf(terms, station)) is { } curve)
                curves.Add(curve with { Position = records.Positions[station] });
        }

        return curves;
    }

    private Spectrum? Curve(string name, Func<Separation, LogEstimate> termOf)
    {
        var points = solved
            .Select(terms => (terms.Frequency, Term: termOf(terms)))
            .Where(point => !double.IsNaN(point.Term.Value))
            .ToList();
        if (points.Count == 0)
            return null;

        var frequencies = points.Select(point => point.Frequency);
        var amplitudes = points.Select(point => Math.Pow(10, point.Term.Value));
        var errors = points.Select(point => point.Term.Error);
        if (!errors.Any(error => error >= 0))
            return new Spectrum(name, frequencies, amplitudes);

        return new Spectrum(name, frequencies, amplitudes, errors)
        {
            CoverageFactors = [.. points.Select(point => point.Term.CoverageFactor)],
        };
    }
}
