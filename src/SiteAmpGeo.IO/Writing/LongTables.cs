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
            new("span", rows.Select(row => NameIfStated(row.Spectrum.Span))),
            .. Places([.. rows.Select(row => row.Spectrum.Position)]),
            new("sd_omits", rows.Select(row => row.Spectrum.OmittedError)),
            new("time_window", rows.Select(row => NameIfStated(row.Spectrum.Window))),
            new("curve_kind", rows.Select(row => NameIfStated(row.Spectrum.Kind))),
            new("coverage_factor", rows.Select(row => row.CoverageFactor)),
            Labelled(rows.Select(row => row.Spectrum.IsLabelled)),
            new("period_s", rows.Select(row => row.Period)),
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

        bool hasEstimates = profiles.Sites.Any(profile => profile.HasEstimatedVs);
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
            Labelled(rows.Select(row => row.Profile.IsLabelled)),
            new("soil", rows.Select(row => row.Layer.Soil)),
            new("curve", rows.Select(row => row.Layer.Curve)),
            new("age", rows.Select(row => row.Layer.Age)),
            new("water_table_m", rows.Select(row => row.Profile.WaterDepth ?? double.NaN)),
            new("vs_source", rows.Select(row => hasEstimates ? NameOf(row.Layer.VsSource) : null)),
            new("vs_sd_log10", rows.Select(row => row.Layer.VsDeviation ?? double.NaN)),
        ];
        return new Table([.. always, .. optional.Where(HasAnyValue)]);
    }

    public static Table Of(Waveform wave)
    {
        var times = Enumerable.Range(0, wave.Samples.Length).Select(i => Math.Round(i * wave.Interval, TimeDecimals));
        string header = wave.Unit is null ? wave.Component : $"{wave.Component} ({wave.Unit})";
        return new Table([new Column("time_s", times), new Column(header, wave.Samples)]);
    }

    public static string NameOf<TLabel>(TLabel label)
        where TLabel : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName($"{label}");

    /// <summary>The first value of each such enum is Unstated.</summary>
    public static string? NameIfStated<TLabel>(TLabel label)
        where TLabel : struct, Enum => label.Equals(default(TLabel)) ? null : NameOf(label);

    private static Column Labelled(IEnumerable<bool> rows) =>
        new("labelled", rows.Select(isLabelled => isLabelled ? null : "no"));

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

        /// <summary>Only a response spectrum goes by period.</summary>
        public double Period => Spectrum.Kind == CurveKind.Response ? new Ordinate(Frequency).Period : double.NaN;

        public double Amplitude => Spectrum.Amplitudes[Index];

        public double LogDeviation => Spectrum.Deviations?[Index] ?? double.NaN;

        /// <summary>The 95 % interval reaches this factor to each side of the amplitude.</summary>
        public double Factor95 => Math.Pow(10, Spectrum.Reach95(Index));

        public double CoverageFactor => Spectrum.CoverageFactors?[Index] ?? double.NaN;
    }

    private readonly record struct LayerRow(Profile Profile, Layer Layer, int Number);
}
