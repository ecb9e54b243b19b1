using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

[Estimator(
    "ground-motion",
    "The shaking of a scenario earthquake on reference ground, from a point source or a rectangular fault.",
    Source = "Kanno et al. (2006); Si and Midorikawa (1999)."
)]
[Output("{measure}", ValueKind.Surface, "The median, in cm/s2 or cm/s.")]
[Output("{measure}_sd", ValueKind.Surface, "The model's total deviation, in log10.")]
[Output("distance_km", ValueKind.Surface, "The shortest distance to the source.")]
[Output("source", ValueKind.Table, "The epicentre, or the fault as seen from above.")]
internal sealed class GroundMotionEstimator : IEstimator<GroundMotionOptions>
{
    public Result Run(GroundMotionOptions options, RunContext context)
    {
        var source = options.Source;
        double depth = options.DepthKm ?? source.MiddleDepthKm;
        var range = options.Model == Model.Kanno ? Kanno2006.Range : SiMidorikawa1999.Range;
        if (options.Model == Model.SiMidorikawa && options.Mw > range.MostMw)
        {
            context.Warn(
                $"Mw is capped at {range.MostMw} in Si and Midorikawa's equation, as in the national hazard maps."
            );
        }

        if (options is { Epicentre: not null, Mw: >= 6.5 })
        {
            context.Warn(
                $"A point source understates the shaking near the fault of an Mw {options.Mw} earthquake. Give the fault if it is known."
            );
        }

        var distance = new Surface(
            [
                new Band("distance_km")
                {
                    Title = "Distance to the source",
                    Quantity = new Quantity { Unit = "km" },
                },
            ],
            at =>
            {
                double[] km =
                [
                    .. at.Longitude.Zip(at.Latitude, (longitude, latitude) =>
                        source.DistanceKm(new GeoPoint(longitude, latitude))
                    ),
                ];
                range.Check(options.Mw, depth, km.Where(double.IsFinite).DefaultIfEmpty().Max(), context);
                return [km];
            }
        );

        var result = new Result
        {
            Tables = { ["source"] = Outline(source, options, depth, context.Frame) },
            Summary = { ["mw"] = options.Mw, ["depth_km"] = depth },
        };
        foreach (var measure in options.Measure)
        {
            var (median, sigma, ground) = Equation(measure, options, depth);
            var band = new Band($"{measure}")
            {
                Title =
                    $"{measure.Title} on {(ground == "average soil" ? ground : $"Vs {options.ReferenceVs} ground")}",
                Scale = Scale.Log10,
                Quantity = measure.Quantity with { ReferenceGround = ground },
            };
            result.Surfaces.Add(new Surface(band.WithDeviation(), at => [
                        [.. distance.Evaluate(at).Select(median)],
                        [.. distance.Evaluate(at).Select(km => double.IsNaN(km) ? km : sigma)],
                    ]));
        }

        result.Surfaces.Add(distance);
        result.Notes.Add(
            $"{range.Model}, Mw {options.Mw} at a depth of {Numeral.Format(depth)} km: {(options.Model == Model.Kanno ? "the peak of the horizontal vector" : "the larger horizontal component")}."
        );
        return result;
    }

    private static (Func<double, double> Median, double Sigma, string Ground) Equation(
        Measure measure,
        GroundMotionOptions options,
        double depth
    )
    {
        if (options.Model == Model.Kanno)
        {
            var kanno = Kanno2006.For(measure);
            return (
                km => kanno.Median(options.Mw, depth, km, options.ReferenceVs),
                kanno.Sigma(depth),
                $"vs{options.ReferenceVs}"
            );
        }

        var (model, factor, ground) =
            measure == Measure.Pga
                ? (SiMidorikawa1999.Pga, 1, "average soil")
                : (
                    SiMidorikawa1999.Pgv,
                    options.ReferenceVs == 400 ? SiMidorikawa1999.ToVs400 : 1,
                    $"vs{options.ReferenceVs}"
                );
        return (km => factor * model.Median(options.Mw, depth, km, options.Type!.Value), model.Sigma, ground);
    }

    /// <summary>An upright fault is a line.</summary>
    private static Table Outline(RectangularFault source, GroundMotionOptions options, double depth, Frame frame)
    {
        Coordinate[] corners = [.. source.Corners.Select(corner => new Coordinate(corner.Longitude, corner.Latitude))];
        Geometry shape =
            source.LengthKm == 0 ? new Point(corners[0])
            : source.Dip == 90 ? new LineString(corners[..2])
            : new Polygon(new LinearRing([.. corners, corners[0]]));
        return new Table(
            [new Column("mw", [options.Mw]), new Column("depth_km", [depth])],
            [shape],
            frame,
            Space.Geographic
        );
    }
}
