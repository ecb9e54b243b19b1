namespace SiteAmpGeo.Host;

/// <summary>Turns the values at points of bands that have an <see cref="Ordinate"/> into spectra.</summary>
/// <param name="points">The layer of <c>--at</c>.</param>
/// <param name="valuesOf">Each band's values at the points, by its name.</param>
internal sealed class PointSpectra(Table points, IReadOnlyDictionary<string, double[]> valuesOf)
{
    private const string Name = "spectra";

    private static readonly double Ln10 = Math.Log(10);

    /// <summary>Adds spectra and a figure for each curve.</summary>
    public void AddTo(Result result, RunContext context)
    {
        var curves = BandCurve.Among(result.Surfaces.SelectMany(surface => surface.Bands));
        foreach (var curve in curves)
        {
            if (curve.Fault is { } fault)
            {
                context.Warn(fault);
                continue;
            }

            string name = curves.Count == 1 ? Name : $"{Name}_{curve.Name}";
            var spectra = SpectraOf(curve, context);
            if (spectra.Count > 0 && result.Spectra.TryAdd(name, new Spectra(spectra)))
                result.Figures.TryAdd(name, PointSpectraFigure.Of(curve, spectra));
        }
    }

    private List<Spectrum> SpectraOf(BandCurve curve, RunContext context)
    {
        int[] rows = [.. Enumerable.Range(0, points.RowCount)];
        var byName = rows.ToLookup(row => Words.Key(points.NameOf(row)));
        string SiteOf(int row) =>
            byName[Words.Key(points.NameOf(row))].Count() == 1 ? points.NameOf(row) : points.Describe(row);

        var negative = rows.Where(row => curve.Bands.Any(band => Amplitude(band, row) <= 0)).ToList();
        if (negative.Count > 0)
        {
            context.Warn(
                $"{curve.Listed}: values of 0 or less are no amplitudes, and are left out of the spectra of "
                    + $"{Words.Some(negative.ConvertAll(points.Describe))}. "
                    + "If they are logarithms, set unit to log10 or ln; otherwise krige with the log10 transform."
            );
        }
        return [.. rows.Select(row => SpectrumAt(row, SiteOf(row), curve)).OfType<Spectrum>()];
    }

    /// <summary>Null where fewer than two frequencies have a value.</summary>
    private Spectrum? SpectrumAt(int row, string site, BandCurve curve)
    {
        Band[] bands = [.. curve.Bands.Where(band => Amplitude(band, row) is > 0 and < double.PositiveInfinity)];
        if (bands.Length < 2)
            return null;

        double[] deviations = [.. bands.Select(band => LogDeviation(band, row))];
        return new Spectrum(
            site,
            bands.Select(band => band.Ordinate!.Frequency),
            bands.Select(band => Amplitude(band, row)),
            deviations.All(double.IsFinite) ? deviations : null
        )
        {
            IsLabelled = points.Name(row) is not null,
            Span = curve.Span,
            Kind = curve.Kind,
            OmittedError = bands.Select(band => band.OmittedError).FirstOrDefault(omitted => omitted is not null),
            Position = points.Locations.PositionOf(row),
        };
    }

    private double Amplitude(Band band, int row)
    {
        double value = valuesOf[band.Name][row];
        return band.Ordinate!.Scale switch
        {
            OrdinateScale.Log10 => Math.Pow(10, value),
            OrdinateScale.Ln => Math.Exp(value),
            _ => value,
        };
    }

    /// <summary>A deviation in the amplitude's own unit is converted to first order. NaN if there is none.</summary>
    private double LogDeviation(Band band, int row)
    {
        double deviation = band.Uncertainty is { } name ? valuesOf[name][row] : double.NaN;
        return band.Ordinate!.Scale switch
        {
            OrdinateScale.Ln => deviation / Ln10,
            OrdinateScale.Linear when band.Scale == Scale.Linear => deviation / (Amplitude(band, row) * Ln10),
            _ => deviation,
        };
    }
}
