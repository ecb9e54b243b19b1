namespace SiteAmpGeo.IO;

/// <summary>
/// What one station reported (震度・加速度レコード). Values are in JMA's tenths, and NaN where it has none. They are
/// whole, so single precision holds them exactly, and a download has two million reports.
/// </summary>
internal readonly record struct BulletinReport
{
    /// <summary>The columns after this hold periods, and only from October 2000.</summary>
    private const int ColumnsRead = 55;

    private const string ClassLetters = "1234567ABCD9";

    private readonly char classLetter;

    public BulletinReport(BulletinLine line)
    {
        if (line.Text.Length < ColumnsRead)
            throw line.Fault("the report is cut short.");
        if (line.Field(1, 7).ContainsAnyExceptInRange('0', '9') || line[8] != ' ')
            throw line.Unreadable(1, 8, "station's number");
        if (line[36] is not ('N' or ' ') || line[43] is not ('E' or ' ') || line[50] is not ('Z' or ' '))
            throw line.Unreadable(36, 55, "set of peaks marked N, E and Z");

        Row = line.Number;
        Station = int.Parse(line.Field(1, 7));
        classLetter = line[19];
        Intensity = (float)line.Digits(21, 22, "intensity");
        Composite = Peak(line, 30);
        NorthSouth = Peak(line, 37);
        EastWest = Peak(line, 44);
        UpDown = Peak(line, 51);
    }

    /// <summary>Classes 5 and 6 were divided in October 1996. "felt" is of no known class.</summary>
    public static ImmutableArray<string?> ClassNames { get; } =
    ["1", "2", "3", "4", "5", "6", "7", "5 lower", "5 upper", "6 lower", "6 upper", "felt", null];

    public int Row { get; }

    public int Station { get; }

    /// <summary>Its place in <see cref="ClassNames"/>.</summary>
    public int Class => ClassLetters.Contains(classLetter) ? ClassLetters.IndexOf(classLetter) : ClassLetters.Length;

    public float Intensity { get; }

    /// <summary>The peak of the vector of all three components.</summary>
    public float Composite { get; }

    public float NorthSouth { get; }

    public float EastWest { get; }

    public float UpDown { get; }

    /// <summary>Shaking that was felt has a peak, so 0 is one that was not measured.</summary>
    private static float Peak(BulletinLine line, int column)
    {
        double tenths = line.Digits(column, column + 4, "acceleration");
        return tenths > 0 ? (float)tenths : float.NaN;
    }
}
