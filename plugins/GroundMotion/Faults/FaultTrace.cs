using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Makes a plane of a line and its row's dip and depths. The whole line goes down in one direction, at right angles to
/// its mean strike, as OpenQuake's simple fault does.
/// </summary>
internal static class FaultTrace
{
    /// <summary>Our mark: the cosine of 60 degrees. A direction further off does not tell the side.</summary>
    private const double LeastAgreement = 0.5;

    private static readonly string[] Compass =
    [
        "n",
        "nne",
        "ne",
        "ene",
        "e",
        "ese",
        "se",
        "sse",
        "s",
        "ssw",
        "sw",
        "wsw",
        "w",
        "wnw",
        "nw",
        "nnw",
    ];

    /// <exception cref="FormatException">The row lacks something, or contradicts its line.</exception>
    public static FaultPlane ToPlane(GeoPoint[] line, FaultRow row, RunContext context)
    {
        var dip = double.SinCosPi(FaultRow.Require(row.Dip, "dip") / 180);
        double topKm = FaultRow.Require(row.TopKm, "top");
        double bottomKm = BottomOf(row, topKm, dip.SinPi);
        double azimuth = DipAzimuth(MeanStrike(line), row, context);

        // OpenQuake's line is where the plane would meet the surface. A user's is above the top edge.
        double lineDepthKm = row.Form is null ? topKm : 0;
        FaultCorner[] EdgeAt(double depthKm)
        {
            double acrossKm = (depthKm - lineDepthKm) * dip.CosPi / dip.SinPi;
            return Array.ConvertAll(line, place => new FaultCorner(Sphere.Travel(place, acrossKm, azimuth), depthKm));
        }

        return new FaultPlane(EdgeAt(topKm), EdgeAt(bottomKm));
    }

    private static double BottomOf(FaultRow row, double topKm, double sinDip)
    {
        const double RoundingKm = 1;
        double? byWidth = topKm + row.WidthKm * sinDip;
        double bottomKm = FaultRow.Require(byWidth ?? row.BottomKm, "width or bottom");
        if (bottomKm <= topKm)
            throw new FormatException("its bottom is not below its top. Correct them.");
        if (row.BottomKm is { } stated && Math.Abs(stated - bottomKm) > RoundingKm)
            throw new FormatException($"its width puts the bottom at {bottomKm:0.#} km, not {stated}. Give only one.");
        return bottomKm;
    }

    /// <summary>Each piece counts by its length.</summary>
    private static double MeanStrike(GeoPoint[] line)
    {
        var pieces = line.Zip(line.Skip(1), Sphere.Between).ToList();
        double east = pieces.Sum(piece => piece.Km * double.SinPi(piece.Azimuth / 180));
        double north = pieces.Sum(piece => piece.Km * double.CosPi(piece.Azimuth / 180));
        return double.RadiansToDegrees(Math.Atan2(east, north));
    }

    private static double DipAzimuth(double strike, FaultRow row, RunContext context)
    {
        double toRight = (strike + 450) % 360;
        if (row.Dip == 90)
            return toRight;

        if ((StatedDipDirection(row) ?? row.Strike + 90) is not { } stated)
        {
            if (row.Form is null)
            {
                context.Warn(
                    $"{row.Table.Source} has a trace with no strike or dip_direction, so it is taken to dip to the "
                        + "right as it was drawn. Check the map, and add one of those columns."
                );
            }

            return toRight;
        }

        double agreement = double.CosPi((stated - toRight) / 180);
        if (Math.Abs(agreement) < LeastAgreement)
        {
            throw new FormatException(
                $"its line strikes {(strike + 360) % 360:0} degrees, which its strike or dip_direction does not fit. "
                    + "Correct one of them."
            );
        }

        return agreement > 0 ? toRight : toRight + 180;
    }

    /// <summary>The dip, or its supplement if the row's dip direction is to the left of its strike.</summary>
    public static double DipFromRight(FaultRow row)
    {
        double dip = FaultRow.Require(row.Dip, "dip");
        bool isLeft = dip < 90 && StatedDipDirection(row) - row.Strike is { } turn && double.SinPi(turn / 180) < 0;
        return isLeft ? 180 - dip : dip;
    }

    private static double? StatedDipDirection(FaultRow row)
    {
        // A shapefile cuts a name to ten letters.
        string[] names = ["dip_direction", "dip_dir", "dip_direct"];
        int point = Array.IndexOf(Compass, Words.Key(row.Text(names) ?? ""));
        return point >= 0 ? 360.0 * point / Compass.Length : row.Number("deg", names);
    }
}
