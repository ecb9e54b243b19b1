namespace SiteAmpGeo.Seismology;

/// <summary>The components that one sensor recorded of one earthquake, or in one stretch of microtremor.</summary>
/// <param name="Site">
/// The station, with the sensor after a hyphen unless it is at the surface: FKSH11-borehole.
/// </param>
/// <param name="EventId">The earthquake's name, or else the time at which the stretch began.</param>
/// <param name="Components">No two of one name.</param>
public sealed record Recording(string Site, string EventId, ImmutableArray<Waveform> Components)
{
    private const int LeastSharedSamples = 16;

    /// <summary>Aligning gives a warning if it keeps less than this share of the longest component.</summary>
    private const double LeastShareKept = 0.8;

    public Earthquake? Event { get; init; }

    public GeoPoint? Position { get; init; }

    /// <summary>The components that were clipped, by their names before any rotation.</summary>
    public ImmutableArray<string> Clipped { get; init; } = [];

    /// <summary>Its files lack samples.</summary>
    internal bool HasGaps { get; init; }

    public bool IsBorehole => Components[0].Sensor == "borehole";

    /// <summary>Names it and its files in a message.</summary>
    public string Label
    {
        get
        {
            string files = Words.Some([.. Components.Select(wave => wave.Source).Distinct()], 3);
            return $"{Site}, {EventId} ({files})";
        }
    }

    /// <summary>From the hypocentre, in km; NaN if a place is unknown.</summary>
    public double DistanceKm
    {
        get
        {
            if (Event?.Epicentre is not { } epicentre || Position is not { } site)
                return double.NaN;

            double epicentralKm = Sphere.Between(epicentre, site).Km;
            return double.Hypot(epicentralKm, Event.DepthKm ?? double.NaN);
        }
    }

    /// <summary>Those that it has of NS and EW, or else of H1 and H2.</summary>
    /// <exception cref="BadInputException">
    /// Its channels are numbered 1 to 3, and none is known to be vertical.
    /// </exception>
    public IReadOnlyList<Waveform> Horizontals
    {
        get
        {
            var oriented = FindAll("NS", "EW");
            if (oriented.Count > 0)
                return oriented;

            RequireKnownVertical();

            // A bare H stands in only where a numbered one is missing.
            return [.. FindAll("H1", "H2", "H").Take(2)];
        }
    }

    public Waveform? Find(string component) => Components.FirstOrDefault(wave => wave.Component == component);

    /// <summary>What it lacks of two horizontals and perhaps the vertical, in words; null if nothing.</summary>
    public string? Lacks(bool vertical) =>
        Horizontals switch
        {
            [{ Component: "NS" }] => "the EW component",
            [{ Component: "EW" }] => "the NS component",
            { Count: < 2 } => "two horizontal components",
            _ when vertical && Find("UD") is null => "the UD component",
            _ => null,
        };

    /// <summary>
    /// Some components over the time that they share, at the lowest of their rates and in one unit. Starts are matched
    /// to the nearest sample.
    /// </summary>
    /// <param name="waves">Of this recording.</param>
    /// <param name="unit">
    /// The unit wanted; by default that of the first, if it has one. Velocity is differentiated where acceleration is
    /// wanted, or is among the components.
    /// </param>
    /// <param name="context">Takes a warning if much is cut off.</param>
    public Aligned Align(IReadOnlyList<Waveform> waves, string? unit, RunContext context)
    {
        double interval = waves.Max(wave => wave.Interval);
        var start = waves.Max(wave => wave.Start);
        unit ??= CommonUnit(waves);
        var alike =
            Kinematics.KindOf(unit) == Kinematics.Acceleration ? waves.Select(Kinematics.AsAcceleration) : waves;
        var series = alike.Select(wave => SamplesFrom(wave, start, interval, unit)).ToList();

        int length = series.Min(samples => samples.Length);
        if (length < LeastSharedSamples)
        {
            throw new BadInputException(
                $"{Label}: its components share hardly any time. Check that they belong together."
            );
        }

        double sharedSeconds = length * interval;
        if (sharedSeconds < LeastShareKept * waves.Max(wave => wave.Duration))
        {
            context.Warn(
                $"{Label}: its components differ in length, "
                    + $"and only the {Numeral.Format(sharedSeconds)} s that they share are used."
            );
        }

        return new Aligned([.. series.Select(samples => samples[..length])], interval, start);
    }

    internal static string? CommonUnit(IReadOnlyList<Waveform> waves) =>
        (waves.FirstOrDefault(wave => Kinematics.KindOf(wave.Unit) == Kinematics.Acceleration) ?? waves[0]).Unit;

    /// <summary>Any of the channels 1, 2 and 3 may be the vertical: at some stations it is 1.</summary>
    private void RequireKnownVertical()
    {
        var third = Components.FirstOrDefault(wave => wave.Component is "3" or "H3" or [_, _, '3']);
        if (third is not null && Find("UD") is null)
        {
            throw new BadInputException(
                $"{Label} has channels numbered up to {third.Component}, and nothing says which is the vertical. "
                    + "Give responses: its StationXML, or a table with station, channel, azimuth and dip."
            );
        }
    }

    private List<Waveform> FindAll(params string[] components) => [.. components.Select(Find).OfType<Waveform>()];

    private static double[] SamplesFrom(Waveform wave, DateTimeOffset? start, double interval, string? unit)
    {
        double factor = FactorTo(unit, wave);
        double earlySeconds = (start - wave.Start)?.TotalSeconds ?? 0;
        int earlySamples = (int)Math.Round(earlySeconds / interval);
        return [.. Resampled(wave, interval).Skip(earlySamples).Select(value => value * factor)];
    }

    private static double FactorTo(string? unit, Waveform wave)
    {
        if (wave.Unit == unit)
            return 1;
        if (Units.Factor(wave.Unit, unit) is { } factor)
            return factor;

        if (wave.Unit is null)
        {
            throw new BadInputException(
                $"{wave.Source} does not say what unit it is in. Give --record-unit, such as g or cm/s2. "
                    + "If it is in counts, give responses; or gain too, as the counts for one of that unit."
            );
        }

        string needed = unit ?? "the unit of the other components";
        throw new BadInputException(
            $"{wave.Source} is in {wave.Unit}, but {needed} is needed. Give records of the same kind of motion, "
                + "or each one's gain and unit in responses or sites."
        );
    }

    /// <summary>Lowers the rate by cutting off the high frequencies, so that nothing is aliased.</summary>
    private static IEnumerable<double> Resampled(Waveform wave, double interval)
    {
        const double RoundingAllowance = 1e-6;
        int count = (int)(wave.Duration / interval + RoundingAllowance);
        if (wave.Interval == interval || count < 2)
            return wave.Samples;

        if (wave.Samples.Any(double.IsNaN))
        {
            throw new BadInputException(
                $"{wave.Source} has both gaps and another rate than its other components. Resample it first."
            );
        }

        int countAtOwnRate = (int)Math.Round(count * interval / wave.Interval);
        return new Fourier(wave.Samples, wave.Interval, countAtOwnRate).Inverse(count);
    }
}
