using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Maps of the frequency and the height of the transfer function's peak, from a ground model.</summary>
internal sealed class PeakMap(TransferFunctionOptions options, RunContext context)
{
    public Surface ToSurface()
    {
        var top = ColumnSpan.TopOfModel(options);
        var span = TransferLevels.SpanOfModel(options);
        var fp = new Band("fp")
        {
            Title = ColumnSpan.Titled("Peak frequency, 1-D", top),
            Span = span,
            Scale = Scale.Log10,
            Quantity = Paper.Fp,
        };
        var peak = new Band("peak")
        {
            Title = ColumnSpan.Titled("Peak amplification, 1-D", top),
            Span = span,
            Scale = Scale.Log10,
            Quantity = Paper.Amplification,
        };
        return new Surface([fp, peak], Evaluate);
    }

    private double[][] Evaluate(Locations cells)
    {
        var peaks = ModelColumns.Evaluate(options, cells, microtremor: null, context, (profile, column, _) =>
            PeakOf(profile, column)
        );
        double[] frequencies = Array.ConvertAll(peaks, peak => peak?.Frequency ?? double.NaN);
        double[] heights = Array.ConvertAll(peaks, peak => peak?.Height ?? double.NaN);
        return [frequencies, heights];
    }

    private Peak? PeakOf(Profile profile, SoilColumn column)
    {
        var peak = TransferLevels.In(profile, options)?.PeakOf(column);
        if (peak is null)
            context.Warn($"Some places have no layer with Vs of {options.BaseVs} m/s or more, and get no value.");
        if (peak is { AtEdge: true })
            context.Warn($"{Cautions.AtEdge}, at some places.");
        return peak;
    }
}
