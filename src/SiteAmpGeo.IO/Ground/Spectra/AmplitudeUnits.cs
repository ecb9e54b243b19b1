namespace SiteAmpGeo.IO;

/// <summary>What the unit in the header of a column of amplitudes means.</summary>
internal static class AmplitudeUnits
{
    private static readonly string[] Logarithms = ["db", "log", "log10", "ln"];
    private static readonly string[] OfMotion = ["m", "cm/s", "cm/s2"];

    /// <summary>A share such as % becomes a ratio. Amplitudes of motion stay as they are.</summary>
    public static ImmutableArray<double> Read(Table table, Column column)
    {
        var words = HeaderText.BracketsOf(column.Name).SelectMany(remark => Words.Key(remark).Split(' ', '(', ','));
        if (words.Any(Logarithms.Contains))
        {
            throw new BadInputException(
                $"{table.Source}: the column {column.Name} holds logarithms. Give the amplitudes themselves."
            );
        }

        bool isRatio = HeaderText.UnitInBrackets(column.Name) is not null && !IsOfMotion(column);
        return isRatio ? table.Numbers(column.Name, "ratio") : table.Numbers(column.Name);
    }

    /// <summary>A curve in a unit such as cm/s or gal*s is a Fourier spectrum, and no amplification.</summary>
    public static Spectrum Label(Spectrum spectrum, Column column)
    {
        if (!IsOfMotion(column) || spectrum.Kind != CurveKind.Unstated)
            return spectrum;
        return spectrum with { Span = SpectrumSpan.Other, Kind = CurveKind.Fourier };
    }

    /// <summary>A suffix may be part of a site's name, as in "port_g", so only brackets count.</summary>
    private static bool IsOfMotion(Column column)
    {
        string? first = HeaderText.UnitInBrackets(column.Name)?.Split('/', '*', '·', '・', ' ')[0];
        return OfMotion.Any(unit => Units.Factor(first, unit) is not null);
    }
}
