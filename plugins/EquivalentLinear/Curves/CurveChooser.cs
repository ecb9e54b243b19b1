using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Finds each layer's curve: by the name that it gives, or else by its soil.</summary>
internal sealed class CurveChooser(CurveOptions options, IReadOnlyList<string> soils, RunContext context)
{
    private readonly Dictionary<string, CurveModel> listed = options.Curves is { } table
        ? new CurveFile(table, options, context).Read()
        : [];

    /// <summary>Null for a linear layer.</summary>
    /// <param name="layer">The layer.</param>
    /// <param name="place">Names it in a message.</param>
    public NamedCurve? For(Layer layer, string place)
    {
        if (layer.Curve is { } name)
        {
            return Listed(name)
                ?? (CurveModel.Named(name) is { } named ? BySoil(named, layer, place) : throw Unknown(name, place));
        }

        if (options.SoilModel is not { } model)
            return null;

        var kind = KindOf(layer);
        var own = Listed(layer.Soil) ?? Listed(kind?.ToString());
        return own is not null || kind == SoilKind.Rock ? own : BySoil(model, layer, place);
    }

    /// <summary>As the user says, or by its name. A boring's layer with none got its Vs as sand.</summary>
    private SoilKind? KindOf(Layer layer)
    {
        if (layer.Soil is null)
            return layer.IsVsEstimated ? SoilKind.Sand : null;

        var meanings = soils.Select(entry => entry.Split('='));
        var stated = meanings.LastOrDefault(sides => Words.Key(sides[0]) == Words.Key(layer.Soil));
        return SoilNames.KindOf(stated?[^1] ?? layer.Soil);
    }

    private NamedCurve? Listed(string? name) =>
        name is not null && listed.TryGetValue(Words.Key(name), out var model) ? new NamedCurve(name, model) : null;

    /// <summary>That fill counts as sand is our own choice. Neither model was made for peat.</summary>
    private NamedCurve BySoil(SoilModel model, Layer layer, string place)
    {
        var kind = KindOf(layer);
        bool isCoarse = kind is SoilKind.Sand or SoilKind.Gravel or SoilKind.Fill;
        bool isFine = kind is SoilKind.Clay or SoilKind.Silt;
        if (model == SoilModel.Darendeli && (isCoarse || isFine || layer.Soil is null))
        {
            double plasticity = isCoarse ? 0 : options.PlasticityIndex ?? throw NoPlasticity();
            return new NamedCurve($"darendeli (PI {plasticity})", new CurveModel.ByStress(plasticity, options.Ocr));
        }

        if (isCoarse)
            return new NamedCurve("hardin-drnevich (sand)", new CurveModel.Hyperbolic(HardinDrnevich.SandAndGravel));
        if (isFine)
            return new NamedCurve("hardin-drnevich (clay)", new CurveModel.Hyperbolic(HardinDrnevich.ClayAndSilt));

        string cure = kind is null
            ? $"Say what it is, as with --soils \"{layer.Soil}=sand\"."
            : $"Give soil-model, and curves with one called {Words.Key($"{kind}")}.";
        throw new BadInputException(
            layer.Soil is null
                ? $"{place} names no soil, so the model has no parameters for it. Give its soil, or its curve."
                : $"{place} is '{layer.Soil}', and the model has parameters only for clay, silt, sand and gravel. "
                    + cure
        );
    }

    private static BadInputException NoPlasticity() =>
        new("Darendeli's curves need the plasticity index of soil that is not sand or gravel. Give plasticity-index.")
        {
            Option = "plasticity-index",
        };

    private BadInputException Unknown(string name, string place) =>
        new(
            options.Curves is { } table
                ? $"{place} has the curve '{name}', which is not in {table.Source}. "
                    + $"That has {Words.Some(listed.Keys)}. Correct the name, or add the curve."
                : $"{place} has the curve '{name}'. Give curves: a table that has it."
        );
}

internal sealed record NamedCurve(string Name, CurveModel Model);
