namespace SiteAmpGeo.IO;

/// <summary>The standard penetration tests of a boring's XML.</summary>
internal static class BoringXmlDrives
{
    public const double HalfDriveMetres = 0.15;

    /// <summary>Penetration is in centimetres before this version, and in millimetres from it on.</summary>
    private const double FirstInMillimetres = 4;

    // Our marks. A test that is not stopped is driven 30 cm or a little more.
    private const double ShortestFullDriveCm = 10;
    private const double LongestFullDriveCm = 150;

    /// <summary>From the top down.</summary>
    public static List<Test> Read(BoringElement hole, double version)
    {
        double perCentimetre = version >= FirstInMillimetres ? 10 : 1;
        List<Test> tests = [];
        List<double> fullDrives = [];
        foreach (var test in hole.All("標準貫入試験"))
        {
            double blows = test.Number("標準貫入試験_合計打撃回数") ?? double.NaN;
            double driveCm = test.Number("標準貫入試験_合計貫入量") / perCentimetre ?? double.NaN;
            if (driveCm < 0)
                throw hole.Fault("a test's penetration (合計貫入量) is negative. Correct it.");
            if (blows is > 0 and < BlowCounts.BlowsAtRefusal && driveCm > 0)
                fullDrives.Add(driveCm);
            if (NValueOf(blows, driveCm, test.Text("標準貫入試験_備考")) is { } nValue)
                tests.Add(new Test(test.Depth("標準貫入試験_開始深度") + HalfDriveMetres, nValue));
        }

        if (2 * fullDrives.Count(drive => drive is < ShortestFullDriveCm or > LongestFullDriveCm) > fullDrives.Count)
        {
            throw hole.Fault(
                $"its penetrations do not fit version {version:F2}. "
                    + "They are in cm before version 4.00 and in mm from it on: correct them, or DTD_version."
            );
        }

        return [.. tests.OrderBy(test => test.Depth)];
    }

    /// <summary>With no blows, the remark may say that the sampler sank or would not enter. Null for no test.</summary>
    private static double? NValueOf(double blows, double driveCm, string? remark)
    {
        if (blows is not (0 or double.NaN))
            return BlowCounts.Scaled(blows, driveCm);
        return BlowCounts.OfWords(Words.Key(remark ?? "")) ?? (blows == 0 && driveCm > 0 ? 0 : null);
    }

    /// <param name="Depth">That of the middle of a full drive.</param>
    /// <param name="NValue">Blows to 30 cm.</param>
    public readonly record struct Test(double Depth, double NValue);
}
