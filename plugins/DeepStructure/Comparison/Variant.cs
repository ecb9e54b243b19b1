using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>One way of estimating Alf and Ra, tried at each station without that station.</summary>
/// <param name="Name">As in column names.</param>
/// <param name="Title">As in figures.</param>
/// <param name="Shapes">Null at a station where the variant does not apply.</param>
/// <param name="Alf">The estimates.</param>
/// <param name="Ra">Likewise.</param>
internal sealed record Variant(string Name, string Title, SpectrumShape?[] Shapes, HeldOut[] Alf, HeldOut[] Ra)
{
    public static HeldOut NoEstimate { get; } = new(double.NaN, double.NaN);

    /// <summary>Its Alf and Ra are another variant's, so they need no columns of their own.</summary>
    public bool BorrowsEstimates { get; init; }

    /// <summary>Where close stations were left out together: how many such groups there are.</summary>
    public int? ClusterCount { get; init; }

    public double Amplitude(int row, double frequency) =>
        Shapes[row]?.At(frequency).Amplitude(Alf[row].Estimate, Ra[row].Estimate) ?? double.NaN;

    public double Deviation(int row, double frequency) =>
        Shapes[row]?.At(frequency).Deviation(Alf[row].Deviation, Ra[row].Deviation) ?? double.NaN;
}
