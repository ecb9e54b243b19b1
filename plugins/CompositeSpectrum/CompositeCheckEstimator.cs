using System.Numerics;
using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeCheckOptions : CompositeOptions
{
    [Option("Earthquake records at the surface.")]
    public required Records Records { get; init; }

    [Option("Each station's ground, down to seismic bedrock.")]
    public required Profiles Profiles { get; init; }

    [Option("The stations' composite parameters, matched by name, and perhaps their places.")]
    public required Table Sites { get; init; }

    [Option(
        "A catalogue (event, time, mw, lon, lat, depth_km), which may also have m0_dyne_cm, short_period_level, fc_hz and fmax_hz."
    )]
    public Table? Events { get; init; }

    [Option("Records whose three-component peak is under this are too noisy.", Min = 0, Unit = "cm/s2")]
    public double MinPga { get; init; } = 5;

    [Option("From this peak up, the ground is no longer linear.", Positive = true, Unit = "cm/s2")]
    public double MaxPga { get; init; } = 200;
}

[Estimator(
    "composite-check",
    "Test the composite factors against records, taken down to bedrock through each station's ground.",
    Source = "Nishikawa and Miyajima (2015), section 3."
)]
[Output("records", ValueKind.Table, "The observed and computed factors of each record.")]
[Output("events", ValueKind.Table, "The root mean square of their log ratio, for each earthquake.")]
internal sealed class CompositeCheckEstimator : IEstimator<CompositeCheckOptions>
{
    public Result Run(CompositeCheckOptions options, RunContext context)
    {
        var (logs, composites) = (options.Profiles.ByName(), Composite.Read(options.Sites));
        var fits = SiteNames.Index(Enumerable.Range(0, composites.Length), options.Sites.NameOf, options.Sites.Source);
        var known = RecordSet
            .Group(options.Records, context, options.Sites, options.Events)
            .Where(recording => !recording.IsBorehole)
            .Whole(vertical: false, context)
            .ToLookup(recording =>
                logs.ContainsKey(Words.Key(recording.Site)) && fits.ContainsKey(Words.Key(recording.Site))
            );
        context.WarnOf(
            known[false].Select(recording => recording.Site).Distinct(),
            "A station has no profile or no composite parameters, and is left out"
        );
        context.WarnOf(
            known[true]
                .Select(recording => recording.Site)
                .Distinct()
                .Where(site => logs[Words.Key(site)].Layers[^1].Vs < GroundRules.SeismicBedrockVs),
            "A profile ends above seismic bedrock, so its factors are from its last layer"
        );
        context.WarnOf(
            known[true]
                .Select(recording => recording.Site)
                .Distinct()
                .Where(site => logs[Words.Key(site)].Layers.Any(layer => layer.Density is null)),
            $"A missing density is taken as {GroundRules.DensityRule}"
        );

        var all = context.Map([.. known[true]], recording =>
        {
            var motion = recording.Align(
                [.. recording.Horizontals, .. new[] { recording.Find("UD") }.OfType<Waveform>()],
                "cm/s2",
                context
            );
            double pga = Accelerogram.PeakOf([.. motion.Series.Select(samples => Fourier.Tapered(samples, 0))]);
            if (pga < options.MinPga || pga >= options.MaxPga)
                return null;
            BadInputException.ThrowIf(
                options.Path.Q0 is not null && !(recording.DistanceKm > 0),
                "q0",
                $"{recording.Label} has no distance to its source, which the path term needs. Give events, and places in sites."
            );
            var (column, site, source) = (
                new SoilColumn(GroundRules.Complete(logs[Words.Key(recording.Site)]).Profile),
                composites[fits[Words.Key(recording.Site)]],
                SourceOf(recording, options.Events, context)
            );
            return new Row(
                recording,
                pga,
                [
                    .. new[] { false, true }.Select(velocity =>
                        (
                            Observed(motion, column, velocity),
                            Math.Sqrt(options.Parts(site, source, velocity, recording.DistanceKm).Sum())
                        )
                    ),
                ]
            );
        });
        var rows = all.OfType<Row>().ToList();
        BadInputException.ThrowIf(
            rows.Count == 0,
            "records",
            all.Length == 0
                ? $"No station of the records is in both {options.Profiles.Source} and {options.Sites.Source}. Give them the same names."
                : $"None of the {Words.Count(all.Length, "record")} peaks from {options.MinPga} to {options.MaxPga} gal. Check their unit, or change min-pga and max-pga."
        );
        return Report(rows, all.Length - rows.Count);
    }

    /// <summary>The larger horizontal peak at the surface, over that on the bedrock's outcrop. Both pass 0.1 to 20 Hz, with cosine tapers from 0.05 Hz and to 25.</summary>
    private static double Observed(Aligned motion, SoilColumn column, bool velocity)
    {
        static double Ramp(double share) => (1 - double.CosPi(Math.Clamp(share, 0, 1))) / 2;
        var surface = motion
            .Series.Take(2)
            .Select(samples =>
                Fourier
                    .Padded(Fourier.Tapered(samples, 1 / motion.Interval), motion.Interval, 40)
                    .Map(
                        (f, value) =>
                            f is < 0.05 or > 25
                                ? 0
                                : value
                                    * Ramp(f / 0.05 - 1)
                                    * Ramp((25 - f) / 5)
                                    / (velocity ? new Complex(0, 2 * Math.PI * f) : 1)
                    )
            )
            .ToList();
        return surface.Max(wave => Accelerogram.PeakOf(wave.Inverse()))
            / surface.Max(wave =>
                Accelerogram.PeakOf(wave.Map((f, value) => value == 0 ? 0 : value / column.Transfer(f)).Inverse())
            );
    }

    private static SourceSpectrum SourceOf(Recording recording, Table? events, RunContext context)
    {
        var names = events?.FindAny("event", "event_id", "id");
        int row = Enumerable.Range(0, names?.Count ?? 0).FirstOrDefault(i => names!.Text(i) == recording.EventId, -1);
        double? Given(string name) =>
            row >= 0 && events!.Find(name) is not null && events.Numbers(name)[row] is > 0 and var value ? value : null;
        if (recording.Event is { IsMomentMagnitude: false } && (Given("m0") ?? Given("fc")) is null)
        {
            context.Warn(
                "A magnitude that is not known to be Mw, such as a record header's, is taken as Mw. To replace it, give events with a column mw."
            );
        }

        return SourceSpectrum.Of(
            recording.Event?.Magnitude,
            Given("m0"),
            Given("short_period_level"),
            Given("fc"),
            Given("fmax")
        )
            ?? throw new BadInputException($"{recording.Label} has no magnitude. Give a catalogue as events.")
            {
                Option = "events",
            };
    }

    private static Result Report(List<Row> rows, int screened)
    {
        string[] names = ["pga", "pgv"];
        static double Rms(IEnumerable<Row> some, int i) =>
            Descriptive.RootMeanSquare(
                some.Select(row => Math.Log10(row.Factors[i].Observed / row.Factors[i].Computed))
            );
        var events = rows.GroupBy(row => row.Recording.EventId).ToList();
        var result = new Result
        {
            Summary =
            {
                ["records"] = rows.Count,
                ["rms_pga"] = Rms(rows, 0),
                ["rms_pgv"] = Rms(rows, 1),
            },
        };
        result.Tables["records"] = new Table([
            new Column("event", rows.Select(row => row.Recording.EventId)),
            new Column("station", rows.Select(row => row.Recording.Site)),
            new Column("distance_km", rows.Select(row => row.Recording.DistanceKm)),
            new Column("surface_pga", rows.Select(row => row.Pga)),
            .. names.SelectMany(
                (name, i) =>
                    new Column[]
                    {
                        new($"observed_{name}", rows.Select(row => row.Factors[i].Observed)),
                        new($"computed_{name}", rows.Select(row => row.Factors[i].Computed)),
                    }
            ),
        ]);
        result.Tables["events"] = new Table([
            new Column("event", events.Select(quake => quake.Key)),
            new Column("records", events.Select(quake => quake.Count())),
            .. names.Select((name, i) => new Column($"rms_{name}", events.Select(quake => Rms(quake, i)))),
        ]);
        result.Notes.Add(
            $"On {Words.Count(rows.Count, "record")}, the log10 RMS of observed over computed is {Rms(rows, 0):0.000} for PGA and {Rms(rows, 1):0.000} for PGV. {screened:N0} more were too weak or too strong."
        );
        double[] ends =
        [
            rows.SelectMany(row => row.Factors).Min(pair => Math.Min(pair.Observed, pair.Computed)),
            rows.SelectMany(row => row.Factors).Max(pair => Math.Max(pair.Observed, pair.Computed)),
        ];
        result.Figures["factors"] = new Figure(
            "Observed and computed factors",
            new FigureAxis("Computed", Scale.Log10),
            new FigureAxis("Observed", Scale.Log10),
            [
                .. names.Select(
                    (name, i) =>
                        new Series(
                            name.ToUpperInvariant(),
                            [.. rows.Select(row => row.Factors[i].Computed)],
                            [.. rows.Select(row => row.Factors[i].Observed)],
                            Mark.Dots
                        )
                ),
                new Series("Perfect agreement", ends, ends, Mark.Dashed),
            ]
        );
        return result;
    }

    private sealed record Row(Recording Recording, double Pga, (double Observed, double Computed)[] Factors);
}
