using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A(f) and B(f) of equation 20: linear in log frequency between rows, and held beyond them.</summary>
internal sealed class PlumCoefficients
{
    /// <summary>A and B are exponents, so one as large as this is a mistake.</summary>
    private const double TooLarge = 10;

    // As powers of ten, a spectrum's own interpolation on log axes is the one wanted.
    private readonly Spectrum tenToTheA;
    private readonly Spectrum tenToTheB;

    private PlumCoefficients(Spectrum tenToTheA, Spectrum tenToTheB)
    {
        this.tenToTheA = tenToTheA;
        this.tenToTheB = tenToTheB;
    }

    /// <summary>The frequencies that the rows cover.</summary>
    public FrequencyBand Band => new(tenToTheA.Frequencies[0], tenToTheA.Frequencies[^1]);

    public static PlumCoefficients From(Table table)
    {
        var frequencyColumn = table.FindAny("freq", "f", "周波数") ?? table["frequency"];
        var frequencies = table.Numbers(frequencyColumn.Name, "Hz");
        var a = table.Numbers("a");
        var b = table.Numbers("b");
        int[] rows = [.. Enumerable.Range(0, table.RowCount).OrderBy(row => frequencies[row])];

        double previousFrequency = 0;
        foreach (int row in rows)
        {
            bool rises = frequencies[row] > previousFrequency;
            bool areSmall = Math.Abs(a[row]) < TooLarge && Math.Abs(b[row]) < TooLarge;
            if (!rises || !areSmall)
            {
                throw table.Fault(
                    row,
                    "each row needs a positive frequency of its own, and a and b, which are small numbers. Correct it."
                );
            }

            previousFrequency = frequencies[row];
        }

        double[] rising = Array.ConvertAll(rows, row => frequencies[row]);
        return new PlumCoefficients(
            new Spectrum("A", rising, rows.Select(row => Math.Pow(10, a[row]))),
            new Spectrum("B", rising, rows.Select(row => Math.Pow(10, b[row])))
        );
    }

    public double TenToTheA(double f) => tenToTheA.Held(f);

    public double B(double f) => Math.Log10(tenToTheB.Held(f));
}
