using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Stations with an observed spectrum and ground, and the indices that the two give.</summary>
internal sealed class Stations
{
    public Stations(StationOptions options, Smoothing smoothing, RunContext context)
    {
        (Ground, Observed) = SiteGround.Of(options, options.Spectra, context);
        Shapes = Ground.Each(context, row => new SpectrumShape(Ground.Columns[row], smoothing: smoothing));
        Alf = [.. Observed.Select(SpectrumShape.AlfOf)];
        Ra = [.. Shapes.Zip(Observed, (shape, spectrum) => shape.RaOf(spectrum))];

        Indices.Warn(Ground, Shapes, context);
        context.WarnOf(
            Ground.Named(row => double.IsNaN(Alf[row])),
            "A spectrum does not cover 0.2 to 0.3 Hz, so it has no Alf"
        );
        context.WarnOf(
            Ground.Named(row => Observed[row].Frequencies[^1] < 0.95 * SpectrumShape.ValidBand.High),
            "A spectrum stops short of 10 Hz, so its Ra may be too low"
        );
    }

    public SiteGround Ground { get; }

    public Spectrum[] Observed { get; }

    public SpectrumShape[] Shapes { get; }

    public double[] Alf { get; }

    public double[] Ra { get; }

    public Table Table(params IEnumerable<Column> more) =>
        Ground.With([
            new Column("fp", Shapes.Select(shape => shape.Fp)) { Quantity = Indices.Fp },
            new Column("alf", Alf) { Quantity = Indices.Alf },
            new Column("ra", Ra) { Quantity = Indices.Ra },
            new Column("peak_1d", Shapes.Select(shape => shape.MaxTransfer)),
            new Column("peak_observed", Shapes.Zip(Ra, (shape, ra) => shape.MaxTransfer * ra)),
            Indices.Flags("fp_at_edge", Shapes.Select(shape => shape.Unshifted.AtEdge)),
            .. more,
        ]);
}
