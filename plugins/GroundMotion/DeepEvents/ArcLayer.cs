using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Finds, in a user's layer of trenches or of volcanic fronts, the one line that an earthquake needs.
/// </summary>
internal sealed class ArcLayer
{
    private readonly ArcFeature feature;
    private readonly string source;
    private readonly List<Geometry> parts;

    public ArcLayer(Table layer, ArcFeature feature)
    {
        this.feature = feature;
        source = layer.Source;
        Geometry[] shapes = [.. layer.In(Space.Geographic).Geometry?.OfType<Geometry>() ?? []];
        parts =
            shapes.Length > 1 && shapes.All(shape => shape is Point)
                ? [new LineString([.. shapes.Select(point => point.Coordinate)])]
                : [.. shapes.Where(shape => shape is ILineal).SelectMany(LinearComponentExtracter.GetLines)];
        parts.RemoveAll(part => part.Length == 0);
        Refuse(parts.Count == 0, "has no line. Give a line layer, or a table of its points in order.");
    }

    public bool Reaches(Plate plate) =>
        parts.Exists(part => part.Coordinates.Any(point => plate.MayOwn(feature, point.X)));

    /// <param name="plate">The earthquake's.</param>
    /// <param name="isPlateGiven">The user has vouched for it, so the line may lie anywhere.</param>
    /// <param name="place">The earthquake's.</param>
    /// <param name="context">The step's.</param>
    public ArcLine LineFor(Plate plate, bool isPlateGiven, GeoPoint place, RunContext context)
    {
        Refuse(
            !isPlateGiven && !Reaches(plate),
            $"does not lie where the {feature.Title} of the {plate.Title()} does, "
                + "which this earthquake seems to be in. Give that line, or say with plate which is meant."
        );

        var own = parts.FindAll(part => plate.MayOwn(feature, part.Centroid.X));
        var chains = LineChains.Join(own.Count > 0 ? own : parts);
        var epicentre = EarthVector.Of(place);
        var nearest = chains.MinBy(chain => chain.Min(point => (point - epicentre).Length))!;
        Refuse((nearest[^1] - nearest[0]).Length < 1, "is closed, or under 1 km long. Draw it along the arc.");
        if (chains.Count > 1 || (own.Count > 0 && own.Count < parts.Count))
        {
            context.Warn(
                $"{source} has separate lines. That from {Show(nearest[0])} to {Show(nearest[^1])} is taken as the "
                    + $"{feature.Title} of the {plate.Title()}. To choose another, give it alone."
            );
        }

        return Checked(new ArcLine(nearest), place);
    }

    private static string Show(EarthVector point) => $"{point.Above.Longitude:0.#},{point.Above.Latitude:0.#}";

    private ArcLine Checked(ArcLine line, GeoPoint place)
    {
        Refuse(
            feature == ArcFeature.VolcanicFront && !line.HasPlainSides,
            "runs from north-west to south-east, so its fore-arc side is unknown. Draw more of the arc."
        );
        Refuse(
            double.IsNaN(line.SignedKm(place)),
            "ends short of the earthquake. Draw it past the source and the map."
        );
        return line;
    }

    private void Refuse(bool isWrong, string fault) =>
        BadInputException.ThrowIf(isWrong, feature.Option, $"{source} {fault}");
}
