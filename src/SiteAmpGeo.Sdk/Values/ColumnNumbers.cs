using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>Reads a column of a <see cref="Table"/> as numbers, or tells the user why it cannot be.</summary>
internal static class ColumnNumbers
{
    public static ImmutableArray<double> Read(Column column, Table table)
    {
        var numbers = new double[table.RowCount];
        for (int row = 0; row < numbers.Length; row++)
        {
            double number = column.Number(row);
            if (double.IsInfinity(number))
                throw table.Fault(row, NotPlainlyANumber(column, row));
            numbers[row] = Numeral.IsMissing(number) ? double.NaN : number;
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(numbers);
    }

    /// <summary>
    /// What to multiply the column by to have it in a unit. One that states none is taken to be in it.
    /// </summary>
    public static double FactorTo(string unit, Column column, string source)
    {
        string? stated = column.Quantity.Unit;
        if (stated is null && HeaderText.DoubtfulRemark(column.Name, unit) is { } remark)
            throw UnknownUnit(remark, unit, column, source);
        if (stated is null || stated == unit)
            return 1;
        if (Units.Factor(stated, unit) is { } factor)
            return factor;
        if (Units.Recognize(stated) is null)
            throw UnknownUnit(stated, unit, column, source);

        throw new BadInputException(
            $"{source}: the column {column.Name} is in {stated}, but {unit} is needed. "
                + "Pick another column, or correct its header."
        );
    }

    private static BadInputException UnknownUnit(string stated, string needed, Column column, string source) =>
        new(
            $"{source}: the column {column.Name} says '{stated}', which is no unit that can be turned into {needed}. "
                + $"Convert the column to {needed} and head it so. If that is only a remark, take it out of the header."
        );

    private static string NotPlainlyANumber(Column column, int row)
    {
        string? text = column.Text(row);
        string message =
            $"{column.Name} is '{text}', which is not plainly a number. Write it like 1234.5, or leave the cell empty.";
        if (text.AsSpan().ContainsAny(',', '.'))
            message += " Or say what the file's commas mean, with --decimal comma or --decimal point.";
        return message;
    }
}
