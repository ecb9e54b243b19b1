using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>What the tables and figures of several steps share.</summary>
internal static class ReportParts
{
    private static readonly ImmutableArray<double> DrawnFrequencies = Frequencies.LogSpaced(0.2, 10, 300).Values;

    public static Column YesOrNo(string name, IEnumerable<bool> flags) =>
        new(name, flags.Select(flag => flag ? "yes" : "no"));

    public static Series TransferCurve(SpectrumShape shape)
    {
        bool isSlid = shape.Fp != shape.Unshifted.Frequency;
        string label = isSlid ? "1-D transfer function, slid to H/V" : "1-D transfer function";
        return new Series(label, DrawnFrequencies, [.. DrawnFrequencies.Select(shape.Transfer.At)], Mark.Dashed);
    }
}
