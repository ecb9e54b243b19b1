namespace SiteAmpGeo.IO;

/// <summary>
/// Names the minutes and seconds that follow a coordinate, under no header or under a bare one, as in "緯度,分,秒".
/// </summary>
internal static class AngleHeaders
{
    public static string[] Complete(string[] headers, List<TextRow> data)
    {
        string[] names = [.. headers];
        int completed = 0;
        for (int column = 0; column + 1 < names.Length; column++)
        {
            bool mayGoOn = names[column + 1].Length == 0 || CoordinateHeader.PartNamed(names[column + 1]) is not null;
            if (!mayGoOn || CoordinateHeader.Parse(names[column]) is not { NamesAngle: true, Packing: null } header)
                continue;

            bool isDegrees = header.Part is null or AnglePart.Degrees && NumbersIn(data, column).All(double.IsInteger);
            if (!isDegrees || !Holds(AnglePart.Minutes, names, data, column + 1))
                continue;

            names[column + 1] = header.NameOfPart("分");
            if (Holds(AnglePart.Seconds, names, data, column + 2))
                names[column + 2] = header.NameOfPart("秒");
            completed++;
        }

        // Longitude and latitude are written alike, so one alone is chance.
        return completed > 1 ? names : headers;
    }

    private static bool Holds(AnglePart part, string[] names, List<TextRow> data, int column)
    {
        if (column >= names.Length)
            return false;
        if (names[column].Length > 0)
            return CoordinateHeader.PartNamed(names[column]) == part;
        return NumbersIn(data, column).Any();
    }

    private static IEnumerable<double> NumbersIn(List<TextRow> data, int column)
    {
        foreach (var row in data)
        {
            if (Numeral.TryParse(row[column].Replace(',', '.'), out double number))
                yield return number;
        }
    }
}
