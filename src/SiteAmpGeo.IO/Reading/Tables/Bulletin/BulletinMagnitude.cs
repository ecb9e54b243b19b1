namespace SiteAmpGeo.IO;

/// <summary>One of the two magnitudes of a hypocentre record.</summary>
/// <param name="Value">As printed.</param>
/// <param name="Type">JMA's letter for how it was measured.</param>
internal sealed record BulletinMagnitude(double Value, char Type)
{
    /// <summary>From displacement or velocity. W is a moment magnitude, and B and S are teleseismic.</summary>
    public bool IsMj => Type is 'J' or 'D' or 'd' or 'V' or 'v';

    /// <summary>Null if it is blank. Under zero, -1 is -0.1, A0 is -1.0, B0 is -2.0 and C0 is -3.0.</summary>
    public static BulletinMagnitude? At(BulletinLine line, int column)
    {
        int unitsUnderZero = "-ABC".IndexOf(line[column]);
        double tenths =
            unitsUnderZero < 0
                ? line.Digits(column, column + 1, "magnitude")
                : -(10 * unitsUnderZero + line.Digits(column + 1, column + 1, "tenth of a magnitude"));
        return double.IsNaN(tenths) ? null : new BulletinMagnitude(tenths / 10, line[column + 2]);
    }
}
