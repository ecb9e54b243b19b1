using System.Collections.Concurrent;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Cuts logs into sublayers, and gives each its curve. Thread-safe.</summary>
internal sealed class SiteBuilder(EquivalentLinearOptions options, RunContext context)
{
    private const double SublayersPerWavelength = 5;
    private const int MostSublayers = 2000;
    private const double Gravity = 9.80665;
    private const double WaterDensity = 1;

    private readonly CurveChooser curves = new(options.Soil, options.Borings.Soils, context);
    private readonly ConcurrentDictionary<NamedCurve, bool> used = [];

    /// <summary>The models that some layer has.</summary>
    public ICollection<NamedCurve> Used => used.Keys;

    public bool UsedStress { get; private set; }

    public Site Build(Profile log, string source)
    {
        var (baseDepth, halfSpace) = BaseFinder.Of(log, options.Method);
        List<Sublayer> sublayers = [];
        double top = 0;
        foreach (var (index, layer) in log.Layers.Index())
        {
            double thickness = Math.Min(layer.Thickness, baseDepth - top);
            if (thickness < BaseFinder.RoundingMetres)
                break;

            string place = $"{source}, {log.Site}: row {index + 1} of its layers, from {Numeral.Format(top)} m,";
            var curve = layer.IsHalfSpace ? null : curves.For(layer, place);
            sublayers.AddRange(Slices(log, layer with { Thickness = thickness }, curve, top, place));
            if (sublayers.Count > MostSublayers)
            {
                throw new BadInputException(
                    $"{place} brings it to over {MostSublayers:N0} sublayers. "
                        + "Check its units, or give base-depth or a lower sublayer-frequency."
                );
            }

            top += thickness;
        }

        return new Site(log, [.. sublayers], halfSpace);
    }

    private IEnumerable<Sublayer> Slices(Profile log, Layer layer, NamedCurve? curve, double top, string place)
    {
        if (curve is not null)
            used[curve] = true;

        double wavelengths = layer.Thickness * options.Method.SublayerFrequency / layer.Vs;
        double wanted = Math.Ceiling(SublayersPerWavelength * wavelengths - BaseFinder.RoundingMetres);
        int count = (int)Math.Clamp(wanted, 1, MostSublayers + 1);
        double thickness = layer.Thickness / count;
        for (int i = 0; i < count; i++)
        {
            var slice = new Sublayer(
                top + i * thickness,
                thickness,
                layer.Vs,
                GroundRules.DensityOf(layer),
                GroundRules.DampingOf(layer)
            );
            var curved = slice with
            {
                Curve = curve?.Model.At(layer, () => MeanStress(log, slice.Middle, place)),
                CurveName = curve?.Name,
            };
            yield return options.Method.Linear ? curved.AtRest() : curved;
        }
    }

    /// <summary>In kPa: the effective overburden times (1 + 2 K0) / 3.</summary>
    private double MeanStress(Profile log, double depth, string place)
    {
        UsedStress = true;
        double waterDepth = log.WaterDepth
            ?? options.Soil.WaterDepth?.Metres
            ?? throw new BadInputException(
                $"Darendeli's curves need the water table, which the log of {log.Site} lacks. Give water-depth."
            )
            {
                Option = "water-depth",
            };

        double underWater = Math.Max(0, depth - Math.Max(0, waterDepth));
        double overburden = Gravity * (MassAbove(log, depth) - WaterDensity * underWater);
        if (overburden <= 0)
            throw new BadInputException($"{place} bears no effective stress. Check the densities, which are wet ones.");
        return overburden * (1 + 2 * options.Soil.K0) / 3;
    }

    /// <summary>In t/m².</summary>
    private static double MassAbove(Profile log, double depth)
    {
        double mass = 0;
        foreach (var layer in log.Layers)
        {
            double thickness = Math.Min(layer.Thickness, depth);
            mass += thickness * GroundRules.DensityOf(layer);
            depth -= thickness;
        }

        return mass;
    }
}
