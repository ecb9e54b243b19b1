using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Where a log reaches engineering bedrock.</summary>
/// <param name="Depth">Of its top, in metres.</param>
/// <param name="Vs">In m/s.</param>
internal sealed record EngineeringBedrock(double Depth, double Vs)
{
    private const double UsualVs = GroundRules.EngineeringBedrockVs;

    /// <summary>
    /// Stiff ground on soft soil is a crust or lens if it is thinner than this, and than that soil. The mark is ours.
    /// </summary>
    private const double ThinMetres = 5;

    /// <param name="profile">It ends in a half-space.</param>
    /// <param name="baseVs">The least Vs, if the user gave it. Then no layer is passed over.</param>
    /// <param name="logName">Names the log in messages.</param>
    /// <param name="context">Takes the warnings.</param>
    public static EngineeringBedrock Of(Profile profile, double? baseVs, string logName, RunContext context)
    {
        var bedrock = baseVs is { } leastVs ? FirstWith(leastVs, profile, logName) : Usual(profile, logName, context);
        bedrock.WarnOfDoubts(profile, logName, context);
        return bedrock;
    }

    private static EngineeringBedrock FirstWith(double leastVs, Profile profile, string logName)
    {
        var firstStiff = GroundRules.FirstStiff(profile, leastVs);
        BadInputException.ThrowIf(
            firstStiff is null,
            "base-vs",
            $"{logName} has no layer with Vs of {leastVs} m/s or more. Lower base-vs, or give a deeper log."
        );
        return new EngineeringBedrock(firstStiff.Value.Depth, firstStiff.Value.Vs);
    }

    /// <summary>The first stiff layer that is no crust or lens, or else the last layer.</summary>
    private static EngineeringBedrock Usual(Profile profile, string logName, RunContext context)
    {
        var beds = Beds(profile);
        foreach (var (bed, beneath) in beds.Zip(beds.Skip(1)).Where(pair => pair.First.IsStiff))
        {
            if (bed.Thickness >= Math.Min(ThinMetres, beneath.Thickness))
                return new EngineeringBedrock(bed.Top, bed.Vs);

            context.Warn(
                $"{logName} has a stiff crust or lens over softer soil: {Numeral.Format(bed.Thickness)} m "
                    + $"of Vs {bed.Vs} m/s, at {Numeral.Format(bed.Top)} m. It is not taken for engineering bedrock. "
                    + $"To take it, give base-vs {UsualVs}."
            );
        }

        var last = beds[^1];
        if (last.IsStiff)
            return new EngineeringBedrock(last.Top, last.Vs);
        return new EngineeringBedrock(profile.Depth, profile.Layers[^1].Vs);
    }

    /// <summary>The layers joined into beds that are stiff and soft by turns.</summary>
    private static List<Bed> Beds(Profile profile)
    {
        List<Bed> beds = [];
        double top = 0;
        foreach (var layer in profile.Layers)
        {
            var bed = new Bed(top, layer.Thickness, layer.Vs);
            if (beds is [.., var above] && above.IsStiff == bed.IsStiff)
                beds[^1] = above with { Thickness = above.Thickness + layer.Thickness };
            else
                beds.Add(bed);
            top += layer.Thickness;
        }

        return beds;
    }

    private void WarnOfDoubts(Profile profile, string logName, RunContext context)
    {
        if (Vs < UsualVs)
        {
            context.Warn(
                $"{logName} ends at Vs {Vs} m/s, under the {UsualVs} of engineering bedrock, but is taken to reach it. "
                    + "Give a deeper log if there is one."
            );
        }
        else if (Beds(profile).Find(bed => !bed.IsStiff && bed.Top > Depth) is { } soft)
        {
            context.Warn(
                $"{logName}: engineering bedrock is taken at {Numeral.Format(Depth)} m, with Vs {Vs} m/s, "
                    + $"but soil of Vs {soft.Vs} m/s lies under it, at {Numeral.Format(soft.Top)} m. "
                    + "If bedrock is below that soil, give its Vs as base-vs."
            );
        }
        else if (Depth == 0)
        {
            context.Warn(
                $"{logName} starts at Vs {Vs} m/s, so its surface is engineering bedrock, and no soil is allowed for. "
                    + "If the site has soil, give its log."
            );
        }
    }

    /// <summary>Vs is that of its first layer.</summary>
    private sealed record Bed(double Top, double Thickness, double Vs)
    {
        public bool IsStiff => Vs >= UsualVs;
    }
}
