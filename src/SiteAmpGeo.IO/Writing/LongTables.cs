using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>
/// Spectra, profiles and waveforms as the long tables that we write and read back. A column that no site has a value
/// for is left out.
/// </summary>
internal static class LongTables
{
    private const int TimeDecimals = 9;

    public static Table Of(Spectra spectra)
    {
        List<SpectrumRow> rows = [];
        foreach (var spectrum in spectra.Sites)
        {
            for (int i = 0; i < spectrum.Frequencies.Length; i++)
                rows.Add(new SpectrumRow(spectrum, i));
        }

        Column[] always =
        [
            new("site", rows.Select(row => row.Spectrum.Site)),
            new("frequency_hz", rows.Select(row => row.Frequency)),
            new("amplitude", rows.Select(row => row.Amplitude)),
        ];
        Column[] optional =
        [
            new("sd_log10", rows.Select(row => row.LogDeviation)),
            new("lower_95", rows.Select(row => row.Amplitude / row.Factor95)),
            new("upper_95", rows.Select(row => row.Amplitude * row.Factor95)),
            new("span", rows.Select(row => row.SpanName)),
            .. Places([.. rows.Select(row => row.Spectrum.Position)]),
            new("sd_omits", rows.Select(row => row.Spectrum.OmittedError)),
        ];
        return new Table([.. always, .. optional.Where(HasAnyValue)]);
    }

    /// <summary>A half-space has the thickness 0.</summary>
    public static Table Of(Profiles profiles)
    {
        List<LayerRow> rows = [];
        foreach (var profile in profiles.Sites)
        {
            for (int i = 0; i < profile.Layers.Length; i++)
                rows.Add(new LayerRow(profile, profile.Layers[i], Number: i + 1));
        }

        Column[] always =
        [
            new("site", rows.Select(row => row.Profile.Site)),
            new("thickness_m", rows.Select(row => row.Layer.IsHalfSpace ? 0 : row.Layer.Thickness)),
            new("vs", rows.Select(row => row.Layer.Vs)),
            new("density", rows.Select(row => row.Layer.Density ?? double.NaN)),
        ];
        Column[] optional =
        [
            new("damping", rows.Select(row => row.Layer.Damping ?? double.NaN)),
            new("n_value", rows.Select(row => row.Layer.NValue ?? double.NaN)),
            new("vp", rows.Select(row => row.Layer.Vp ?? double.NaN)),
            new("layer", rows.Select(row => row.Number)),
            .. Places([.. rows.Select(row => row.Profile.Position)]),
        ];
        return new Table([.. always, .. optional.Where(HasAnyValue)]);
    }

    public static Table Of(Waveform wave)
    {
        var times = Enumerable.Range(0, wave.Samples.Length).Select(i => Math.Round(i * wave.Interval, TimeDecimals));
        string header = wave.Unit is null ? wave.Component : $"{wave.Component} ({wave.Unit})";
        return new Table([new Column("time_s", times), new Column(header, wave.Samples)]);
    }

    public static string NameOf(SpectrumSpan span) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{span}");

    private static Column[] Places(GeoPoint?[] positions) =>
        CsvWriter.PlaceColumns(
            positions.Select(place => place?.Longitude ?? double.NaN),
            positions.Select(place => place?.Latitude ?? double.NaN)
        );

    private static bool HasAnyValue(Column column) =>
        Enumerable.Range(0, column.Count).Any(row => column.Text(row) is not null);

    private readonly record struct SpectrumRow(Spectrum Spectrum, int Index)
    {
        public double Frequency => Spectrum.Frequencies[Index];

        public double Amplitude => Spectrum.Amplitudes[Index];

        public double LogDeviation => Spectrum.Deviations?[Index] ?? double.NaN;

        /// <summary>The 95 % interval reaches this factor to each side of the amplitude.</summary>
        public double Factor95 => Math.Pow(10, Band.Z95 * LogDeviation);

        public string? SpanName => Spectrum.Span == SpectrumSpan.Unstated ? null : NameOf(Spectrum.Span);
    }

    private readonly record struct LayerRow(Profile Profile, Layer Layer, int Number);
}
