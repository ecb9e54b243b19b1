namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Marks the maps of several periods as one spectrum.</summary>
internal static class KrigedSpectra
{
    /// <summary>Our mark: as a logarithm, even a natural one, this would be an amplification of over 50.</summary>
    private const double MostLogarithm = 4;

    /// <summary>Gives the result's surfaces their ordinates, and says what was assumed.</summary>
    public static void Label(Result result, SpectralOptions options, RunContext context)
    {
        var bands = new SpectralLabels(options, context).Label([.. result.Surfaces.Select(surface => surface.Band)]);
        foreach (var (index, band) in bands.Index())
        {
            var labelled = ArePlainlyAmplitudes(band, bands, result) ? AsAmplitude(band) : band;
            result.Surfaces[index] = result.Surfaces[index].WithBand(labelled);
        }

        // At points, the host warns of a fault.
        foreach (var curve in BandCurve.Among(result.Surfaces.Select(surface => surface.Band)))
        {
            if (curve.Fault is null || context.Points is null)
                result.AddCaveat(curve.Fault ?? SpectralLabels.Describe(curve), applies: curve.Fault is not null);
        }
    }

    /// <summary>By the stations' values at all the periods of its curve. There is a fit for each band.</summary>
    private static bool ArePlainlyAmplitudes(Band band, IReadOnlyList<Band> bands, Result result)
    {
        if (band is not { Ordinate.Scale: OrdinateScale.Unstated, Scale: Scale.Linear })
            return false;

        var fits = result.Fits.Where((_, index) => bands[index].Ordinate?.Curve == band.Ordinate.Curve);
        double[] values = [.. fits.SelectMany(fit => fit.Samples.Items).Select(sample => sample.Value)];
        return values.Min() > 0 && values.Max() > MostLogarithm;
    }

    private static Band AsAmplitude(Band band) =>
        band with
        {
            Ordinate = band.Ordinate! with { Scale = OrdinateScale.Linear },
        };
}
