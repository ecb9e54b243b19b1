using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Decides which correction for deep events a scenario gets, and names what is idle or lacking.</summary>
internal sealed class CorrectionChoice(MotionModel model, GroundMotionOptions options, RunContext context)
{
    private const string AskForPlate = "Give plate: pacific or philippine-sea.";

    private readonly Scenario scenario = model.Scenario;
    private readonly DeepCorrection none = new(model, context);

    private Plate? KnownPlate => options.Plate ?? Plates.Under(scenario.Place, scenario.DepthKm);

    public DeepCorrection Choose()
    {
        if (model.WhyUncorrected is { } reason)
            return PassOverAll(reason);
        if (!Plates.IsNearJapan(scenario.Place))
            return PassOverAll("The corrections for deep events are for Japan's arcs.");
        if (options is { Trench: null, VolcanicFront: null })
            return WithoutLine();

        var plate = KnownPlate ?? PlateOfTrench() ?? throw UnknownPlate();
        if (model.FeatureFor(plate) is not { } feature)
            return PassOverAll($"The event is taken as of the {plate.Title()}, which the model does not correct.");
        return WithLine(plate, feature);
    }

    private DeepCorrection PassOverAll(string reason)
    {
        foreach (string option in new[] { ArcFeature.Trench.Option, ArcFeature.VolcanicFront.Option, "plate" })
            context.PassOver(option, reason);
        return none;
    }

    /// <summary>A term that lowers the motion is not applied on a guess of ours alone.</summary>
    private DeepCorrection WithoutLine()
    {
        var plate = KnownPlate ?? Plate.Pacific;
        bool hasTerm = options.Plate is not null && model.PlateTerm(options.Measure[0], plate) != 0;
        new MissingCorrection(model, plate, options.Measure).Warn(isPlateTermApplied: hasTerm, context);
        return hasTerm ? none with { Plate = plate } : PassOverAll("The correction needs trench or volcanic-front.");
    }

    private DeepCorrection WithLine(Plate plate, ArcFeature feature)
    {
        string fact = $"For the {plate.Title()}, {model.Range.Model} is corrected from the {feature.Title}.";
        var other = feature == ArcFeature.Trench ? ArcFeature.VolcanicFront : ArcFeature.Trench;
        var layer = feature.LayerIn(options);
        BadInputException.ThrowIf(layer is null, other.Option, $"{fact} Give that line as {feature.Option}.");
        context.PassOver(other.Option, fact);

        var line = new ArcLayer(layer, feature).LineFor(plate, options.Plate is not null, scenario.Place, context);
        return (none with { Plate = plate }).From(line, feature);
    }

    /// <summary>Only the Pacific plate is corrected from its trench, so that line alone tells what is meant.</summary>
    private Plate? PlateOfTrench()
    {
        if (options is not { Trench: { } trench, VolcanicFront: null })
            return null;

        var layer = new ArcLayer(trench, ArcFeature.Trench);
        return layer.Reaches(Plate.PhilippineSea) ? null : Plate.Pacific;
    }

    private BadInputException UnknownPlate() =>
        new($"Here, at a depth of {Numeral.Format(scenario.DepthKm)} km, either plate is possible. {AskForPlate}")
        {
            Option = "plate",
        };
}
