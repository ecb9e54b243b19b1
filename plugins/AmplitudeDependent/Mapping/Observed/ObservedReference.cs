using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Takes an observed map from the ground that it is over to the model's reference ground.</summary>
/// <param name="Offset">log F of the map's own reference, in weak motion. It is added to each term.</param>
/// <param name="Basis">How it was found, in words.</param>
internal sealed record ObservedReference(double Offset, string Basis)
{
    /// <summary>For a map of what the soil's factor leaves, which is over no ground.</summary>
    public static ObservedReference OfResiduals(ReferenceGround? stated)
    {
        if (stated is null)
            return new ObservedReference(0, "It is taken to be over the soil's factor");

        throw new BadInputException(
            $"The observed map is a whole amplification, over '{stated}', so as a residual it would count the soil "
                + "twice. Give observed-as: replace or correct."
        )
        {
            Option = "observed-as",
        };
    }

    /// <summary>From observed-vs, or a Vs that the map states. Null if there is neither.</summary>
    public static ObservedReference? OfGround(ReferenceGround? stated, double? givenVs, SoilTerms terms, double weak)
    {
        double? statedVs = VsOf(stated);
        BadInputException.ThrowIf(
            statedVs is not null && givenVs is not null && statedVs != givenVs,
            "observed-vs",
            $"The observed map says that it is over {stated} ground. Leave out observed-vs."
        );
        if ((statedVs ?? givenVs) is not { } vs)
            return null;

        var model = terms.Model;
        string basis = $"It is over ground of AVS30 {vs} m/s";
        if (ReferenceGround.OfVs(vs) == model.Ground)
            return new ObservedReference(0, basis);

        BadInputException.ThrowIf(
            model.Soil == SoilIndex.Sn || model.SoilRange.Hold(vs) != vs || vs > SiteOptions.StiffestObservedVs,
            "observed-vs",
            $"The model has no factor for AVS30 {vs} m/s, which the observed map is over. Give observed-stations."
        );
        return new ObservedReference(terms.At(SoilAt.OfKriged(vs, deviation: 0), weak).Value, basis);
    }

    /// <summary>On average over the network, the observed factor is made equal to the soil's.</summary>
    public static ObservedReference OfNetwork(NetworkLevel? network, ReferenceGround? stated)
    {
        if (network is { HasOneSoil: false })
        {
            string basis = $"Its mean at {network.Count} stations is set to that of the soil's factor";
            return new ObservedReference(network.MeanBySoil - network.MeanTerm, basis);
        }

        string over = stated is null ? "does not say what ground it is over" : $"is over '{stated}'";
        throw new BadInputException(
            $"The observed map {over}, so its level is open. Give observed-vs, the AVS30 of that ground, "
                + "or observed-stations with a soil that is mapped at them."
        )
        {
            Option = "observed-vs",
        };
    }

    private static double? VsOf(ReferenceGround? ground) =>
        ground?.ToString() is ['v', 's', .. var speed] && double.TryParse(speed, out double vs) ? vs : null;
}
