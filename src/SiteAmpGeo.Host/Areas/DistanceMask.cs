using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Keeps an interpolated surface from passing for knowledge where there are no stations.</summary>
internal static class DistanceMask
{
    /// <summary>
    /// Places beyond the run's limit are not evaluated, and get no data. Without a limit, far places get a warning.
    /// </summary>
    public static Surface Apply(Surface surface, RunSettings settings, RunContext context, Result result)
    {
        if (surface.Support is not { Count: > 0 } stations)
            return surface;
        if (!result.Fits.All(fit => Covers(fit, settings)))
            return new Surface(surface.Bands, surface.All);

        var search = new NeighborSearch(stations.Easting, stations.Northing);
        if (Limit(search, settings) is not { } limit)
        {
            double far = 2 * Reach(search, settings);
            var watched = new Surface(surface.Bands, at => EvaluateAndWarn(surface, at, search, far, context));
            return watched.RestingOn(stations);
        }

        string note = $"Places more than {new Length(limit)} from a station are left empty (--max-distance).";
        if (!result.Notes.Contains(note))
            result.AddCaveat(note);
        return new Surface(surface.Bands, at => EvaluateNear(surface, at, search, limit)).RestingOn(stations);
    }

    /// <summary>A map that corrects a prior has that to go by far from stations, so it is masked on request.</summary>
    public static bool Covers(Fit fit, RunSettings settings) => fit.Prior is null || settings.MaxDistance is not null;

    /// <summary>The distance from stations, in metres, beyond which cells are left empty, if there is one.</summary>
    public static double? Limit(NeighborSearch stations, RunSettings settings)
    {
        if (settings.MaxDistance is { } given)
            return given.Metres;

        bool placesAreChosen = settings.HasArea || settings.At is not null;
        return placesAreChosen ? null : Reach(stations, settings);
    }

    /// <summary>
    /// The stations' surroundings, in metres to two figures: wide enough to close the usual gaps between them, and to
    /// give each a few cells.
    /// </summary>
    private static double Reach(NeighborSearch stations, RunSettings settings)
    {
        double twoUsualGaps = 2 * stations.Spacing();
        double wideGap = stations.Spacing(0.9);
        double fewCells = 1.5 * settings.CellMetres;

        double[] candidates = [twoUsualGaps, wideGap, fewCells];
        return Numeral.Round(candidates.Where(double.IsFinite).Max(), 2);
    }

    private static double[][] EvaluateAndWarn(
        Surface surface,
        Locations at,
        NeighborSearch stations,
        double far,
        RunContext context
    )
    {
        int nearCount = Near(stations, at, far).Count;
        if (nearCount < at.Count && CountKnown(at) > nearCount)
        {
            context.Warn(
                $"Some places are more than {new Length(far)} from any station, "
                    + "so their estimate says little beyond the overall mean or drift. "
                    + "--max-distance leaves such places empty."
            );
        }
        return surface.All(at);
    }

    private static int CountKnown(Locations at)
    {
        int count = 0;
        for (int i = 0; i < at.Count; i++)
            count += at.IsKnown(i) ? 1 : 0;
        return count;
    }

    private static double[][] EvaluateNear(Surface surface, Locations at, NeighborSearch stations, double limit)
    {
        var near = Near(stations, at, limit);
        if (near.Count == at.Count)
            return surface.All(at);

        var values = surface.Bands.Select(_ => NoData(at.Count)).ToArray();
        double[][] inside = near.Count == 0 ? [] : surface.All(at.Subset(near));
        for (int band = 0; band < inside.Length; band++)
        {
            for (int i = 0; i < near.Count; i++)
                values[band][near[i]] = inside[band][i];
        }
        return values;
    }

    private static double[] NoData(int count)
    {
        var values = new double[count];
        Array.Fill(values, double.NaN);
        return values;
    }

    /// <summary>
    /// The indices of the places within the limit of a station. A search from one place finds it some slack inside or
    /// outside the limit, and that settles every later place nearer to it than the slack, with no search of its own.
    /// </summary>
    private static List<int> Near(NeighborSearch stations, Locations at, double limit)
    {
        var easting = at.Easting;
        var northing = at.Northing;
        var near = new List<int>(at.Count);
        int searched = 0;
        double distance = 0;
        for (int i = 0; i < at.Count; i++)
        {
            double dx = easting[i] - easting[searched];
            double dy = northing[i] - northing[searched];
            double slack = distance - limit;
            bool isSettled = i > 0 && dx * dx + dy * dy < slack * slack;
            if (!isSettled)
            {
                searched = i;
                distance = stations.Distance(easting[i], northing[i]);
            }

            if (distance <= limit)
                near.Add(i);
        }
        return near;
    }
}
