using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>One record's S-wave and whole-duration spectra. A frequency that is lost in noise is NaN.</summary>
/// <param name="Recording">The record.</param>
/// <param name="Arrivals">Where its windows start.</param>
/// <param name="SLength">In seconds.</param>
/// <param name="NoiseLength">The seconds before P that were taken as noise; 0 if there were too few to screen by.</param>
/// <param name="Spectra">By <see cref="Kind"/>. The horizontal is the root mean square of the two.</param>
internal sealed record CutRecord(
    Recording Recording,
    Arrivals Arrivals,
    double SLength,
    double NoiseLength,
    double[][] Spectra
)
{
    /// <summary>In seconds. A window's tapers lie outside it.</summary>
    private const double Taper = 0.5,
        LeastNoise = 2;

    /// <summary>Cuts every recording that can be cut, and adds the table and figures that show how.</summary>
    public static List<CutRecord> All(WindowOptions options, bool needVertical, Result result, RunContext context)
    {
        var recordings = options.Group(context).Whole(needVertical, context);
        var smoother = new SpectralSmoother(options.Smoothing, options.Bandwidth, options.Frequencies.Values);
        var picks = options.Picks is not { } table
            ? []
            : SiteNames.Index(
                Enumerable.Range(0, table.RowCount),
                row => $"{table.NameOf(row)} {table["event"].Text(row)}",
                table.Source
            );
        string? unit = recordings.Any(recording => Units.Factor(recording.Components[0].Unit, "cm/s2") is not null)
            ? "cm/s2"
            : recordings[0].Components[0].Unit;
        var cuts = context.Map(recordings, recording =>
            Cut(
                recording,
                recording.Align(
                    [.. recording.Horizontals, .. new[] { recording.Find("UD") }.OfType<Waveform>()],
                    unit,
                    context
                ),
                picks.GetValueOrDefault(Words.Key($"{recording.Site} {recording.EventId}"), -1),
                options,
                smoother
            )
        );

        IEnumerable<string> Where(Func<Recording, CutRecord?, bool> test) =>
            recordings
                .Zip(cuts)
                .Where(pair => test(pair.First, pair.Second))
                .Select(pair => $"{pair.First.Site} {pair.First.EventId}");
        void Warn(IEnumerable<string> names, string what)
        {
            if (names.ToList() is [_, ..] some)
                context.Warn($"{Words.Count(some.Count, "record")} {what}: {Words.Some(some, 5)}.");
        }

        var kept = cuts.OfType<CutRecord>().ToList();
        BadInputException.ThrowIf(
            kept.Count == 0,
            "picks",
            $"{recordings[0].Label} ends before its S window does, and so does every other record. Check the picks, or give a shorter s-length."
        );
        Warn(Where((_, cut) => cut is null), "left out for ending before the S window does");
        Warn(
            Where((_, cut) => cut?.NoiseLength == 0 && options.MinSnr > 0),
            $"not screened by noise, for having under {LeastNoise} s before the P wave"
        );
        Warn(
            Where((_, cut) => cut?.Arrivals.Strongest > cut?.Arrivals.S + 2 * cut?.SLength),
            "strongest long after the estimated S window. Check their figures"
        );
        Warn(
            Where((recording, _) => options.SLength is null && recording.Event?.Magnitude is null),
            "given an S window of 10 s, for having no magnitude"
        );
        if (kept.Count(cut => cut.Arrivals.IsPicked) < picks.Count)
        {
            context.Warn(
                $"{options.Picks!.Source}: {picks.Count - kept.Count(cut => cut.Arrivals.IsPicked):N0} rows gave no S arrival to any record. list-records shows the names of sites and events."
            );
        }

        result.Notes.Add(
            $"Cut {Words.Count(kept.Count, "record")}. S arrivals were estimated for {kept.Count(cut => !cut.Arrivals.IsPicked):N0}: look at the figures, and give picks where they are off."
        );
        result.Tables["windows"] = new Table([
            new Column("event", kept.Select(cut => cut.Recording.EventId)),
            new Column("station", kept.Select(cut => cut.Recording.Site)),
            new Column("p_seconds", kept.Select(cut => Math.Round(cut.Arrivals.P, 4))),
            new Column("s_seconds", kept.Select(cut => Math.Round(cut.Arrivals.S, 4))),
            new Column("picked", kept.Select(cut => cut.Arrivals.IsPicked ? "yes" : "no")),
            new Column("s_length", kept.Select(cut => cut.SLength)),
            new Column("noise_length", kept.Select(cut => Math.Round(cut.NoiseLength, 4))),
            new Column(
                "share_above_noise",
                kept.Select(cut => cut.Spectra[0].Average(value => double.IsNaN(value) ? 0.0 : 1))
            ),
        ]);
        foreach (var cut in kept.Take(SpectrumFigure.MaxSites))
            result.Figures[$"window_{cut.Recording.Site}_{cut.Recording.EventId}"] = cut.Draw(context);
        return kept;
    }

    private static CutRecord? Cut(
        Recording recording,
        Aligned motion,
        int pick,
        WindowOptions options,
        SpectralSmoother smoother
    )
    {
        double? Picked(string phase)
        {
            var table = options.Picks;
            double seconds =
                pick < 0 ? double.NaN
                : table!.Find($"{phase}_seconds") is not null ? table.Numbers($"{phase}_seconds")[pick]
                : table.Find($"{phase}_time") is { } times && !Numeral.IsMissing(times.Text(pick))
                    ? (RecordSet.TimeIn(table, times, pick) - motion.Start)?.TotalSeconds ?? -1
                : double.NaN;
            return double.IsNaN(seconds) ? null
                : seconds >= 0 && seconds < motion.Length * motion.Interval ? seconds
                : throw table!.Fault(
                    pick,
                    $"the {phase.ToUpperInvariant()} arrival is outside {recording.Label}. Correct it, and check its time zone."
                );
        }

        var arrivals = Arrivals.Estimate(motion, recording.DistanceKm, Picked("s"));
        arrivals = arrivals with { P = Math.Min(Picked("p") ?? arrivals.P, arrivals.S) };
        double length =
                options.SLength
                ?? recording.Event?.Magnitude switch
                {
                    <= 6 => 5,
                    > 7 => 15,
                    _ => 10,
                },
            end = motion.Length * motion.Interval;
        double quiet = arrivals.P - 2 * Taper >= LeastNoise ? arrivals.P - 2 * Taper : 0;
        if (arrivals.S + length > end)
            return null;

        double[] Spectrum(int component, double from, double to)
        {
            int first = (int)Math.Max(0, (from - Taper) / motion.Interval),
                last = (int)Math.Min(motion.Length, (to + Taper) / motion.Interval);
            return smoother.Of(motion.Series[component].AsSpan(first..last), motion.Interval, Taper);
        }

        double[] Of(bool vertical, double from, double to) =>
            !vertical ? [.. Spectrum(0, from, to).Zip(Spectrum(1, from, to), (a, b) => Math.Sqrt((a * a + b * b) / 2))]
            : motion.Series.Count > 2 ? Spectrum(2, from, to)
            : [.. smoother.Frequencies.Select(_ => double.NaN)];

        // The amplitude of steady noise grows as the root of a window's length.
        double[][] noise =
        [
            .. new[] { false, true }.Select(vertical =>
                quiet > 0 ? Of(vertical, Taper, Taper + quiet) : new double[smoother.Frequencies.Length]
            ),
        ];
        double[] Screened(bool vertical, double seconds) =>
            [
                .. Of(vertical, arrivals.S, arrivals.S + seconds)
                    .Zip(noise[vertical ? 1 : 0], (signal, floor) =>
                        signal > 0 && (quiet == 0 || signal >= options.MinSnr * floor * Math.Sqrt(seconds / quiet))
                            ? signal
                            : double.NaN
                    ),
            ];
        return new CutRecord(
            recording,
            arrivals,
            length,
            quiet,
            [
                Screened(false, length),
                Screened(true, length),
                Screened(false, end - arrivals.S),
                Screened(true, end - arrivals.S),
            ]
        );
    }

    /// <summary>Of each run of samples only the highest and lowest are drawn, which looks the same.</summary>
    private Figure Draw(RunContext context)
    {
        var motion = Recording.Align(
            [.. Recording.Horizontals, .. new[] { Recording.Find("UD") }.OfType<Waveform>()],
            null,
            context
        );
        var points = Fourier
            .Tapered(motion.Series[0], 0)
            .Index()
            .Chunk(motion.Length / 600 + 1)
            .SelectMany(run => new[] { run.MinBy(p => p.Item), run.MaxBy(p => p.Item) }.Order())
            .ToList();
        double top = points.Max(point => Math.Abs(point.Item)),
            s = Arrivals.S;
        return new Figure(
            $"{Recording.Site}, {Recording.EventId}: the windows",
            new FigureAxis("Time (s)"),
            new FigureAxis(Recording.Horizontals[0].Unit ?? "Counts"),
            [
                new Series(
                    Recording.Horizontals[0].Component,
                    [.. points.Select(point => point.Index * motion.Interval)],
                    [.. points.Select(point => point.Item)]
                ),
                new Series(
                    $"S window, {(Arrivals.IsPicked ? "picked" : "estimated")}",
                    [s, s, s + SLength, s + SLength, s],
                    [-top, top, top, -top, -top]
                ),
                new Series("P arrival", [Arrivals.P, Arrivals.P], [-top, top], Mark.Dashed),
            ]
        );
    }
}
