namespace SiteAmpGeo.Seismology;

/// <summary>Gives a boring a Vs in each layer, and takes it down to a half-space.</summary>
internal sealed class BoringGround(VsLaw law, SoilBook soils, double bedrockVs)
{
    // The rules for what lies below a boring are ours, with all their marks.
    private const double LeastFirmMetres = 1.25;

    /// <summary>One refusal may be a boulder, though it stands for 1.5 m where tests are 2 m apart.</summary>
    private const double LeastFirmMetresOfOneRow = 1.75;

    /// <summary>A soft end goes on at the mean Vs of so many of its last metres.</summary>
    private const double LastMetres = 3;

    private const double SoftGroundDepth = 30;

    /// <summary>Added in quadrature to the relation's deviation, for ground that was not drilled.</summary>
    public const double UndrilledDeviation = 0.2;

    private const double RoundingMetres = 1e-6;

    public Profile Estimate(Boring boring)
    {
        var tested = TestedPart.Of(boring, soils);
        RefuseUnknownSoils(tested);

        List<Layer> layers = [];
        double top = 0;
        double firmMetres = 0;
        int firmRows = 0;
        bool endsInRock = false;
        foreach (var layer in tested)
        {
            var ground = soils.GroundOf(layer, top);
            layers.Add(layer.Vs > 0 ? layer : WithVs(layer, ground!.Value));

            bool isFirm = ground is { IsFirm: true } || layer.Vs >= GroundRules.EngineeringBedrockVs;
            firmMetres = isFirm ? firmMetres + layer.Thickness : 0;
            firmRows = isFirm ? firmRows + 1 : 0;
            endsInRock = ground is { IsSoundRock: true };
            top += layer.Thickness;
        }

        if (layers[^1] is { IsHalfSpace: true, IsVsEstimated: false })
            return boring.ToProfile(layers);

        double needed = firmRows > 1 ? LeastFirmMetres : LeastFirmMetresOfOneRow;
        var below = endsInRock || firmMetres > needed ? BelowFirmEnd(layers) : BelowSoftEnd(layers);
        return boring.ToProfile([.. layers.Where(layer => !layer.IsHalfSpace), .. below]);
    }

    /// <summary>A half-space counts as the last metres itself.</summary>
    private static double LastVs(List<Layer> layers)
    {
        var upwards = new Profile("upwards", layers[^1].IsHalfSpace ? [layers[^1]] : Enumerable.Reverse(layers));
        return SoilIndices.MeanVs(upwards, Math.Min(LastMetres, layers.Sum(layer => layer.Thickness)));
    }

    private Layer WithVs(Layer layer, TestedGround ground) =>
        layer with
        {
            Vs = law.VsOf(ground, bedrockVs),
            VsSource = VsSource.Estimated,
            VsDeviation = law.Deviation,
        };

    /// <summary>Bedrock begins where the boring ends.</summary>
    private Layer[] BelowFirmEnd(List<Layer> layers) => [Bedrock(layers, VsSource.EstimatedBelowFirmEnd)];

    /// <summary>The last soil goes on to 30 m, and bedrock begins there, or at the end of a deeper boring.</summary>
    private Layer[] BelowSoftEnd(List<Layer> layers)
    {
        var bedrock = Bedrock(layers, VsSource.EstimatedBelowSoftEnd);
        double missing = SoftGroundDepth - TestedPart.MetresOf(layers);
        var soil = layers[^1] with
        {
            Thickness = missing,
            Vs = LastVs(layers),
            NValue = null,
            VsSource = bedrock.VsSource,
            VsDeviation = bedrock.VsDeviation,
        };
        return missing > RoundingMetres ? [soil, bedrock] : [bedrock];
    }

    private Layer Bedrock(List<Layer> above, VsSource source) =>
        new(double.PositiveInfinity, Math.Max(bedrockVs, above[^1].Vs))
        {
            VsSource = source,
            VsDeviation = double.Hypot(law.Deviation, UndrilledDeviation),
        };

    private void RefuseUnknownSoils(List<Layer> layers)
    {
        var unknown = layers.Where(layer => double.IsNaN(layer.Vs) && soils.TextureOf(layer) is null);
        string[] names = [.. unknown.Select(layer => layer.Soil!).Distinct()];
        if (names.Length > 0)
        {
            throw new BadInputException(
                $"These soils are not known: {Words.Some(names)}. "
                    + $"Say which is clay, silt, sand, gravel, peat or rock, as with --soils \"{names[0]}=sand\"."
            );
        }
    }
}
