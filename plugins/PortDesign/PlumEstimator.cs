using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PlumOptions
{
    [Option("The reference station's amplification, from seismic to engineering bedrock.")]
    public required Spectra ReferenceSpectrum { get; init; }

    [Option(Plum.Help)]
    public required Table Coefficients { get; init; }
}

[Estimator(
    "plum",
    "Plum (梅): a port's amplification from a nearby station's, by an empirical relation alone.",
    Source = "Nishikiori et al., section 3.4, equation 20."
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "The amplification from seismic to engineering bedrock, under the reference's name."
)]
internal sealed class PlumEstimator : IEstimator<PlumOptions>
{
    public Result Run(PlumOptions options, RunContext context)
    {
        var references = options
            .ReferenceSpectrum.Spanning(SpectrumSpan.SeismicBedrockToEngineeringBedrock, "reference-spectrum", context)
            .Sites;
        var result = new Result
        {
            Spectra =
            {
                ["spectra"] = new Spectra(
                    references.Select(reference => Plum.Estimate(reference, options.Coefficients, context))
                ),
            },
            Summary = { ["sites"] = references.Length },
        };
        result.Notes.Add("Plum rests on no observation at the site, and is much less reliable than pine or bamboo.");
        foreach (
            var (reference, estimate) in references.Zip(result.Spectra["spectra"].Sites).Take(SpectrumFigure.MaxSites)
        )
        {
            result.Figures[$"plum_{reference.Site}"] = SpectrumFigure.Of(
                $"Amplification to engineering bedrock by plum, from {reference.Site}",
                "Amplification",
                SpectrumFigure.Curve("Plum", estimate),
                SpectrumFigure.Curve("Reference", reference, Mark.Dashed)
            );
        }

        return result;
    }
}

internal static class Plum
{
    public const string Help =
        "Plum's coefficients, from the port standard: a table with the columns frequency_hz, a and b.";

    /// <summary>log(target / reference) = A + B log(reference), with A and B linear in log frequency between rows, and held beyond them.</summary>
    public static Spectrum Estimate(Spectrum reference, Table table, RunContext context)
    {
        var (frequencies, a, b) = (
            table.Numbers((table.FindAny("freq", "f", "周波数") ?? table["frequency"]).Name, "Hz"),
            table.Numbers("a"),
            table.Numbers("b")
        );
        int[] rows = [.. Enumerable.Range(0, table.RowCount).OrderBy(row => frequencies[row])];
        foreach (
            int row in rows.Where(
                (row, i) =>
                    !(frequencies[row] > (i > 0 ? frequencies[rows[i - 1]] : 0))
                    || !(Math.Abs(a[row]) < 10 && Math.Abs(b[row]) < 10)
            )
        )
        {
            throw table.Fault(
                row,
                "each row needs a positive frequency of its own, and a and b, which are small numbers. Correct it."
            );
        }

        if (
            reference.Frequencies.Any(f =>
                SpectrumShape.ValidBand.Contains(f) && (f < frequencies[rows[0]] || f > frequencies[rows[^1]])
            )
        )
        {
            context.Warn(
                $"{table.Source} covers only {frequencies[rows[0]]} to {frequencies[rows[^1]]} Hz. Beyond that, its end values are held."
            );
        }

        // As powers of ten, a spectrum's own interpolation is the one wanted.
        Spectrum Curve(ImmutableArray<double> values) =>
            new("", rows.Select(row => frequencies[row]), rows.Select(row => Math.Pow(10, values[row])));
        var (intercept, slope) = (Curve(a), Curve(b));
        return reference.Map(
            (f, amplitude) => intercept.Held(f) * Math.Pow(amplitude, 1 + Math.Log10(slope.Held(f)))
        ) with
        {
            Position = null,
        };
    }
}
