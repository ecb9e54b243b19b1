using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>Spectra, profiles and waveforms as the long tables that we write and read back. A column that no site has a value for is left out.</summary>
internal static class LongTables
{
    public static Table Of(Spectra spectra)
    {
        var rows = spectra
            .Sites.SelectMany(site =>
                site.Frequencies.Select(
                    (frequency, i) =>
                        (
                            Site: site,
                            Frequency: frequency,
                            Amplitude: site.Amplitudes[i],
                            Sd: site.Deviations?[i] ?? double.NaN
                        )
                )
            )
            .ToList();
        return new Table([
            new Column("site", rows.Select(row => row.Site.Site)),
            new Column("frequency_hz", rows.Select(row => row.Frequency)),
            new Column("amplitude", rows.Select(row => row.Amplitude)),
            .. Filled([
                new Column("sd_log10", rows.Select(row => row.Sd)),
                new Column("lower_95", rows.Select(row => row.Amplitude / Math.Pow(10, Band.Z95 * row.Sd))),
                new Column("upper_95", rows.Select(row => row.Amplitude * Math.Pow(10, Band.Z95 * row.Sd))),
                new Column(
                    "span",
                    rows.Select(row => row.Site.Span == SpectrumSpan.Unstated ? null : NameOf(row.Site.Span))
                ),
                .. Places([.. rows.Select(row => row.Site.Position)]),
            ]),
        ]);
    }

    /// <summary>A half-space has the thickness 0.</summary>
    public static Table Of(Profiles profiles)
    {
        var rows = profiles
            .Sites.SelectMany(site => site.Layers.Select((layer, i) => (Site: site, Layer: layer, Number: i + 1)))
            .ToList();
        return new Table([
            new Column("site", rows.Select(row => row.Site.Site)),
            new Column("thickness_m", rows.Select(row => row.Layer.IsHalfSpace ? 0 : row.Layer.Thickness)),
            new Column("vs", rows.Select(row => row.Layer.Vs)),
            new Column("density", rows.Select(row => row.Layer.Density ?? double.NaN)),
            .. Filled([
                new Column("damping", rows.Select(row => row.Layer.Damping ?? double.NaN)),
                new Column("n_value", rows.Select(row => row.Layer.NValue ?? double.NaN)),
                new Column("vp", rows.Select(row => row.Layer.Vp ?? double.NaN)),
                new Column("layer", rows.Select(row => row.Number)),
                .. Places([.. rows.Select(row => row.Site.Position)]),
            ]),
        ]);
    }

    public static Table Of(Waveform wave) =>
        new([
            new Column("time_s", wave.Samples.Select((_, i) => Math.Round(i * wave.Interval, 9))),
            new Column(wave.Unit is null ? wave.Component : $"{wave.Component} ({wave.Unit})", wave.Samples),
        ]);

    public static string NameOf(SpectrumSpan span) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{span}");

    private static Column[] Places(GeoPoint?[] positions) =>
        [
            new Column("lon", positions.Select(place => Math.Round(place?.Longitude ?? double.NaN, 9))),
            new Column("lat", positions.Select(place => Math.Round(place?.Latitude ?? double.NaN, 9))),
        ];

    private static IEnumerable<Column> Filled(Column[] columns) =>
        columns.Where(column => Enumerable.Range(0, column.Count).Any(row => column.Text(row) is not null));
}
