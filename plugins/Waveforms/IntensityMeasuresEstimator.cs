using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record IntensityMeasuresOptions : RecordOptions
{
    [Option("The periods of the 5% damped response, in seconds.", Min = 0.02, Max = 20)]
    public IReadOnlyList<double> Periods { get; init; } = [0.1, 0.3, 1, 3];
}

[Estimator(
    "intensity-measures",
    "PGA, PGV, response spectra, JMA intensity and PSI of records, as a flatfile.",
    Source = "Fujikawa and Sugito (2011), section 2; JMA's instrumental intensity."
)]
[Output(
    "flatfile",
    ValueKind.Table,
    "A row for each recording at the surface, for region-sector. Motion is in cm/s2 and cm/s."
)]
[Output("borehole", ValueKind.Table, "The same for sensors in boreholes.")]
internal sealed class IntensityMeasuresEstimator : IEstimator<IntensityMeasuresOptions>
{
    public Result Run(IntensityMeasuresOptions options, RunContext context)
    {
        double[] periods = [.. options.Periods.Distinct().Order()];
        var recordings = options.Group(context).Whole(vertical: false, context);
        var measured = context.Map(recordings, recording =>
            (Recording: recording, Values: Measure(recording, periods, context))
        );
        context.WarnOf(
            recordings.Where(recording => recording.Find("UD") is null).Select(recording => recording.Site).Distinct(),
            "A recording has no UD component, and so no JMA intensity"
        );
        if (recordings.Any(recording => recording.Event is { Magnitude: not null, IsMomentMagnitude: false }))
        {
            context.Warn(
                "The column mw holds the magnitude in the records' headers, which in Japan is JMA's and not Mw. To replace it, give events with a column mw."
            );
        }

        var result = new Result
        {
            Summary = { ["recordings"] = recordings.Count },
            Notes = { $"Measured {Words.Count(recordings.Count, "recording")}." },
        };
        foreach (var part in measured.GroupBy(row => row.Recording.IsBorehole).OrderBy(group => !group.Key))
            result.Tables[part.Key ? "borehole" : "flatfile"] = Flatfile([.. part], options.Sites, context);
        foreach (var (name, value) in measured.Length == 1 ? measured[0].Values : [])
            result.Summary[name] = value;
        return result;
    }

    /// <summary>Peaks are those of the vector in the horizontal plane.</summary>
    private static List<(string Name, double Value)> Measure(Recording recording, double[] periods, RunContext context)
    {
        var level = recording.Align(recording.Horizontals, "cm/s2", context);
        var waves = level.Series.Select(samples => new Accelerogram(samples, level.Interval, periods[^1])).ToList();
        double Peak(Func<Accelerogram, double[]> series) => Accelerogram.PeakOf([.. waves.Select(series)]);
        double intensity =
            recording.Find("UD") is { } vertical
            && recording.Align([.. recording.Horizontals, vertical], "cm/s2", context) is var all
                ? Accelerogram.JmaIntensity(all.Series, all.Interval)
                : double.NaN;
        if (periods[0] < 2.5 * level.Interval)
        {
            context.Warn(
                $"Some records are sampled at {Numeral.Format(1 / level.Interval)} Hz, too slowly for the response at {periods[0]} s, which comes out too low."
            );
        }

        return
        [
            ("pga", Peak(wave => wave.Acceleration)),
            ("pgv", Peak(wave => wave.Velocity)),
            .. periods.Select(period => ($"{Seismology.Measure.Sa(period)}", Peak(wave => wave.Response(period)))),
            ("jma_intensity", Accelerogram.Reported(intensity)),
            ("jma_unrounded", intensity),
            ("psi", double.Hypot(waves[0].Psi, waves[1].Psi)),
            ("psi_larger", waves.Max(wave => wave.Psi)),
        ];
    }

    private static Table Flatfile(
        List<(Recording Recording, List<(string Name, double Value)> Values)> rows,
        Table? sites,
        RunContext context
    )
    {
        var quakes = rows.ConvertAll(row => row.Recording.Event);
        var listed = Enumerable.Range(0, sites?.RowCount ?? 0).ToLookup(row => Words.Key(sites!.NameOf(row)));
        var soil = new[] { "avs30", "vs30", "sn" }
            .Select(name => sites?.Find(name))
            .OfType<Column>()
            .Select(column =>
            {
                var values = sites!.Numbers(column.Name);
                return new Column(
                    column.Name,
                    rows.Select(row =>
                        listed[Words.Key(row.Recording.Site)].Select(found => values[found]).FirstOrDefault(double.NaN)
                    )
                );
            });
        return new Table([
            new Column("event", rows.Select(row => row.Recording.EventId)),
            new Column("mw", quakes.Select(quake => quake?.Magnitude ?? double.NaN)),
            new Column(
                "is_mw",
                quakes.Select(quake =>
                    quake?.Magnitude is null ? null
                    : quake.IsMomentMagnitude ? "yes"
                    : "no"
                )
            ),
            new Column("event_lon", quakes.Select(quake => quake?.Epicentre?.Longitude ?? double.NaN)),
            new Column("event_lat", quakes.Select(quake => quake?.Epicentre?.Latitude ?? double.NaN)),
            new Column("depth_km", quakes.Select(quake => quake?.DepthKm ?? double.NaN)),
            new Column("station", rows.Select(row => row.Recording.Site)),
            .. soil,
            .. rows.SelectMany(row => row.Values)
                .GroupBy(value => value.Name, value => value.Value)
                .Select(column => new Column(column.Key, column)
                {
                    Quantity = Seismology.Measure.TryParse(column.Key, null, out var measure)
                        ? measure.Quantity
                        : Quantity.Unstated,
                }),
        ]).Placed(rows.Select(row => row.Recording.Position), context.Frame).WithLegend(new Legend("PGA", "pga"));
    }
}
