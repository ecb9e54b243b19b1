namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The paper, and the quantities that it defines.</summary>
internal static class Paper
{
    public const string Authors = "Nagao, Fukuta and Ito";

    public static Quantity Fp { get; } = new() { Measure = "fp", Unit = "Hz" };

    public static Quantity Alf { get; } = new() { Measure = "alf", Unit = "ratio" };

    public static Quantity Ra { get; } = new() { Measure = "ra", Unit = "ratio" };

    public static Quantity Amplification { get; } = new() { Measure = "fourier amplification", Unit = "ratio" };
}
