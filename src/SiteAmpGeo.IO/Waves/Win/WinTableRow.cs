using System.Globalization;

namespace SiteAmpGeo.IO;

/// <summary>What a line of a channel table says of its channel.</summary>
internal sealed record WinTableRow(int Number, string Station, string Component)
{
    // The cells, counted from 0.
    private const int NumberCell = 0;
    private const int RecordingFlagCell = 1;
    private const int DelayCell = 2;
    private const int StationCell = 3;
    private const int ComponentCell = 4;
    private const int VoltsPerUnitCell = 7;
    private const int UnitCell = 8;
    private const int NaturalPeriodCell = 9;
    private const int DecibelsCell = 11;
    private const int VoltsPerCountCell = 12;
    private const int LatitudeCell = 13;
    private const int LongitudeCell = 14;

    /// <summary>Null unless the line has a unit of motion and all of the gain.</summary>
    public (double PerCount, string Unit)? Gain { get; private init; }

    public double? NaturalPeriod { get; private init; }

    public GeoPoint? Position { get; private init; }

    /// <summary>Null for a comment, and for any other line that describes no channel.</summary>
    public static WinTableRow? Parse(string line)
    {
        var row = new TextRow(0, line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        bool isNumbered = ushort.TryParse(row[NumberCell], NumberStyles.HexNumber, null, out ushort number);
        bool hasFlags = row[RecordingFlagCell] is "0" or "1" && TextRecord.Optional(row[DelayCell]) is not null;
        bool hasNames = row[ComponentCell] is not "" && (row[StationCell] + row[ComponentCell]).Any(char.IsLetter);
        if (!isNumbered || !hasFlags || !hasNames)
            return null;

        return new WinTableRow(number, row[StationCell], row[ComponentCell])
        {
            Gain = GainOf(row),
            NaturalPeriod = TextRecord.Optional(row[NaturalPeriodCell]),
            Position = TextRecord.OptionalPoint(row[LatitudeCell], row[LongitudeCell]),
        };
    }

    /// <summary>One count is the converter's step over the sensor's sensitivity and the amplifier's gain.</summary>
    private static (double PerCount, string Unit)? GainOf(TextRow row)
    {
        double Number(int cell) => TextRecord.Optional(row[cell]) ?? double.NaN;

        double amplification = Math.Pow(10, Number(DecibelsCell) / 20);
        double perCount = Number(VoltsPerCountCell) / (Number(VoltsPerUnitCell) * amplification);
        return double.IsNormal(perCount) && RecordUnits.OfMotion(row[UnitCell]) is { } unit ? (perCount, unit) : null;
    }
}
