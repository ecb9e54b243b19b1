namespace SiteAmpGeo.Seismology;

/// <summary>The highest point of a curve within a band.</summary>
/// <param name="Frequency">In Hz.</param>
/// <param name="Height">The curve's value there.</param>
/// <param name="AtEdge">It is an end of the band, so the curve may be higher beyond.</param>
public readonly record struct Peak(double Frequency, double Height, bool AtEdge = false)
{
    /// <summary>Of the samples, and of the band's ends where the spectrum reaches them. Null if it lies outside the band.</summary>
    public static Peak? Of(Spectrum spectrum, FrequencyBand band)
    {
        var points = spectrum
            .Frequencies.Where(band.Contains)
            .Prepend(band.Low)
            .Append(band.High)
            .Distinct()
            .Select(f => new Peak(f, spectrum.At(f)))
            .Where(point => !double.IsNaN(point.Height))
            .ToList();
        return points.Count == 0 ? null
            : points.MaxBy(point => point.Height) is var best && (best == points[0] || best == points[^1])
                ? best with
                {
                    AtEdge = true,
                }
            : best;
    }

    /// <summary>Searches in steps of 0.1 %, and then between the two steps around the best.</summary>
    public static Peak Of(Func<double, double> curve, FrequencyBand band)
    {
        var (low, high) = band;
        var best = default(Peak);
        foreach (int count in new[] { (int)(1000 * Math.Log(high / low)) + 2, 100 })
        {
            double ratio = Math.Pow(high / low, 1.0 / count),
                start = low,
                end = high;
            best = Enumerable
                .Range(0, count + 1)
                .Reverse()
                .Select(i => i == count ? end : start * Math.Pow(ratio, i))
                .Select(f => new Peak(f, curve(f)))
                .MaxBy(point => point.Height);
            (low, high) = (Math.Max(band.Low, best.Frequency / ratio), Math.Min(band.High, best.Frequency * ratio));
        }

        return best with
        {
            AtEdge = best.Frequency == band.Low || best.Frequency == band.High,
        };
    }

    /// <summary>Where the parabola through three evenly spaced values turns, in steps from the middle one, and its value there.</summary>
    internal static (double Offset, double Value) Vertex(double before, double middle, double after)
    {
        double offset = (before - after) / (2 * (before - 2 * middle + after));
        return double.IsFinite(offset) ? (offset, middle - (before - after) * offset / 4) : (0, middle);
    }
}
