namespace SiteAmpGeo.IO;

/// <summary>Reads the ground at single sites: a long table with a row for each layer, or one of NIED's logs.</summary>
internal static class ProfileReader
{
    private static readonly string[] HalfSpaceMarks =
    [
        "inf",
        "infinity",
        "∞",
        "half-space",
        "halfspace",
        "半無限",
        "基盤",
    ];

    public static SiteFile<Profile> Read(FileSpec file, ReadOptions options)
    {
        if (NiedLog.TryRead(file, options) is { } log)
            return new SiteFile<Profile>([log]);

        var source = TableReader.Read(file, options);
        source = source with { Table = NameSeismoSoilColumns(source.Table, options) };
        var (table, materials) = (source.Table, new LayerColumns(source.Table, options));
        var thickness = Lengths(table, "thickness", "thick", "層厚", "厚さ");
        var tops = Lengths(table, "top", "top_depth", "depth_top", "上端深度", "上面深度");
        var bases = Lengths(
            table,
            "base",
            "bottom",
            "base_depth",
            "bottom_depth",
            "depth_bottom",
            "下端深度",
            "下面深度"
        );
        if (thickness is null && tops is null && bases is null)
        {
            throw new BadInputException(
                $"{table.Source} has no column of layer thickness. Call it thickness_m, or give depths as top_depth or base_depth. Its columns are: {Words.Some([.. table.Columns.Select(c => c.Name)], 30)}."
            );
        }

        // A column called only "depth" or "layer" cannot give thickness, but its numbers do give the order.
        var numbered = table.FindAny("layer", "layer_no", "層番号", "depth", "深度")
            is { Type: not ColumnType.Text } column
            ? table.Numbers(column.Name).ToArray()
            : null;
        double[]? order = tops ?? bases ?? numbered;
        return new SiteFile<Profile>(
            [
                .. SiteRows
                    .Of(source, file, weakNames: false)
                    .Select(site =>
                    {
                        int[] rows = order is null
                            ? site.Rows
                            :
                            [
                                .. site.Rows.OrderBy(row =>
                                    double.IsNaN(order[row]) ? double.PositiveInfinity : order[row]
                                ),
                            ];
                        var layers = new List<Layer>();
                        double depth = 0;
                        foreach (var (i, row) in rows.Index())
                        {
                            bool last = i == rows.Length - 1;
                            double bottom = bases?[row] ?? (tops is null || last ? double.NaN : tops[rows[i + 1]]),
                                size = thickness?[row] ?? bottom - depth;
                            if (i > 0 && order?[row] == order?[rows[i - 1]] && order is not null && !last)
                            {
                                throw table.Fault(
                                    row,
                                    $"{site.Name} has this layer twice. Remove one, or give each site its own name in a column called site."
                                );
                            }
                            if (
                                Math.Abs((tops?[row] ?? depth) - depth) > 0.011 * (i + 1)
                                || (
                                    size > 0
                                    && Math.Abs(depth + size - bottom) > 0.011 * (i + 1)
                                    && double.IsFinite(size)
                                )
                            )
                            {
                                throw table.Fault(
                                    row,
                                    $"the layers of {site.Name} leave a gap or overlap here: those above end at {Numeral.Format(depth, 6)} m. Correct the depths or the thickness."
                                );
                            }
                            if (size < 0)
                            {
                                throw table.Fault(
                                    row,
                                    $"the thickness of a layer of {site.Name} is {size} m, but it must be positive. Correct it."
                                );
                            }
                            if (!(size > 0 && double.IsFinite(size)) && !last)
                            {
                                throw table.Fault(
                                    row,
                                    $"this layer of {site.Name} has no thickness, which marks the half-space, but more layers follow. Remove it, or put the rows in order from the surface down, or number them in a column called layer."
                                );
                            }
                            layers.Add(materials.At(row, size > 0 ? size : double.PositiveInfinity));
                            depth += size;
                        }

                        return new Profile(site.Name, layers) { Position = site.Position };
                    }),
            ],
            source.IsSynthetic
        );
    }

    /// <summary>In metres, with infinity for a word that marks the half-space.</summary>
    private static double[]? Lengths(Table table, params string[] names)
    {
        if (table.FindAny(names) is not { } column)
            return null;
        int[] rows =
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .Where(row => !HalfSpaceMarks.Contains(Words.Key(column.Text(row) ?? ""))),
        ];
        double[] lengths = [.. Enumerable.Repeat(double.PositiveInfinity, table.RowCount)];
        foreach (var (row, length) in rows.Zip(table.Rows(rows).Numbers(column.Name, "m")))
            lengths[row] = length;
        return lengths;
    }

    /// <summary>SeismoSoil's profiles have no header: thickness, Vs, damping, density in kg/m3 and material, ending in a layer of no thickness.</summary>
    private static Table NameSeismoSoilColumns(Table table, ReadOptions options)
    {
        if (
            !table.IsUnheaded
            || table.Columns is not [var thickness, var vs, var damping, var density, _]
            || table.Columns.Any(column => column.Type == ColumnType.Text)
            || thickness.Number(table.RowCount - 1) != 0
            || !table.Numbers(density.Name).All(value => value > 500)
        )
        {
            return table;
        }

        options.Warn(
            $"{table.Source} has no header, and was read as SeismoSoil writes profiles: thickness, Vs, damping, density in kg/m3."
        );
        return new Table([
            thickness with
            {
                Name = "thickness",
            },
            vs with
            {
                Name = "vs",
            },
            damping with
            {
                Name = "damping",
            },
            density with
            {
                Name = "density",
                Quantity = new Quantity { Unit = "kg/m3" },
            },
        ])
        {
            Source = table.Source,
            RowNumbers = table.RowNumbers,
        };
    }
}
