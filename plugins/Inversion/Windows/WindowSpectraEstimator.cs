namespace SiteAmpGeo.Plugins.Inversion;

[Estimator(
    "window-spectra",
    "S-wave and whole-duration Fourier spectra of earthquake records, screened by noise, for the inversion.",
    Source = "Kawase, Ito and Nakano.",
    Title = "Window spectra",
    Task = EstimatorTask.Waveforms
)]
[Output("s_horizontal", ValueKind.Table, "A row for each record, and a column for each frequency.")]
[Output("s_vertical", ValueKind.Table, "Likewise.")]
[Output("whole_horizontal", ValueKind.Table, "Likewise, from the S arrival to the end of the record.")]
[Output("whole_vertical", ValueKind.Table, "Likewise.")]
[Output("windows", ValueKind.Table, "Each record's arrivals. Once corrected, it serves as picks.")]
[Output("left_out", ValueKind.Table, "If any record is left out: its arrivals, and the reason.")]
internal sealed class WindowSpectraEstimator : IEstimator<WindowOptions>
{
    private const int DegreeDecimals = 9;
    private const int AmplitudeDigits = 6;

    public Result Run(WindowOptions options, RunContext context)
    {
        var windows = RecordCutter.CutAll(options, needVertical: false, context);
        var cuts = windows.OfType<CutRecord>().ToList();
        if (options.SLength is null)
            WindowWarnings.OfFarRecords(cuts, context);

        var result = new Result();
        WindowReport.AddTo(result, windows, context);
        result.Tables["s_horizontal"] = Tabulate(cuts, SpectrumKind.SHorizontal, options.Frequencies);
        result.Tables["s_vertical"] = Tabulate(cuts, SpectrumKind.SVertical, options.Frequencies);
        result.Tables["whole_horizontal"] = Tabulate(cuts, SpectrumKind.WholeHorizontal, options.Frequencies);
        result.Tables["whole_vertical"] = Tabulate(cuts, SpectrumKind.WholeVertical, options.Frequencies);
        result.Summary["records"] = cuts.Count;
        return result;
    }

    private static Table Tabulate(List<CutRecord> cuts, SpectrumKind kind, Frequencies frequencies)
    {
        List<Column> columns =
        [
            new Column("event", cuts.Select(cut => cut.Recording.EventId)),
            new Column("station", cuts.Select(cut => cut.Recording.Site)),
            new Column("lon", cuts.Select(cut => RoundDegrees(cut.Recording.Position?.Longitude))),
            new Column("lat", cuts.Select(cut => RoundDegrees(cut.Recording.Position?.Latitude))),
            new Column("distance_km", cuts.Select(cut => cut.Recording.DistanceKm)),
        ];
        foreach (var (index, frequency) in frequencies.Values.Index())
            columns.Add(new Column($"{frequency}Hz", cuts.Select(cut => RoundAmplitude(cut.Spectra[kind][index]))));
        columns.Add(SpectrumKindColumn.Of(kind, cuts.Count));
        return new Table(columns);
    }

    private static double RoundDegrees(double? degrees) => Math.Round(degrees ?? double.NaN, DegreeDecimals);

    private static double RoundAmplitude(double amplitude) =>
        amplitude > 0 ? Numeral.Round(amplitude, AmplitudeDigits) : double.NaN;
}
