using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// Records settle source and site only up to a common factor. So one station's factor is held: that of a station
/// that the user names, or of the least amplified.
/// </summary>
internal sealed class ReferenceRule
{
    /// <summary>A station with fewer records could be the least amplified by chance.</summary>
    private const int LeastRecordsToCompare = 3;

    private readonly Spectrum? spectrum;

    public ReferenceRule(InversionOptions options, RecordTable records, RunContext context)
    {
        IsLeastAmplified = options.LeastAmplified;
        if (options.Reference.Count == 0)
            Candidates = [.. Enumerable.Range(0, records.Stations.Length)];
        else
            Candidates = [.. options.Reference.Select(name => FindStation(name, records, options.SHorizontal.Source))];

        if (options.ReferenceSpectrum is { } given)
            spectrum = KnownAmplification(given, options.Reference[0], context);
    }

    public bool IsLeastAmplified { get; }

    /// <summary>The station that was named, or those that may be the least amplified.</summary>
    public ImmutableArray<int> Candidates { get; }

    /// <summary>How many records a candidate needs at a frequency.</summary>
    public int LeastRecords => IsLeastAmplified ? LeastRecordsToCompare : 1;

    /// <summary>The user gave the reference's amplification. Otherwise it is 1.</summary>
    public bool HasSpectrum => spectrum is not null;

    /// <summary>The log10 of the factor that is held; null where the given spectrum has none.</summary>
    public double? LogFactorAt(double frequency)
    {
        double logFactor = Math.Log10(spectrum?.At(frequency) ?? 1);
        return double.IsNaN(logFactor) ? null : logFactor;
    }

    /// <summary>A reference is often on rock, where engineering bedrock is the surface.</summary>
    private static Spectrum KnownAmplification(Spectra given, string station, RunContext context)
    {
        const SpectrumSpan ToFirmGround = SpectrumSpan.SeismicBedrockToEngineeringBedrock;
        var span = given.Sites.All(site => site.Span == ToFirmGround)
            ? ToFirmGround
            : SpectrumSpan.SeismicBedrockToSurface;
        if (span == ToFirmGround)
        {
            context.Warn(
                $"{given.Source} ends at engineering bedrock, so {station} is taken to stand on that. "
                    + "If it has soil, every factor is too low: give its amplification to the surface."
            );
        }

        return given
            .SpanningInWindow(span, SpectrumWindow.SWaves, "reference-spectrum", context)
            .One(station, "reference");
    }

    private static int FindStation(string name, RecordTable records, string source)
    {
        for (int station = 0; station < records.Stations.Length; station++)
        {
            if (Words.Key(records.Stations[station]) == Words.Key(name))
                return station;
        }

        string known = Words.Some(records.Stations, 12);
        throw new BadInputException($"{source} has no record of {name}. Give reference as one of {known}.")
        {
            Option = "reference",
        };
    }
}
