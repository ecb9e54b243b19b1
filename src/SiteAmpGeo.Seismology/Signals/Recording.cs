namespace SiteAmpGeo.Seismology;

/// <summary>The components that one sensor recorded of one earthquake, or in one stretch of microtremor.</summary>
/// <param name="Site">The station, with the sensor after a hyphen unless it is at the surface: FKSH11-borehole.</param>
/// <param name="EventId">The earthquake's name, or else the time at which the stretch began.</param>
/// <param name="Components">No two of one name.</param>
public sealed record Recording(string Site, string EventId, ImmutableArray<Waveform> Components)
{
    public Earthquake? Event { get; init; }

    public GeoPoint? Position { get; init; }

    public bool IsBorehole => Components[0].Sensor == "borehole";

    /// <summary>Names it and its files in a message.</summary>
    public string Label =>
        $"{Site}, {EventId} ({Words.Some([.. Components.Select(wave => wave.Source).Distinct()], 3)})";

    /// <summary>From the hypocentre, in km; NaN if a place is unknown.</summary>
    public double DistanceKm =>
        (Event?.Epicentre, Position) is ({ } source, { } site)
            ? double.Hypot(Sphere.Between(source, site).Km, Event.DepthKm ?? double.NaN)
            : double.NaN;

    /// <summary>Those that it has of NS and EW, or else of H1 and H2.</summary>
    public IReadOnlyList<Waveform> Horizontals =>
        [
            .. (Find("NS") ?? Find("EW")) is null
                ? new[] { Find("H1"), Find("H2"), Find("H") }.OfType<Waveform>()
                : new[] { Find("NS"), Find("EW") }.OfType<Waveform>(),
        ];

    public Waveform? Find(string component) => Components.FirstOrDefault(wave => wave.Component == component);

    /// <summary>What it lacks of two horizontals and perhaps the vertical, in words; null if nothing.</summary>
    public string? Lacks(bool vertical) =>
        Horizontals.Count < 2
            ? (
                Horizontals is [{ Component: "NS" or "EW" } only]
                    ? (only.Component == "NS" ? "the EW component" : "the NS component")
                    : "two horizontal components"
            )
        : vertical && Find("UD") is null ? "the UD component"
        : null;

    /// <summary>
    /// Some components over the time that they share, at the lowest of their rates and in one unit. Starts are matched to the
    /// nearest sample.
    /// </summary>
    /// <param name="waves">Of this recording.</param>
    /// <param name="unit">The unit wanted; by default that of the first, if it has one.</param>
    /// <param name="context">Takes a warning if much is cut off.</param>
    public Aligned Align(IReadOnlyList<Waveform> waves, string? unit, RunContext context)
    {
        double interval = waves.Max(wave => wave.Interval);
        var start = waves.Max(wave => wave.Start);
        var series = waves
            .Select(wave =>
            {
                double factor =
                    wave.Unit == (unit ?? waves[0].Unit)
                        ? 1
                        : Units.Factor(wave.Unit, unit ?? waves[0].Unit)
                            ?? throw new BadInputException(
                                wave.Unit is null
                                    ? $"{wave.Source} does not say what unit it is in. Give --record-unit, such as g or cm/s2."
                                    : $"{wave.Source} is in {wave.Unit}, but {unit ?? waves[0].Unit ?? "the unit of the other components"} is needed. Give records of the same kind of motion."
                            );
                return Resampled(wave, interval)
                    .Skip((int)Math.Round((start - wave.Start)?.TotalSeconds / interval ?? 0))
                    .Select(value => value * factor)
                    .ToArray();
            })
            .ToList();

        int length = series.Min(samples => samples.Length);
        if (length < 16)
        {
            throw new BadInputException(
                $"{Label}: its components share hardly any time. Check that they belong together."
            );
        }

        if (length * interval < 0.8 * waves.Max(wave => wave.Duration))
        {
            context.Warn(
                $"{Label}: its components differ in length, and only the {Numeral.Format(length * interval)} s that they share are used."
            );
        }

        return new Aligned([.. series.Select(samples => samples[..length])], interval, start);
    }

    private static IEnumerable<double> Resampled(Waveform wave, double interval)
    {
        int count = (int)(wave.Duration / interval + 1e-6);
        return wave.Interval == interval || count < 2 ? wave.Samples
            : wave.Samples.Any(double.IsNaN)
                ? throw new BadInputException(
                    $"{wave.Source} has both gaps and another rate than its other components. Resample it first."
                )
            : new Fourier(wave.Samples, wave.Interval, (int)Math.Round(count * interval / wave.Interval)).Inverse(
                count
            );
    }
}

/// <param name="Series">Of equal length, in the order asked for.</param>
/// <param name="Interval">Seconds between samples.</param>
/// <param name="Start">The time of the first, if known.</param>
public sealed record Aligned(IReadOnlyList<double[]> Series, double Interval, DateTimeOffset? Start)
{
    public int Length => Series[0].Length;
}
