namespace SiteAmpGeo.IO;

/// <summary>Checks and sorts the points that a table gives for a site, and makes a spectrum of them.</summary>
internal sealed class SpectrumBuilder(Table table, ReadOptions options)
{
    private readonly ImmutableArray<double>? coverageFactors = table.Find("coverage_factor") is null
        ? null
        : table.Numbers("coverage_factor");

    /// <summary>A row at 0 Hz, which many programs write, is passed over, and so is an exact repeat.</summary>
    public Spectrum Build(string site, GeoPoint? position, SpectrumPoint[] points)
    {
        RefuseNegatives(site, points);

        var usable = points
            .Where(point => point.Frequency > 0 && point.Amplitude > 0)
            .OrderBy(point => point.Frequency)
            .DistinctBy(point => (point.Frequency, point.Amplitude))
            .ToList();
        if (usable.Count == 0)
            throw table.Fault(points[0].Row, $"{site} has no positive amplitude. Remove it.");
        RefuseRepeatedFrequencies(site, usable);
        WarnOfGaps(site, points, lowestHz: usable[0].Frequency, highestHz: usable[^1].Frequency);

        var frequencies = usable.Select(point => point.Frequency);
        var amplitudes = usable.Select(point => point.Amplitude);
        bool hasDeviations = usable.Any(point => point.Deviation >= 0);
        var deviations = hasDeviations ? usable.Select(point => point.Deviation ?? double.NaN) : null;
        var spectrum = new Spectrum(site, frequencies, amplitudes, deviations)
        {
            CoverageFactors = CoverageFactorsAt(usable),
            Position = position,
            OmittedError = hasDeviations ? table.Find("sd_omits")?.Text(usable[0].Row) : null,
        };
        return SpectrumLabels.FromRow(spectrum, table, usable[0].Row);
    }

    private void RefuseNegatives(string site, SpectrumPoint[] points)
    {
        foreach (var point in points)
        {
            if (point.Amplitude < 0)
            {
                throw table.Fault(
                    point.Row,
                    $"the amplitude of {site} is {point.Amplitude}, but it cannot be negative. "
                        + "If these are logarithms, give the amplitudes themselves."
                );
            }

            if (point.Frequency is double.NaN or < 0)
                throw table.Fault(point.Row, "the frequency is empty or negative. Correct it, or remove the row.");
        }
    }

    private void RefuseRepeatedFrequencies(string site, List<SpectrumPoint> sorted)
    {
        for (int i = 1; i < sorted.Count; i++)
        {
            if (sorted[i].Frequency == sorted[i - 1].Frequency)
            {
                throw table.Fault(
                    sorted[i].Row,
                    $"{site} has two amplitudes at {sorted[i].Frequency} Hz. "
                        + "Remove one, or name each spectrum in a column called site."
                );
            }
        }
    }

    private void WarnOfGaps(string site, SpectrumPoint[] points, double lowestHz, double highestHz)
    {
        var inside = points.Where(point => point.Frequency > lowestHz && point.Frequency < highestHz);
        int gaps = inside.Count(point => point.Amplitude is double.NaN or 0);
        if (gaps > 0)
        {
            options.Warn(
                $"{table.Source}: {site} has {Words.Count(gaps, "empty or zero amplitude")}, "
                    + "which will be interpolated across."
            );
        }
    }

    /// <summary>Null if no row has one.</summary>
    private ImmutableArray<double>? CoverageFactorsAt(List<SpectrumPoint> points)
    {
        if (coverageFactors is not { } ofRows || !points.Any(point => ofRows[point.Row] > 0))
            return null;
        return [.. points.Select(point => ofRows[point.Row])];
    }
}
