namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// Equations 4 and 8, HSAF = EHVR × VSAF, with the VACF of other stations in place of the site's own VSAF.
/// </summary>
internal static class PseudoHsaf
{
    public static Spectra Of(IEnumerable<Spectrum> ehvrs, Vacf vacf) =>
        new(ehvrs.Select(ehvr => Multiply(ehvr, vacf.Curve, vacf.Source)));

    private static Spectrum Multiply(Spectrum ehvr, Spectrum vacf, string vacfSource)
    {
        var frequencies = ehvr.Frequencies;
        int[] shared = [.. Enumerable.Range(0, frequencies.Length).Where(i => !double.IsNaN(vacf.At(frequencies[i])))];
        if (shared.Length == 0)
        {
            throw new BadInputException(
                $"{vacfSource} and the H/V of {ehvr.Site} have no frequency in common. Check that it is in Hz."
            );
        }

        var amplitudes = shared.Select(i => ehvr.Amplitudes[i] * vacf.At(frequencies[i]));
        var hsaf = new Spectrum(ehvr.Site, shared.Select(i => frequencies[i]), amplitudes);
        return WithInterval(hsaf, ehvr, vacf, shared) with
        {
            Window = ehvr.Window,
            Span = SpectrumSpan.SeismicBedrockToSurface,
            Position = ehvr.Position,
        };
    }

    /// <summary>
    /// Joins the error of the mean H/V to the scatter of stations about the VACF, in quadrature. The reaches of their
    /// intervals are joined likewise, which errs on the wide side.
    /// </summary>
    private static Spectrum WithInterval(Spectrum hsaf, Spectrum ehvr, Spectrum vacf, int[] shared)
    {
        if (ehvr.Deviations is not { } errors || vacf.Deviations is not { } vacfDeviations)
            return hsaf;

        var scatter = new Spectrum(vacf.Site, vacf.Frequencies, vacfDeviations);
        var scatterReach = new Spectrum(vacf.Site, vacf.Frequencies, vacfDeviations.Select((_, i) => vacf.Reach95(i)));
        double[] deviations = [.. shared.Select(i => double.Hypot(errors[i], scatter.At(ehvr.Frequencies[i])))];
        var reaches = shared.Select(i => double.Hypot(ehvr.Reach95(i), scatterReach.At(ehvr.Frequencies[i])));

        return new Spectrum(hsaf.Site, hsaf.Frequencies, hsaf.Amplitudes, deviations)
        {
            CoverageFactors = [.. reaches.Zip(deviations, (reach, deviation) => reach / deviation)],
        };
    }
}
