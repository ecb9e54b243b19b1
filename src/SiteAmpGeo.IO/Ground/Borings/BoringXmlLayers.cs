namespace SiteAmpGeo.IO;

/// <summary>Lays a boring's lists of strata, ages, tests and speeds over each other, by length down the hole.</summary>
internal static class BoringXmlLayers
{
    private const string Version4Stratum = "工学的地質区分名現場土質名";

    /// <summary>The strata have other names in each of the versions 1, 2, 3 and 4.</summary>
    private static readonly StratumTags[] Strata =
    [
        new("地質区分", "深度", "地質名称1"),
        new("土質岩種区分", "下端深度", "土質岩種区分1"),
        new("岩石土区分", "下端深度", "岩石土名"),
        new(Version4Stratum, "下端深度", Version4Stratum),
    ];

    public static List<Layer> Read(BoringElement hole, double version)
    {
        var strata = StrataOf(hole);
        var tests = BoringXmlDrives.Read(hole, version);
        if (tests.Count > 0 && tests[^1].Depth >= strata[^1].Base)
            strata[^1] = strata[^1] with { Base = tests[^1].Depth + BoringXmlDrives.HalfDriveMetres };

        var layers = Stretch.Overlay([
            .. strata,
            .. strata.SelectMany(stratum => NValuesIn(stratum, tests)),
            .. SpeedsOf(hole, "S波試験", (layer, vs) => layer with { Vs = vs }),
        ]);
        var described = Described(
            layers,
            [
                .. hole.All("地質時代").SelectMany(AgeOf),
                .. SpeedsOf(hole, "P波試験", (layer, vp) => layer with { Vp = vp }),
            ]
        );

        if (described.Select(LayerColumns.ImpossibleIn).FirstOrDefault(fault => fault is not null) is { } impossible)
            throw hole.Fault(impossible);
        return described;
    }

    private static List<Stretch> StrataOf(BoringElement hole)
    {
        List<Stretch> strata = [];
        foreach (var tags in Strata)
        {
            foreach (var stratum in hole.All(tags.Element))
            {
                double top = strata.Count == 0 ? 0 : strata[^1].Base;
                double bottom = stratum.Depth($"{tags.Element}_{tags.Base}");
                string? soil = stratum.Text($"{tags.Element}_{tags.Name}");
                if (bottom < top)
                    throw hole.Fault($"a stratum ends at {bottom} m, above the one before it. Correct its depth.");
                if (bottom > top)
                    strata.Add(new Stretch(top, bottom, layer => layer with { Soil = soil }));
            }
        }

        return strata.Count > 0 ? strata : throw hole.Fault("it lists no strata. Export it again, or leave it out.");
    }

    private static IEnumerable<Stretch> NValuesIn(Stretch stratum, List<BoringXmlDrives.Test> tests)
    {
        var within = tests.FindAll(test => stratum.Top <= test.Depth && test.Depth < stratum.Base);
        var zones = TestZone.Of(within.ConvertAll(test => test.Depth), stratum.Top, stratum.Base);
        return zones.Zip(within, (zone, test) => zone.Holding(test.NValue));
    }

    private static IEnumerable<Stretch> SpeedsOf(BoringElement hole, string name, Func<Layer, double, Layer> give)
    {
        foreach (var test in hole.All(name))
        {
            if (test.Number($"{name}_速度") is > 0 and var speed)
                yield return Between(test, name, layer => give(layer, speed));
        }
    }

    private static IEnumerable<Stretch> AgeOf(BoringElement age)
    {
        if ((age.Text("地質時代_地質時代名") ?? age.Text("地質時代_時代名")) is { } name)
            yield return Between(age, "地質時代", layer => layer with { Age = name });
    }

    private static Stretch Between(BoringElement element, string name, Func<Layer, Layer> describe) =>
        new(element.Depth($"{name}_上端深度"), element.Depth($"{name}_下端深度"), describe);

    /// <summary>These neither cut a layer nor deepen the hole: each layer takes those at its middle.</summary>
    private static List<Layer> Described(List<Layer> layers, List<Stretch> stretches)
    {
        List<Layer> described = [];
        double top = 0;
        foreach (var layer in layers)
        {
            described.Add(Stretch.DescribeAt(top + layer.Thickness / 2, layer, stretches));
            top += layer.Thickness;
        }

        return described;
    }

    private sealed record StratumTags(string Element, string Base, string Name);
}
