namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>Reads and writes sites' parameters in the layout of the paper's table 1.</summary>
internal static class CompositeTable
{
    /// <summary>A peak whose alpha is 0 or empty is absent.</summary>
    public static Composite[] Read(Table table)
    {
        RequireBaseColumn(table);
        double[] beta1 = NumbersOrZeros(table, "beta1");
        double[] beta2 = NumbersOrZeros(table, "beta2");
        double[] f0 = NumbersOrZeros(table, "f0", "Hz");
        Bump[][] peakColumns = [.. Enumerable.Range(1, Composite.MaxPeaks).Select(number => ReadPeak(table, number))];
        RefuseExtraPeaks(table);

        var sites = new Composite[table.RowCount];
        for (int row = 0; row < sites.Length; row++)
        {
            var peaks = peakColumns.Select(column => column[row]).Where(peak => peak.Alpha != 0);
            sites[row] = new Composite(beta1[row], beta2[row], f0[row], [.. peaks]);
            CheckRow(sites[row], table, row);
        }

        return sites;
    }

    /// <summary>A peak that a site lacks is written as zeros.</summary>
    public static IEnumerable<Column> Columns(IReadOnlyList<Composite> sites)
    {
        yield return new Column("beta1", sites.Select(site => site.Beta1));
        yield return new Column("beta2", sites.Select(site => site.Beta2));
        yield return new Column("f0", sites.Select(site => site.F0));

        for (int number = 1; number <= Composite.MaxPeaks; number++)
        {
            var peaks = sites.Select(site => site.Peaks.ElementAtOrDefault(number - 1)).ToList();
            yield return new Column($"alpha{number}", peaks.Select(peak => peak.Alpha));
            yield return new Column($"h{number}", peaks.Select(peak => peak.H));
            yield return new Column($"f{number}", peaks.Select(peak => peak.F));
        }

        yield return new Column("peaks", sites.Select(site => site.Peaks.Length));
    }

    /// <summary>The peak with this number, in each row.</summary>
    private static Bump[] ReadPeak(Table table, int number)
    {
        double[] alpha = NumbersOrZeros(table, $"alpha{number}");
        double[] h = NumbersOrZeros(table, $"h{number}");
        double[] f = NumbersOrZeros(table, $"f{number}", "Hz");
        return [.. Enumerable.Range(0, table.RowCount).Select(row => new Bump(alpha[row], h[row], f[row]))];
    }

    private static double[] NumbersOrZeros(Table table, string column, string unit = "ratio")
    {
        if (table.Find(column) is null)
            return new double[table.RowCount];
        return [.. table.Numbers(column, unit).Select(value => double.IsNaN(value) ? 0 : value)];
    }

    private static void RequireBaseColumn(Table table) =>
        BadInputException.ThrowIf(
            table.Find("beta1") is null && table.Find("beta2") is null,
            "sites",
            $"{table.Source} has no column beta1 or beta2. Give the sites.csv that composite-fit writes, "
                + "or a table with beta1, beta2, f0, and alpha1, h1, f1 for each peak."
        );

    private static void RefuseExtraPeaks(Table table)
    {
        const int FirstExtra = Composite.MaxPeaks + 1;
        if (table.Find($"alpha{FirstExtra}") is not null)
        {
            throw new BadInputException(
                $"{table.Source} has more than {Composite.MaxPeaks} peaks, which is the most that the method takes. "
                    + "Fit it again with composite-fit."
            );
        }
    }

    private static void CheckRow(Composite site, Table table, int row)
    {
        bool hasBase = site is { Beta1: > 0 } or { Beta1: 0, Beta2: > 0, F0: > 0 };
        if (!hasBase)
            throw table.Fault(row, "the base needs a positive beta1, or else positive beta2 and f0. Correct them.");

        if (!site.Peaks.All(peak => peak is { Alpha: > 0, H: > 0, F: > 0 }))
            throw table.Fault(row, "a peak needs positive alpha, h and f. Correct them, or set its alpha to 0.");
    }
}
