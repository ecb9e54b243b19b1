namespace SiteAmpGeo.IO;

/// <summary>Makes layers of a table with a row for each penetration test.</summary>
internal sealed class TestRows(Table table, LayerColumns materials)
{
    /// <summary>Our mark for how far a hole goes on below its last test, in metres.</summary>
    private const double BelowLastTest = 0.5;

    private static readonly string[] Names =
    [
        "test_depth",
        "spt_depth",
        "開始深度",
        "試験深度",
        "貫入深度",
        "測定深度",
    ];

    private readonly ImmutableArray<double> depths = table.Numbers(table.FindAny(Names)!.Name, "m");

    /// <summary>That of the stratum that each test is in, if the table has it.</summary>
    private readonly ImmutableArray<double>? bases = DepthColumns.BasesIn(table);

    /// <summary>A table that gives Vs by layers may also say where each was measured.</summary>
    public static bool AreIn(Table table) =>
        Names.Any(name => table.Peek(name) is not null) && !(LayerColumns.HasVs(table) && DepthColumns.AreIn(table));

    public List<Layer> LayersOf(SiteRows site)
    {
        int[] rows = [.. site.Rows.OrderBy(row => depths[row])];
        double holeEnd = depths[rows[^1]] + BelowLastTest;
        RefuseBadDepths(rows, site.Name);

        List<Stretch> stretches = [];
        double top = 0;
        foreach (var stratum in rows.GroupBy(row => bases?[row] ?? holeEnd))
        {
            if (stratum.Any(row => !(top <= depths[row] && depths[row] <= stratum.Key)))
                throw table.Fault(stratum.First(), "a test lies outside its layer. Correct its depth, or the base.");

            var zones = TestZone.Of([.. stratum.Select(row => depths[row])], top, stratum.Key);
            stretches.AddRange(stratum.Zip(zones, StretchesOf).SelectMany(both => both));
            top = stratum.Key;
        }

        return Stretch.Overlay(stretches);
    }

    private Stretch[] StretchesOf(int row, TestZone zone)
    {
        var tested = materials.MaybeWithoutVs(row, zone.Base - zone.Top);
        Layer Soil(Layer piece) => tested with { Thickness = piece.Thickness, NValue = null };
        return [new Stretch(zone.Top, zone.Base, Soil), zone.Holding(tested.NValue)];
    }

    private void RefuseBadDepths(int[] rows, string site)
    {
        if (depths[rows[0]] is double.NaN or < 0)
            throw table.Fault(rows[0], "the test's depth is empty or negative. Give it in metres below the surface.");

        foreach (var (upper, lower) in rows.Zip(rows.Skip(1)))
        {
            if (depths[upper] == depths[lower])
            {
                throw table.Fault(
                    lower,
                    $"{site} has two tests at {depths[lower]} m. "
                        + "Remove one, or give each hole its own name in a column called site."
                );
            }
        }
    }
}
