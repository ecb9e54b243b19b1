namespace SiteAmpGeo.IO;

/// <summary>Where a boring's XML puts its hole.</summary>
internal static class BoringXmlPlace
{
    private static readonly Lazy<Crs> Tokyo = new(() => Crs.Parse("EPSG:4301"));

    /// <summary>In JGD2011. Null if the file has no coordinates.</summary>
    public static GeoPoint? Read(BoringElement hole, ReadOptions options)
    {
        double[] longitude = [Degrees(hole, "経度")];
        double[] latitude = [Degrees(hole, "緯度")];
        if ((longitude[0], latitude[0]) is (0, 0))
            return null;
        if ((longitude[0], latitude[0]) is not (>= 122 and <= 154, >= 20 and <= 46))
            throw hole.Fault($"{longitude[0]:F4} E, {latitude[0]:F4} N is outside Japan. Correct its place.");

        CrsTransform.Between(SystemOf(hole, options), Crs.Jgd2011).Apply(longitude, latitude);
        if (!double.IsFinite(longitude[0] + latitude[0]))
            throw hole.Fault("its coordinates cannot be converted. Check them, and --input-crs.");
        return new GeoPoint(longitude[0], latitude[0]);
    }

    /// <summary>0 if all three parts are empty.</summary>
    private static double Degrees(BoringElement hole, string axis)
    {
        double? degrees = hole.Number($"{axis}_度");
        double? minutes = hole.Number($"{axis}_分");
        double? seconds = hole.Number($"{axis}_秒");
        return (degrees, minutes, seconds) switch
        {
            (null, null, null) => 0,
            ({ } d, >= 0 and <= 60 and { } m, >= 0 and <= 60 and { } s) => d + m / 60 + s / 3600,
            _ => throw hole.Fault($"{axis} needs its degrees, and minutes and seconds of 0 to 60. Correct it."),
        };
    }

    /// <summary>The codes 1 to 3 are JGD2000, JGD2011 and JGD2024, which differ by a few metres at most.</summary>
    private static Crs SystemOf(BoringElement hole, ReadOptions options)
    {
        double? code = hole.Number("測地系");
        if (code is null && options.InputCrs is { } stated)
        {
            options.Used("input-crs");
            return stated;
        }

        return code switch
        {
            0 => Tokyo.Value,
            1 or 2 or 3 => Crs.Jgd2011,
            _ => throw hole.Fault(
                $"its datum (測地系) is '{code}'. Write 0 for the Tokyo datum or 2 for JGD2011, which lie 450 m apart. "
                    + "For empty ones, give --input-crs."
            ),
        };
    }
}
