namespace SiteAmpGeo.Seismology;

/// <summary>A relation that gives Vs, and how far it errs.</summary>
/// <param name="Name">As a message names it.</param>
/// <param name="OfSoil">Gives Vs in m/s.</param>
/// <param name="Deviation">
/// Of log10 Vs in a layer, with the bias in it. It is the layers' RMS error, or more if that of the holes calls for it.
/// </param>
internal sealed record VsLaw(string Name, Func<TestedGround, double> OfSoil, double Deviation)
{
    /// <summary>The specification's Vs for an N of 0.</summary>
    private const double SoftestVs = 50;

    /// <summary>Its errors were measured on nine K-NET logs, as were Ohta and Goto's.</summary>
    public static VsLaw Highway { get; } =
        new("the highway bridge specification, which is 22 % low on nine K-NET logs", HighwayVs, Deviation: 0.22);

    public static VsLaw OhtaGoto { get; } =
        new("Ohta and Goto (1978), which is 28 % low on nine K-NET logs with no ages", OhtaGotoVs, Deviation: 0.28);

    /// <summary>By our rule, rock that stops the sampler is bedrock.</summary>
    public double VsOf(TestedGround ground, double bedrockVs) => ground.IsSoundRock ? bedrockVs : OfSoil(ground);

    /// <summary>
    /// Specifications for Highway Bridges, part V: 100 N^(1/3) for cohesive soil to N = 25, and 80 N^(1/3) for sandy
    /// soil to N = 50. A greater N counts as the end of its range.
    /// </summary>
    private static double HighwayVs(TestedGround ground)
    {
        double factor = ground.Texture == Texture.Cohesive ? 100 : 80;
        return Math.Max(SoftestVs, factor * Math.Cbrt(Math.Min(ground.NValue, ground.FirmNValue)));
    }

    /// <summary>Their equation with all four indexes: 68.79 N^0.171 H^0.199 Yg St. Holding N to 1-50 is ours.</summary>
    private static double OhtaGotoVs(TestedGround ground)
    {
        double nValue = Math.Clamp(ground.NValue, 1, TestedGround.Refusal);
        double ageFactor = ground.IsOld ? 1.303 : 1;
        return 68.79 * Math.Pow(nValue, 0.171) * Math.Pow(ground.Depth, 0.199) * ageFactor * SoilFactor(ground.Texture);
    }

    /// <summary>St. To count weathered rock as sandy gravel is ours.</summary>
    private static double SoilFactor(Texture texture) =>
        texture switch
        {
            Texture.Cohesive => 1,
            Texture.FineSand => 1.086,
            Texture.MediumSand => 1.066,
            Texture.CoarseSand => 1.135,
            Texture.SandyGravel or Texture.Rock => 1.153,
            _ => 1.448,
        };
}
