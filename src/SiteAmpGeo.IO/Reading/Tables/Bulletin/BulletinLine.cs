namespace SiteAmpGeo.IO;

/// <summary>A record of JMA's bulletin. Columns are counted from 1, as in its format_j.txt.</summary>
internal readonly record struct BulletinLine(string Path, int Number, string Text)
{
    public char this[int column] => Text[column - 1];

    public ReadOnlySpan<char> Field(int first, int last) => Text.AsSpan(first - 1, last - first + 1);

    /// <summary>
    /// A field's digits, without their implied point. Blanks at its end are zeros, as in a depth that was fixed.
    /// </summary>
    /// <returns>NaN if it is all blanks or slashes.</returns>
    public double Digits(int first, int last, string what)
    {
        var field = Field(first, last);
        if (!field.ContainsAnyExcept(' ', '/'))
            return double.NaN;
        if (field.Trim(' ').ContainsAnyExceptInRange('0', '9'))
            throw Unreadable(first, last, what);

        int value = 0;
        foreach (char digit in field)
            value = 10 * value + (digit == ' ' ? 0 : digit - '0');
        return value;
    }

    public BadInputException Unreadable(int first, int last, string what) =>
        Fault($"columns {first} to {last} hold '{Field(first, last)}', which is no {what}.");

    public BadInputException Fault(string message) =>
        new($"{Path}, row {Number}: {message} Download this year of JMA's bulletin again, and do not edit it.");
}
