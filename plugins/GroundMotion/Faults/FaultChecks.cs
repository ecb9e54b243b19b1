namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Catches a file's fault that cannot be one earthquake's. The marks are ours.</summary>
internal static class FaultChecks
{
    /// <summary>Sumatra's of 2004 was about 1,500 km long.</summary>
    private const double LongestKm = 2000;

    private const double DeepestKm = 700;

    /// <summary>A model's top edge may follow the mountains.</summary>
    private const double HighestKm = 5;

    private const double WidestGapKm = 50;
    private const int MostCornersOnEdge = 2000;

    /// <summary>With the cure. Null if there is none.</summary>
    public static string? DefectOfSize(FaultPlane plane)
    {
        if (plane.Top.Length > MostCornersOnEdge)
            return $"has over {MostCornersOnEdge:N0} corners along its top. Simplify it in QGIS.";
        if (DefectOfDepth(plane.Corners) is { } defect)
            return defect;

        bool isTooLong = plane.Corners.Any(corner => !(corner.KmTo(plane.Top[0]) <= LongestKm));
        return isTooLong ? $"is over {LongestKm:N0} km across. Check its coordinates." : null;
    }

    public static void CheckWhole(Fault fault, string source, RunContext context)
    {
        string? defect = DefectOfDepth(fault.Corners);
        BadInputException.ThrowIf(defect is not null, "fault", $"{source}: the fault {defect}");
        BadInputException.ThrowIf(
            fault.BottomKm <= Math.Max(0, fault.TopKm),
            "fault",
            $"{source}: the fault is level, or wholly above the ground. Give each corner its own depth as Z, "
                + "or say with fault-z what Z is."
        );

        if (IsScattered(fault.Planes))
        {
            context.Warn(
                $"Some planes of {source} are over {WidestGapKm} km from the rest, yet all are taken as one "
                    + "earthquake. If they are separate faults, keep only the rows of one."
            );
        }
    }

    private static string? DefectOfDepth(IEnumerable<FaultCorner> corners)
    {
        var depths = corners.Select(corner => corner.DepthKm).Where(km => km is < -HighestKm or > DeepestKm).ToList();
        if (depths.Count == 0)
            return null;
        return $"has a depth of {Numeral.Format(depths[0])} km. "
            + "If Z is in metres or positive upward, give fault-z: depth-m, height-km or height-m.";
    }

    /// <summary>Whether some plane cannot be reached from the first by short steps between planes.</summary>
    private static bool IsScattered(IReadOnlyList<FaultPlane> planes)
    {
        var balls = planes.Select(BallRound).ToList();
        var reached = new Queue<(EarthVector Centre, double Km)>(balls.Take(1));
        while (reached.TryDequeue(out var ball))
        {
            bool IsNear((EarthVector Centre, double Km) other) =>
                (other.Centre - ball.Centre).Length - other.Km - ball.Km <= WidestGapKm;

            balls.FindAll(IsNear).ForEach(reached.Enqueue);
            balls.RemoveAll(IsNear);
        }

        return balls.Count > 0;
    }

    private static (EarthVector Centre, double Km) BallRound(FaultPlane plane)
    {
        var centre = plane.Top[0].Vector.Toward(plane.Bottom[^1].Vector, 0.5);
        return (centre, plane.Corners.Max(corner => (corner.Vector - centre).Length));
    }
}
