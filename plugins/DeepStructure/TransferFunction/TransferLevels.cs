using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The two levels of a column that a transfer function relates: the top's motion over the bottom's.</summary>
internal readonly record struct TransferLevels(Level Top, Level Bottom, SpectrumSpan Span)
{
    private const double RoundingMetres = 1e-6;

    /// <summary>Null if no layer is as stiff as was asked.</summary>
    public static TransferLevels? In(Profile profile, TransferFunctionOptions options)
    {
        var top = ColumnSpan.TopOf(profile, options);
        if (options.BaseVs is { } leastVs)
        {
            if (GroundRules.FirstStiff(profile, leastVs) is not { } stiff)
                return null;
            return DownTo(stiff.Depth, ColumnSpan.OfTransfer(top, stiff.Vs), options);
        }

        if (options.BaseDepth is { } depth)
            return DownTo(depth.Metres, SpectrumSpan.Other, options);

        return DownTo(profile.Depth, ColumnSpan.OfTransfer(top, profile.Layers[^1].Vs), options);
    }

    /// <summary>Of a whole map. A base that is chosen by its Vs may be other ground in each cell.</summary>
    public static SpectrumSpan SpanOfModel(TransferFunctionOptions options)
    {
        if (options.BaseVs is not null || options.BaseDepth is not null)
            return SpectrumSpan.Unstated;

        var span = ColumnSpan.OfTransfer(ColumnSpan.TopOfModel(options), ColumnSpan.BaseVsOfModel(options));
        return DownTo(depth: 0, span, options).Span;
    }

    /// <summary>The surface over the half-space's outcrop has a fast search. Other levels need the plain one.</summary>
    public Peak PeakOf(SoilColumn column)
    {
        bool endsAtHalfSpace = Math.Abs(Bottom.Depth - column.Depth) < RoundingMetres;
        if (IsSurfaceOverOutcrop(Top, Bottom) && endsAtHalfSpace)
            return new ResponseCurve(column).Fundamental;

        return SearchForPeak(column, Top, Bottom);
    }

    private static Peak SearchForPeak(SoilColumn column, Level top, Level bottom) =>
        Peak.Of(frequency => column.Transfer(frequency, top, bottom).Magnitude, ResponseCurve.PeakBand);

    private static TransferLevels DownTo(double depth, SpectrumSpan spanFromOutcrop, TransferFunctionOptions options)
    {
        var top = new Level(options.TopDepth.Metres, options.TopMotion);
        var bottom = new Level(depth, options.BaseMotion);
        return new TransferLevels(
            top,
            bottom,
            IsSurfaceOverOutcrop(top, bottom) ? spanFromOutcrop : SpectrumSpan.Other
        );
    }

    private static bool IsSurfaceOverOutcrop(Level top, Level bottom) =>
        top.Depth == 0 && bottom.Motion == Motion.Outcrop;
}
