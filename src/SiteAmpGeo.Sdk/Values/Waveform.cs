namespace SiteAmpGeo.Sdk;

/// <summary>One evenly sampled component.</summary>
public sealed record Waveform
{
    /// <param name="station">The station's code.</param>
    /// <param name="component">"NS", "EW" or "UD" where the direction is known.</param>
    /// <param name="interval">Seconds between samples.</param>
    /// <param name="samples">In <see cref="Unit"/>. NaN marks a gap.</param>
    public Waveform(string station, string component, double interval, IEnumerable<double> samples)
    {
        if (!(interval > 0 && double.IsFinite(interval)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(interval),
                interval,
                "The sampling interval must be positive."
            );
        }

        Station = station;
        Component = component;
        Interval = interval;
        Samples = [.. samples];
    }

    public string Station { get; init; }

    public string Component { get; init; }

    public double Interval { get; }

    public ImmutableArray<double> Samples { get; }

    /// <summary>Such as "cm/s2" or "counts".</summary>
    public string? Unit { get; init; }

    /// <summary>Tells a station's sensors apart, such as "surface" and "borehole".</summary>
    public string? Sensor { get; init; }

    /// <summary>Whether <see cref="Station"/> is only the file's name, since the header gives none.</summary>
    public bool IsNamedByFile { get; init; }

    /// <summary>The header's network code, such as "CI". Null if it is blank.</summary>
    public string? Network { get; init; }

    /// <summary>The header's location code, such as "00". Null if it is blank or "--".</summary>
    public string? Location { get; init; }

    /// <summary>The header's channel code, such as "HNZ". Null if it is blank.</summary>
    public string? Channel { get; init; }

    /// <summary>The direction of positive samples, in degrees clockwise from north, where it is stated.</summary>
    public double? Azimuth { get; init; }

    /// <summary>In degrees down from the horizontal, where it is stated. As in SEED, -90 is up.</summary>
    public double? Dip { get; init; }

    /// <summary>The time of the first sample.</summary>
    public DateTimeOffset? Start { get; init; }

    public GeoPoint? Position { get; init; }

    /// <summary>How messages name it: its file.</summary>
    public string Source { get; init; } = "the record";

    /// <summary>How many samples its file's header promises beyond those that are there.</summary>
    public long MissingSamples { get; init; }

    /// <summary>In seconds.</summary>
    public double Duration => Samples.Length * Interval;

    /// <summary>Null for microtremor.</summary>
    public Earthquake? Event { get; init; }
}
