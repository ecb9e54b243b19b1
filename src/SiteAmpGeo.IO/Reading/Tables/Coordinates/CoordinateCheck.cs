using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Settles a table's coordinate system, and refuses coordinates that cannot be in it.</summary>
internal sealed class CoordinateCheck
{
    /// <summary>In degrees, with longitudes from -180 or from 0, and with room for rounding.</summary>
    private static readonly Envelope World = new(-180.001, 360.001, -90.001, 90.001);

    private readonly SourceTable source;
    private readonly ReadOptions options;
    private readonly CoordinateColumns? columns;
    private readonly StatedDatum? datum;
    private readonly List<PlacedRow> placed = [];

    private CoordinateCheck(SourceTable source, ReadOptions options, CoordinateColumns? columns, StatedDatum? datum)
    {
        this.datum = datum;
        this.source = source;
        this.options = options;
        this.columns = columns;
        foreach (var (row, shape) in source.Geometry!.Index())
        {
            if (shape is not null)
                placed.Add(new PlacedRow(row, shape.EnvelopeInternal));
        }
    }

    /// <summary>In degrees.</summary>
    public static Envelope Japan { get; } = new(122, 154, 20, 46);

    private string FileName => source.Table.Source;

    private string East => columns?.East.Name ?? "x";

    private string North => columns?.North.Name ?? "y";

    private Crs OwnDegrees => datum?.Degrees ?? Crs.Jgd2011;

    private bool IsNamedAsDegrees => columns is { AreNamedAsDegrees: true };

    /// <param name="source">With geometry, and with the system that its file names, if any.</param>
    /// <param name="options">The user's settings.</param>
    /// <param name="columns">Where the coordinates came from, if from columns.</param>
    /// <param name="datum">The one that the table names for them.</param>
    public static SourceTable Settle(
        SourceTable source,
        ReadOptions options,
        CoordinateColumns? columns = null,
        StatedDatum? datum = null
    )
    {
        var check = new CoordinateCheck(source, options, columns, datum);
        var crs = check.ChooseSystem();
        if (crs.IsGeographic)
            check.RequireOnEarth(crs);
        check.RequireEvidenceOfSystem();

        var settled = source with { Crs = crs };
        check.WarnOfUnknownDatum(settled, crs);
        options.Note("system", check.Describe(crs));
        if (options.InputCrs is { } given && given.IsSameAs(crs))
            options.Used("input-crs");
        return settled;
    }

    /// <summary>Whether the columns are named as degrees, and could be so.</summary>
    public static bool AreDegrees(SourceTable source, CoordinateColumns columns) =>
        columns.AreNamedAsDegrees && source.Geometry!.All(point => point is null || World.Contains(point.Coordinate));

    /// <summary>The file's, or else the user's, or else JGD2011; but degrees are never taken as metres.</summary>
    private Crs ChooseSystem()
    {
        var crs = source.Crs ?? options.InputCrs ?? OwnDegrees;
        bool looksLikeDegrees = placed.Count > 0 && AllLieIn(IsNamedAsDegrees ? World : Japan);
        if (!crs.IsProjected || !looksLikeDegrees)
            return crs;

        if (IsNamedAsDegrees)
        {
            options.Warn(
                $"{FileName}: {East} and {North} are degrees, so they were read as {OwnDegrees.Name} and not as {crs}. "
                    + "To set the system of the output, use --crs."
            );
            return OwnDegrees;
        }

        string remedy = source.Crs is null
            ? "Leave out --input-crs, or name the columns lon and lat."
            : "Assign the layer its true system in QGIS, such as EPSG:6668.";
        throw new BadInputException(
            $"{FileName}: every {East} and {North} looks like a longitude and latitude in Japan, "
                + $"but {crs} is in metres. {remedy}"
        );
    }

    private void RequireOnEarth(Crs crs)
    {
        var outside = placed.FindAll(row => !World.Contains(row.Box));
        if (outside is [var first, ..])
            throw source.Table.Fault(first.Row, WhyOffEarth(first.Box, outside.Count, crs));
    }

    private string WhyOffEarth(Envelope box, int rowsOutside, Crs crs)
    {
        string found = $"{East} is {box.MaxX} and {North} is {box.MaxY}";
        if (World.Contains(box.MaxY, box.MaxX))
        {
            bool areColumnsSwapped = columns is not null && rowsOutside == placed.Count;
            string remedy = areColumnsSwapped
                ? $"Give --east-column {North} --north-column {East}."
                : "Swap them in the file.";
            return $"{found}, so longitude and latitude seem to be swapped. {remedy}";
        }

        if (2 * rowsOutside <= placed.Count)
            return $"{found}, which is nowhere on Earth. Correct the row.";

        if (source.Crs is null)
        {
            bool isSwappedPacking = PackedAngle.Recognize([box.MaxY], [box.MaxX]) == AnglePart.Seconds;
            if (isSwappedPacking)
                return $"{found}, which look like packed degrees, but swapped. Swap the two headers.";

            string ifPacked = IsNamedAsDegrees ? " If they are packed angles, add (dms) to their headers." : "";
            return $"{found}: these are not degrees, and look like metres. Name their system with --input-crs, "
                + $"such as EPSG:32654 for UTM 54N or EPSG:6677 for Japan's plane IX.{ifPacked}";
        }

        return $"{found}, but the file says that it is in degrees ({crs}). Assign the layer its true system in QGIS.";
    }

    private void RequireEvidenceOfSystem()
    {
        bool isStated = source.Crs is not null || options.InputCrs is not null || IsNamedAsDegrees;
        if (!isStated && !AllLieIn(Japan))
        {
            throw new BadInputException(
                $"{FileName} names no coordinate system, and its {East} and {North} could be degrees or metres. "
                    + "Give --input-crs, such as EPSG:4326 for degrees."
            );
        }
    }

    private void WarnOfUnknownDatum(SourceTable settled, Crs crs)
    {
        if (crs.IsSameAs(Crs.Jgd2011) || !CrsTransform.Between(crs, Crs.Jgd2011).IsRough)
            return;

        if (settled.Footprint is { } footprint && footprint.In(Crs.Jgd2011).Any(Japan.Contains))
        {
            options.Warn(
                $"{FileName}: no shift is known from the datum of {crs} to JGD2011, "
                    + "so positions may be off by hundreds of metres."
            );
        }
    }

    private string Describe(Crs crs)
    {
        if (source.Crs is not null)
            return options.InputCrs?.IsSameAs(crs) is false ? $"{crs}, its own and not that of --input-crs" : $"{crs}";
        if (crs == options.InputCrs)
            return $"{crs}, from --input-crs";
        return datum is null ? $"{crs}, assumed" : $"{crs}, by {datum.Where}";
    }

    private bool AllLieIn(Envelope area) => placed.All(row => area.Contains(row.Box));

    private readonly record struct PlacedRow(int Row, Envelope Box);
}
