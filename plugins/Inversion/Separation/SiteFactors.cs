using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// The paper's factors, ratios and correction functions as curves, put together from the separations at each
/// frequency. A curve that is nowhere known is left out.
/// </summary>
internal sealed class SiteFactors(RecordTable records, IReadOnlyList<Separation> solved)
{
    public Spectra Hsaf(TimeWindow window) =>
        OfStations((terms, station) => terms.Hsaf(window)[station], SpectrumSpan.SeismicBedrockToSurface);

    public Spectra Vsaf(TimeWindow window) => OfStations((terms, station) => terms.Vsaf(window)[station]);

    public Spectra Ehvr(TimeWindow window) => OfStations((terms, station) => terms.Ehvr(window)[station]);

    public Spectra WsrH() => OfStations((terms, station) => terms.WsrH(station));

    public Spectra WsrV() => OfStations((terms, station) => terms.WsrV(station));

    public Spectra Vacf(TimeWindow window)
    {
        var curve = Curve($"{window.Prefix}VACF", terms => new CorrectionFunction(terms, window).FromAll());
        return new Spectra(curve is null ? [] : [curve]);
    }

    public Spectra Sources()
    {
        var curves = records.Events.Select((name, quake) => Curve(name, terms => terms.Sources[quake]));
        return new Spectra(curves.OfType<Spectrum>());
    }

    private Spectra OfStations(Func<Separation, int, Term> termOf, SpectrumSpan span = SpectrumSpan.Other)
    {
        List<Spectrum> curves = [];
        foreach (var (station, name) in records.Stations.Index())
        {
            if (Curve(name, terms => termOf(terms, station)) is { } curve)
                curves.Add(curve with { Span = span, Position = records.Positions[station] });
        }

        return new Spectra(curves);
    }

    private Spectrum? Curve(string name, Func<Separation, Term> termOf)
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
        bool hasErrors = errors.Any(error => error >= 0);
        return new Spectrum(name, frequencies, amplitudes, hasErrors ? errors : null) { Span = SpectrumSpan.Other };
    }
}
