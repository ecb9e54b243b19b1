using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The table and figures of the corrected spectra at sites.</summary>
internal sealed class SiteSpectrumReport(SiteSpectra sites, SiteSpectrumOptions options)
{
    public void AddTo(Result result)
    {
        result.Spectra["spectra"] = new Spectra(sites.Corrected.OfType<Spectrum>());
        result.Tables["sites"] = sites.Ground.TableWith(Columns());
        sites.Ground.AddTo(result);

        var rowsWithSpectra = Enumerable.Range(0, sites.Ground.Count).Where(sites.Levels.AreKnownAt);
        foreach (int row in rowsWithSpectra.Take(SpectrumFigure.MaxSites))
            result.Figures[$"spectrum_{sites.Ground.NameOf(row)}"] = FigureOf(sites.Corrected[row]!, sites.Shapes[row]);
    }

    private IEnumerable<Column> Columns()
    {
        var shapes = sites.Shapes;
        yield return new Column("fp", shapes.Select(shape => shape.Fp)) { Quantity = Paper.Fp };
        if (options.MicrotremorFp is not null)
        {
            var unshifted = shapes.Select(shape => shape.Unshifted.Frequency);
            yield return new Column("fp_unshifted", unshifted) { Quantity = Paper.Fp };
        }

        yield return new Column("alf", sites.Levels.Alf) { Quantity = Paper.Alf };
        yield return new Column("ra", sites.Levels.Ra) { Quantity = Paper.Ra };
        yield return new Column("peak_1d", shapes.Select(shape => shape.MaxTransfer));

        if (options.Band?.Steps() is { } steps)
        {
            var means = shapes.Select(shape => shape.Mean(steps)).ToList();
            yield return new Column("amp_mean", means.Select(sites.Levels.Amplitude))
            {
                Quantity = Paper.Amplification,
            };
            if (options.HasDeviation)
                yield return new Column("amp_mean_sd", means.Select(sites.Levels.Deviation));
        }

        yield return new Column("x_hz", shapes.Select(shape => shape.X));
        yield return ReportParts.YesOrNo("x_held", shapes.Select(shape => shape.IsXHeld));
        yield return ReportParts.YesOrNo("fp_at_edge", shapes.Select(shape => shape.Unshifted.AtEdge));
    }

    private static Figure FigureOf(Spectrum corrected, SpectrumShape shape) =>
        SpectrumFigure.Of(
            $"{corrected.Site}: site amplification",
            "Amplification",
            SpectrumFigure.Curve("Corrected", corrected),
            ReportParts.TransferCurve(shape)
        );
}
