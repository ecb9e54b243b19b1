using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Settles a table's coordinate system, and refuses coordinates that cannot be in it.</summary>
internal static class CoordinateCheck
{
    /// <summary>In degrees.</summary>
    public static Envelope Japan { get; } = new(122, 154, 20, 46);

    /// <param name="source">With geometry, and with the system that its file names, if any.</param>
    /// <param name="options">The user's settings.</param>
    /// <param name="columns">Where the coordinates came from, if from columns.</param>
    /// <param name="namedAsDegrees">Those columns are called longitude and latitude.</param>
    public static SourceTable Settle(
        SourceTable source,
        ReadOptions options,
        (string East, string North)? columns = null,
        bool namedAsDegrees = false
    )
    {
        var table = source.Table;
        var boxes = source
            .Geometry!.Select((shape, row) => (Box: shape?.EnvelopeInternal, Row: row))
            .Where(pair => pair.Box is not null)
            .Select(pair => (Box: pair.Box!, pair.Row))
            .ToList();
        var (east, north) = columns ?? ("x", "y");
        var crs = source.Crs ?? options.InputCrs ?? Crs.Jgd2011;
        var world = new Envelope(-180.001, 360.001, -90.001, 90.001);
        if (
            crs.IsProjected
            && boxes.Count > 0
            && boxes.All(pair => (namedAsDegrees ? world : Japan).Contains(pair.Box))
        )
        {
            if (!namedAsDegrees)
            {
                throw new BadInputException(
                    $"{table.Source}: every {east} and {north} looks like a longitude and latitude in Japan, but {crs} is in metres. "
                        + (
                            source.Crs is null
                                ? "Leave out --input-crs, or name the columns lon and lat."
                                : "Assign the layer its true system in QGIS, such as EPSG:6668."
                        )
                );
            }
            options.Warn(
                $"{table.Source}: {east} and {north} are degrees, so they were read as JGD2011 and not as {crs}. To set the system of the output, use --crs."
            );
            crs = Crs.Jgd2011;
        }

        var outside = crs.IsGeographic ? boxes.Where(pair => !world.Contains(pair.Box)).ToList() : [];
        if (outside is [var (box, row), ..])
        {
            string found = $"{east} is {box.MaxX} and {north} is {box.MaxY}";
            throw table.Fault(
                row,
                world.Contains(box.MaxY, box.MaxX)
                        ? $"{found}, so longitude and latitude seem to be swapped. "
                            + (
                                columns is null || outside.Count < boxes.Count
                                    ? "Swap them in the file."
                                    : $"Give --east-column {north} --north-column {east}."
                            )
                    : 2 * outside.Count <= boxes.Count ? $"{found}, which is nowhere on Earth. Correct the row."
                    : source.Crs is null
                        ? $"{found}: these are not degrees, and look like metres. Name their system with --input-crs, such as EPSG:32654 for UTM 54N or EPSG:6677 for Japan's plane IX."
                    : $"{found}, but the file says that it is in degrees ({crs}). Assign the layer its true system in QGIS."
            );
        }
        if (
            source.Crs is null
            && options.InputCrs is null
            && !namedAsDegrees
            && !boxes.All(pair => Japan.Contains(pair.Box))
        )
        {
            throw new BadInputException(
                $"{table.Source} names no coordinate system, and its {east} and {north} could be degrees or metres. Give --input-crs, such as EPSG:4326 for degrees."
            );
        }

        var settled = source with { Crs = crs };
        if (
            !crs.IsSameAs(Crs.Jgd2011)
            && CrsTransform.Between(crs, Crs.Jgd2011).IsRough
            && settled.Footprint?.In(Crs.Jgd2011).Any(Japan.Contains) == true
        )
        {
            options.Warn(
                $"{table.Source}: no shift is known from the datum of {crs} to JGD2011, so positions may be off by hundreds of metres."
            );
        }

        options.Note(
            "system",
            $"{crs}{(source.Crs is not null ? "" : crs == options.InputCrs ? ", from --input-crs" : ", assumed")}"
        );
        return settled;
    }
}
