using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>What a curve's name stands for. A model becomes a curve only at a place in the ground.</summary>
internal abstract record CurveModel
{
    /// <summary>The models that a layer or a row of the curves may name.</summary>
    public static SoilModel? Named(string? name) =>
        string.Concat(Words.Key(name ?? "").Where(char.IsLetterOrDigit)) switch
        {
            "hardindrnevich" or "hd" => SoilModel.HardinDrnevich,
            "darendeli" or "darendeli2001" => SoilModel.Darendeli,
            _ => null,
        };

    /// <param name="layer">The layer that has it.</param>
    /// <param name="meanStress">Finds the mean effective stress there, in kPa.</param>
    public abstract ISoilCurve At(Layer layer, Func<double> meanStress);

    public sealed record Listed(TabulatedCurve Curve) : CurveModel
    {
        public override ISoilCurve At(Layer layer, Func<double> meanStress) => Curve;
    }

    /// <summary>With no least damping of its own, it takes the layer's.</summary>
    public sealed record Hyperbolic(HardinDrnevich Curve, double? MinDamping = null) : CurveModel
    {
        public override ISoilCurve At(Layer layer, Func<double> meanStress) =>
            Curve with
            {
                MinDamping = MinDamping ?? GroundRules.DampingOf(layer),
            };
    }

    /// <summary>Darendeli's. With no stress of its own, it takes that of the depth.</summary>
    public sealed record ByStress(double PlasticityIndex, double Ocr, double? MeanStressKpa = null) : CurveModel
    {
        public override ISoilCurve At(Layer layer, Func<double> meanStress) =>
            new Darendeli(PlasticityIndex, Ocr, MeanStressKpa ?? meanStress());
    }
}
