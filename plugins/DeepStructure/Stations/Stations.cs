using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Stations with an observed spectrum and ground, and the indices that the two give.</summary>
internal sealed class Stations
{
    /// <summary>A spectrum that reaches this share of 10 Hz is taken to cover Ra's band.</summary>
    private const double EndTolerance = 0.95;

    public Stations(StationOptions options, Smoothing smoothing, RunContext context)
    {
        (Ground, Observed) = new GroundFinder(options, context).AtStations(options.Spectra);
        context.BeginStage("computing transfer functions");
        Shapes = Ground.Each(context, row => new SpectrumShape(Ground.Columns[row], smoothing: smoothing));
        Alf = [.. Observed.Select(SpectrumShape.AlfOf)];
        Ra = [.. Shapes.Zip(Observed, (shape, spectrum) => shape.RaOf(spectrum))];
        Warn(context);
    }

    public SiteGround Ground { get; }

    public Spectrum[] Observed { get; }

    public SpectrumShape[] Shapes { get; }

    /// <summary>NaN where the spectrum does not give it.</summary>
    public double[] Alf { get; }

    /// <summary>NaN where the spectrum does not give it.</summary>
    public double[] Ra { get; }

    public Table ToTable(params IEnumerable<Column> more) =>
        Ground.TableWith([
            new Column("fp", Shapes.Select(shape => shape.Fp)) { Quantity = Paper.Fp },
            new Column("alf", Alf) { Quantity = Paper.Alf },
            new Column("ra", Ra) { Quantity = Paper.Ra },
            new Column("peak_1d", Shapes.Select(shape => shape.MaxTransfer)),
            new Column("peak_observed", Shapes.Zip(Ra, (shape, ra) => shape.MaxTransfer * ra)),
            ReportParts.YesOrNo("fp_at_edge", Shapes.Select(shape => shape.Unshifted.AtEdge)),
            .. more,
        ]);

    private void Warn(RunContext context)
    {
        Cautions.WarnOfMissingBedrock(Ground, context);
        context.WarnOf(Ground.NamesWhere(row => Shapes[row].Unshifted.AtEdge), Cautions.AtEdge);
        context.WarnOf(
            Ground.NamesWhere(row => double.IsNaN(Alf[row])),
            "A spectrum does not cover 0.2 to 0.3 Hz, so it has no Alf"
        );
        context.WarnOf(
            Ground.NamesWhere(row => Observed[row].Frequencies[^1] < EndTolerance * SpectrumShape.ValidBand.High),
            "A spectrum stops short of 10 Hz, so its Ra may be too low"
        );
    }
}
