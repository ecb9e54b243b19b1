namespace SiteAmpGeo.IO;

/// <summary>
/// Binary SAC, versions 6 and 7: 70 floats, 40 integers, 192 characters and the samples. Its word on the unit is seldom
/// true, and is not taken, but it is named where the user says otherwise.
/// </summary>
internal static class Sac
{
    private const int WordBytes = 4;

    // The offsets of the header's fields, from their numbers as words, with their names in the SAC manual.
    private const int Interval = 0 * WordBytes; // DELTA
    private const int BeginSeconds = 5 * WordBytes; // B
    private const int OriginSeconds = 7 * WordBytes; // O
    private const int StationLatitude = 31 * WordBytes; // STLA
    private const int StationLongitude = 32 * WordBytes; // STLO
    private const int EventLatitude = 35 * WordBytes; // EVLA
    private const int EventLongitude = 36 * WordBytes; // EVLO
    private const int EventDepth = 38 * WordBytes; // EVDP
    private const int Magnitude = 39 * WordBytes; // MAG
    private const int Azimuth = 57 * WordBytes; // CMPAZ
    private const int AngleFromVertical = 58 * WordBytes; // CMPINC
    private const int Year = 70 * WordBytes; // NZYEAR
    private const int DayOfYear = 71 * WordBytes; // NZJDAY
    private const int Hour = 72 * WordBytes; // NZHOUR
    private const int Minute = 73 * WordBytes; // NZMIN
    private const int Second = 74 * WordBytes; // NZSEC
    private const int Millisecond = 75 * WordBytes; // NZMSEC
    private const int HeaderVersion = 76 * WordBytes; // NVHDR
    private const int SampleCount = 79 * WordBytes; // NPTS
    private const int FileType = 85 * WordBytes; // IFTYPE
    private const int Quantity = 86 * WordBytes; // IDEP
    private const int IsEvenlySpaced = 105 * WordBytes; // LEVEN
    private const int StationName = 110 * WordBytes; // KSTNM
    private const int LocationName = 116 * WordBytes; // KHOLE
    private const int ChannelName = 150 * WordBytes; // KCMPNM
    private const int NetworkName = 152 * WordBytes; // KNETWK
    private const int FirstSample = 158 * WordBytes;

    private const int NameLength = 8;
    private const int Unset = -12345;
    private const string UnsetName = "-12345";

    /// <summary>The file type ITIME.</summary>
    private const int TimeSeries = 1;

    // The quantities IDISP, IVEL and IACC.
    private const int Displacement = 6;
    private const int Velocity = 7;
    private const int Acceleration = 8;

    /// <summary>No earthquake is deeper, so a larger depth is from the time when SAC's were in metres.</summary>
    private const double DeepestKm = 800;

    private const double LongestOffsetSeconds = 1e9;

    public static bool Recognizes(ReadOnlySpan<byte> start) =>
        HasKnownVersion(start, bigEndian: true) || HasKnownVersion(start, bigEndian: false);

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        byte[] bytes = TextFile.Bytes(file.Path, Limits.RecordBytes);
        var sac = new ByteView(bytes, bigEndian: HasKnownVersion(bytes, bigEndian: true));
        RequireWholeTimeSeries(sac, file.Path);
        double rateHz = 1 / (Float(sac, Interval) ?? double.NaN);
        if (HeaderValues.IsTooSlow(rateHz))
            return [];

        WarnOfOtherQuantity(sac, file.Path, options);
        string? station = Name(sac, StationName);
        string? location = Name(sac, LocationName);
        string? channel = Name(sac, ChannelName);

        // A direction in the header outranks the channel's name.
        var (namedComponent, sensor) = ChannelNames.Identify(channel ?? sac.Text(ChannelName, NameLength), location);
        var (azimuth, dip) = ReadDirection(sac, namedComponent, file.Path, options);
        string component = ComponentByDirection(azimuth, dip) ?? namedComponent;

        double interval = HeaderValues.IntervalOf(rateHz, file.Path);
        var wave = new Waveform(station ?? file.Stem, component, interval, ReadSamples(sac))
        {
            IsNamedByFile = station is null,
            Network = Name(sac, NetworkName),
            Location = location,
            Channel = channel,
            Azimuth = azimuth is { } degrees ? HeaderValues.AzimuthOf(degrees) : null,
            Dip = dip,
            Sensor = sensor,
            Start = Time(sac, BeginSeconds),
            Position = HeaderValues.PointOf(Float(sac, StationLongitude), Float(sac, StationLatitude)),
            Event = ReadEvent(sac),
        };
        return [wave];
    }

    private static bool HasKnownVersion(ReadOnlySpan<byte> start, bool bigEndian) =>
        start.Length >= HeaderVersion + WordBytes && new ByteView(start, bigEndian).Int(HeaderVersion) is 6 or 7;

    private static void RequireWholeTimeSeries(ByteView sac, string path)
    {
        int samplesPresent = (sac.Length - FirstSample) / WordBytes;
        if (sac.Length < FirstSample || sac.Int(SampleCount) < 0 || sac.Int(SampleCount) > samplesPresent)
        {
            throw new BadInputException(
                $"{path} has fewer samples than its SAC header says. It was cut short; copy it again."
            );
        }

        if (sac.Int(FileType) is not (TimeSeries or Unset) || sac.Int(IsEvenlySpaced) == 0)
            throw new BadInputException($"{path} is not an evenly sampled time series. Convert it to one in SAC.");
    }

    private static double[] ReadSamples(ByteView sac)
    {
        var samples = new double[sac.Int(SampleCount)];
        for (int i = 0; i < samples.Length; i++)
        {
            float sample = sac.Float(FirstSample + WordBytes * i);
            samples[i] = float.IsFinite(sample) ? sample : double.NaN;
        }

        return samples;
    }

    /// <summary>Some programs leave CMPINC at 0 or write SEED's dip there, which makes horizontals vertical.</summary>
    private static (double? Azimuth, double? Dip) ReadDirection(
        ByteView sac,
        string named,
        string path,
        ReadOptions options
    )
    {
        double? fromVertical = FiniteFloat(sac, AngleFromVertical);
        if (fromVertical == 0 && named is ChannelNames.NorthSouth or ChannelNames.EastWest)
        {
            options.Warn(
                $"{path}: its channel is named as {named}, but CMPINC = 0 says that it is vertical. "
                    + "The name was followed. Set CMPINC to 90, or correct the name."
            );
            return (null, null);
        }

        return (FiniteFloat(sac, Azimuth), fromVertical is >= 0 and <= 180 ? fromVertical - 90 : null);
    }

    private static string? ComponentByDirection(double? azimuth, double? dip) =>
        (dip, azimuth) switch
        {
            (-90 or 90, _) => ChannelNames.UpDown,
            (0, 0) => ChannelNames.NorthSouth,
            (0, 90) => ChannelNames.EastWest,
            _ => null,
        };

    private static void WarnOfOtherQuantity(ByteView sac, string path, ReadOptions options)
    {
        string? stated = sac.Int(Quantity) switch
        {
            Displacement => "displacement",
            Velocity when !RecordUnits.IsVelocity(options.RecordUnit) => "velocity",
            Acceleration when !RecordUnits.IsAcceleration(options.RecordUnit) => "acceleration",
            _ => null,
        };
        if (stated is not null && options.RecordUnit is { } unit)
        {
            options.Warn(
                $"{path}: its header says {stated}, but it was read in {unit}, as --record-unit says. "
                    + "Check which is true."
            );
        }
    }

    private static Earthquake? ReadEvent(ByteView sac)
    {
        var epicentre = HeaderValues.PointOf(Float(sac, EventLongitude), Float(sac, EventLatitude));
        if (Time(sac, OriginSeconds) is not { } origin || epicentre is null)
            return null;

        double? depth = FiniteFloat(sac, EventDepth);
        double? depthKm = depth > DeepestKm ? depth / 1000 : depth;
        return HeaderValues.EventOf(origin, epicentre, depthKm, FiniteFloat(sac, Magnitude));
    }

    /// <summary>The time of a field that holds seconds after the header's reference time.</summary>
    private static DateTimeOffset? Time(ByteView sac, int field)
    {
        if (FiniteFloat(sac, field) is not { } offsetSeconds || Math.Abs(offsetSeconds) >= LongestOffsetSeconds)
            return null;

        double second = sac.Int(Second) + sac.Int(Millisecond) / 1000.0;
        var reference = HeaderValues.TimeOf(sac.Int(Year), sac.Int(DayOfYear), sac.Int(Hour), sac.Int(Minute), second);
        return reference?.AddSeconds(offsetSeconds);
    }

    private static string? Name(ByteView sac, int field) =>
        sac.Text(field, NameLength) is not UnsetName and var name ? HeaderValues.CodeOf(name) : null;

    private static double? Float(ByteView sac, int field) => sac.Float(field) == Unset ? null : sac.FloatAsTyped(field);

    private static double? FiniteFloat(ByteView sac, int field) =>
        float.IsFinite(sac.Float(field)) ? Float(sac, field) : null;
}
