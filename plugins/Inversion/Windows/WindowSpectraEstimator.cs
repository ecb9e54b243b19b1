namespace SiteAmpGeo.Plugins.Inversion;

[Estimator(
    "window-spectra",
    "S-wave and whole-duration Fourier spectra of earthquake records, screened by noise, for the inversion.",
    Source = "Kawase, Ito and Nakano."
)]
[Output("s_horizontal", ValueKind.Table, "A row for each record, and a column for each frequency.")]
[Output("s_vertical", ValueKind.Table, "Likewise.")]
[Output("whole_horizontal", ValueKind.Table, "Likewise, from the S arrival to the end of the record.")]
[Output("whole_vertical", ValueKind.Table, "Likewise.")]
[Output("windows", ValueKind.Table, "Each record's arrivals. Once corrected, it serves as picks.")]
internal sealed class WindowSpectraEstimator : IEstimator<WindowOptions>
{
    public Result Run(WindowOptions options, RunContext context)
    {
        var result = new Result();
        var cuts = CutRecord.All(options, needVertical: false, result, context);
        foreach (
            var (kind, name) in new[] { "s_horizontal", "s_vertical", "whole_horizontal", "whole_vertical" }.Index()
        )
        {
            result.Tables[name] = new Table([
                new Column("event", cuts.Select(cut => cut.Recording.EventId)),
                new Column("station", cuts.Select(cut => cut.Recording.Site)),
                new Column("lon", cuts.Select(cut => Math.Round(cut.Recording.Position?.Longitude ?? double.NaN, 9))),
                new Column("lat", cuts.Select(cut => Math.Round(cut.Recording.Position?.Latitude ?? double.NaN, 9))),
                new Column("distance_km", cuts.Select(cut => cut.Recording.DistanceKm)),
                .. options.Frequencies.Values.Select(
                    (frequency, k) =>
                        new Column(
                            $"{frequency}Hz",
                            cuts.Select(cut =>
                                cut.Spectra[kind][k] is > 0 and var value ? Numeral.Round(value, 6) : double.NaN
                            )
                        )
                ),
            ]);
        }

        result.Summary["records"] = cuts.Count;
        return result;
    }
}
