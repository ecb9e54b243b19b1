using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The table and figures of the corrected spectra at sites.</summary>
internal sealed class SiteSpectrumReport(SiteSpectra sites, SiteSpectrumOptions options)
{
    public void AddTo(Result result)
    {
        result.Spectra["spectra"] = new Spectra(sites.Corrected.OfType<Spectrum>());
        result.Tables["sites"] = WithCaution(sites.Ground.TableWith(Columns()));
        sites.Ground.AddTo(result);

        var rowsWithSpectra = Enumerable.Range(0, sites.Ground.Count).Where(sites.Levels.AreKnownAt);
        foreach (int row in rowsWithSpectra.Take(SpectrumFigure.MaxSites))
        {
            var figure = FigureOf(sites.Corrected[row]!, sites.Shapes[row], sites.Ground.Tops[row]);
            result.Figures[$"spectrum_{sites.Ground.NameOf(row)}"] = figure;
        }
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

        if (options.Band is { } band)
        {
            double[] steps = band.Steps();
            var means = shapes.Select(shape => shape.Mean(steps)).ToList();
            yield return new Column("amp_mean", means.Select(sites.Levels.Amplitude))
            {
                Quantity = Paper.Amplification,
            };

            double shapeError = sites.Errors.ShapeOver(band);
            var deviations = means.Select((mean, row) => sites.Levels.Deviation(mean, row, shapeError));
            if (sites.Errors.HasDeviation)
                yield return new Column("amp_mean_sd", deviations);
        }

        yield return new Column("x_hz", shapes.Select(shape => shape.X));
        yield return ReportParts.YesOrNo("x_held", shapes.Select(shape => shape.IsXHeld));
        yield return ReportParts.YesOrNo("fp_at_edge", shapes.Select(shape => shape.Unshifted.AtEdge));
    }

    private Table WithCaution(Table table)
    {
        if (options.Band is null || sites.Errors.Omitted is not { } omitted)
            return table;
        return table.With([new Column("sd_omits", Enumerable.Repeat(omitted, table.RowCount))]);
    }

    private static Figure FigureOf(Spectrum corrected, SpectrumShape shape, ProfileTop top) =>
        SpectrumFigure.Of(
            ColumnSpan.Titled($"{corrected.Site}: site amplification", top),
            "Amplification",
            SpectrumFigure.Curve("Corrected", corrected),
            ReportParts.TransferCurve(shape)
        );
}
