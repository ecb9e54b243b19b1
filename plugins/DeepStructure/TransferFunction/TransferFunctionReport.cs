using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The warnings, tables and figure of the transfer functions at sites.</summary>
internal sealed class TransferFunctionReport(SiteGround ground, SiteTransfer[] sites)
{
    private const double HighestCrediblePeak = 1000;

    public void Warn(RunContext context)
    {
        context.WarnOf(ground.NamesWhere(row => sites[row].Peak.AtEdge), Cautions.AtEdge);
        context.WarnOf(
            ground.NamesWhere(row => sites[row].Peak.Height > HighestCrediblePeak),
            "A peak is over 1,000: with no damping, the motion within the ground has nodes. "
                + "Give the layers some damping"
        );
    }

    public void AddTo(Result result)
    {
        var spectra = new Spectra(sites.Select(site => site.Spectrum));
        result.Spectra["spectra"] = spectra;
        result.Tables["sites"] = PeakTable();
        result.Tables["complex"] = ComplexTable();
        result.Figures["transfer_function"] = SpectrumFigure.Overview(
            "1-D transfer function",
            "Amplification",
            spectra.Sites
        );
        ground.AddTo(result);

        if (sites is [var only])
        {
            var (fp, height, _) = only.Peak;
            result.Summary["fp"] = fp;
            result.Summary["peak"] = height;
            result.Notes.Add($"{only.Spectrum.Site}: the peak is {Numeral.Format(height)} at {Numeral.Format(fp)} Hz.");
            result.Headline = result.Notes[^1];
        }
    }

    private Table PeakTable() =>
        ground.TableWith(
            new Column("fp", sites.Select(site => site.Peak.Frequency)) { Quantity = Paper.Fp },
            new Column("peak", sites.Select(site => site.Peak.Height)) { Quantity = Paper.Amplification },
            ReportParts.YesOrNo("fp_at_edge", sites.Select(site => site.Peak.AtEdge))
        );

    /// <summary>A row for each site and frequency.</summary>
    private Table ComplexTable()
    {
        var values = sites.SelectMany(site => site.Values).ToList();
        return new Table([
            new Column("site", sites.SelectMany(site => Enumerable.Repeat(site.Spectrum.Site, site.Values.Length))),
            new Column("frequency_hz", sites.SelectMany(site => site.Spectrum.Frequencies)),
            new Column("real", values.Select(value => value.Real)),
            new Column("imaginary", values.Select(value => value.Imaginary)),
            new Column("phase_deg", values.Select(value => double.RadiansToDegrees(value.Phase))),
        ]);
    }
}
