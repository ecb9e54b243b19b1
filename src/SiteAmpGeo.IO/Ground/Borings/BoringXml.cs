using System.Text;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>MLIT's exchange format for one boring (ボーリング交換用データ), in its versions from 1.10 on.</summary>
internal static class BoringXml
{
    private const string RootName = "ボーリング情報";

    /// <summary>Our mark, in degrees from the vertical: a flatter hole does not describe one column.</summary>
    private const double GreatestTilt = 45;

    /// <summary>Our mark, in metres. A PS log often stops a little above the foot of its hole.</summary>
    private const double ShortTail = 1.5;

    /// <summary>A reading of -99.99 says that no water was met.</summary>
    private const double NoWater = 99.9;

    /// <summary>By its root, in Shift_JIS or Unicode, or by its name, so that a damaged one counts.</summary>
    public static bool Recognizes(FileSpec file)
    {
        if (file.Extension == ".xml" && file.Stem.ToUpperInvariant() is ['B', 'E', 'D', >= '0' and <= '9', ..])
            return true;

        string head = XmlFile.Head(file.Path);
        Encoding[] encodings = [EntryNames.Cp932, Encoding.UTF8, Encoding.Unicode];
        return (file.Extension == ".xml" || XmlFile.RootName(head) is not null)
            && encodings.Any(encoding => head.Contains(Encoding.Latin1.GetString(encoding.GetBytes($"<{RootName}"))));
    }

    public static LogFile Read(FileSpec file, ReadOptions options)
    {
        var root = XmlFile.Load(file.Path, options);
        string? name = new BoringElement(root, file.Path).Text("ボーリング名");
        var hole = new BoringElement(root, name is null ? file.Path : $"{file.Path} ({name})");
        try
        {
            double version = VersionOf(root, hole);
            double cosine = double.CosPi(TiltOf(hole, options) / 180);
            var layers = WithoutShortTail(BoringXmlLayers.Read(hole, version));
            var vertical = layers.Select(layer => layer with { Thickness = layer.Thickness * cosine });
            var boring = new Boring(name ?? file.Stem, [.. vertical])
            {
                IsLabelled = name is not null,
                Position = BoringXmlPlace.Read(hole, options),
                WaterDepth = WaterDepthOf(hole) * cosine,
            };
            return new LogFile { IsOneHole = true }.With(boring);
        }
        catch (BadInputException error)
        {
            return new LogFile { BadSites = [new BadSite(name ?? file.Stem, error.Message)] };
        }
    }

    private static double VersionOf(XElement root, BoringElement hole)
    {
        if (root.Name.LocalName == RootName && Numeral.TryParse(root.Said("DTD_version") ?? "", out double version))
            return version;
        throw hole.Fault($"it does not start with {RootName} and its DTD_version. Export it again.");
    }

    private static double TiltOf(BoringElement hole, ReadOptions options)
    {
        double tilt = Math.Abs(hole.Number("掘進角度") ?? hole.Number("角度") ?? 0);
        if (tilt > GreatestTilt)
            throw hole.Fault($"the hole is {tilt} degrees from the vertical. If it is vertical, write its 角度 as 0.");
        if (tilt > 0)
            options.Note("inclined", $"{tilt} degrees, so lengths were turned into depths");
        return tilt;
    }

    /// <summary>The last reading that met water. Water that rose above the ground counts as at the surface.</summary>
    private static double? WaterDepthOf(BoringElement hole)
    {
        var readings = hole.All("孔内水位").Select(reading => reading.Number("孔内水位_孔内水位"));
        double? last = readings.LastOrDefault(depth => depth is > -NoWater and < NoWater);
        return last < 0 ? 0 : last;
    }

    /// <summary>A hole with a PS log from the top is a measured profile, if all that lacks is of no use.</summary>
    private static List<Layer> WithoutShortTail(List<Layer> layers)
    {
        var measured = layers.TakeWhile(layer => layer.Vs > 0).ToList();
        var tail = layers[measured.Count..];
        bool isEmpty = tail.TrueForAll(layer => layer is { Vs: double.NaN, NValue: null });
        bool isShort = tail.Sum(layer => layer.Thickness) <= ShortTail;
        return measured.Count > 0 && (isEmpty || isShort) ? measured : layers;
    }
}
