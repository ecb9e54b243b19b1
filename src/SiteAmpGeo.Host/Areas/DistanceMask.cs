using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Keeps an interpolated surface from passing for knowledge where there are no stations.</summary>
internal static class DistanceMask
{
    /// <summary>Places beyond the run's limit are not evaluated, and get no data. Without a limit, far places get a warning.</summary>
    public static Surface Apply(Surface surface, StudyArea area, RunContext context, Result result)
    {
        if (surface.Support is not { Count: > 0 } stations)
            return surface;
        var search = new NeighborSearch(stations.Easting, stations.Northing);
        double? limit = area.MaskDistance(search);
        double far = limit ?? 2 * area.Reach(search);
        string note = $"Places more than {new Length(far)} from a station are left empty (--max-distance).";
        if (limit is not null && !result.Notes.Contains(note))
            result.Notes.Add(note);

        return new Surface(surface.Bands, at =>
        {
            var near = Near(search, at, far);
            if (limit is null && near.Count < at.Count && Enumerable.Range(0, at.Count).Count(at.IsKnown) > near.Count)
            {
                context.Warn(
                    $"Some places are more than {new Length(far)} from any station, so their estimate says little beyond the overall mean or drift. --max-distance leaves such places empty."
                );
            }

            if (limit is null || near.Count == at.Count)
                return surface.All(at);

            var values = surface.Bands.Select(_ => Enumerable.Repeat(double.NaN, at.Count).ToArray()).ToArray();
            double[][] inside = near.Count == 0 ? [] : surface.All(at.Subset(near));
            for (int band = 0; band < inside.Length; band++)
            {
                for (int i = 0; i < near.Count; i++)
                    values[band][near[i]] = inside[band][i];
            }
            return values;
        }).RestingOn(stations);
    }

    private static List<int> Near(NeighborSearch search, Locations at, double limit)
    {
        var (east, north) = (at.Easting, at.Northing);
        var near = new List<int>(at.Count);
        // One search settles every place within |distance - limit| of it.
        (double X, double Y, double Distance) last = (double.NaN, double.NaN, double.NaN);
        for (int i = 0; i < at.Count; i++)
        {
            double dx = east[i] - last.X,
                dy = north[i] - last.Y,
                slack = last.Distance - limit;
            if (!(dx * dx + dy * dy < slack * slack))
                last = (east[i], north[i], search.Distance(east[i], north[i]));
            if (last.Distance <= limit)
                near.Add(i);
        }
        return near;
    }
}
