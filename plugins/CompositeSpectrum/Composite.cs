namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>One peak, equation 8: its square is Alpha at the frequency F, and H sets its width.</summary>
internal readonly record struct Bump(double Alpha, double H, double F)
{
    public double Square(double f)
    {
        double width = 4 * H * H * F * F * f * f,
            gap = F * F - f * f;
        return Alpha * width / (gap * gap + width);
    }
}

/// <summary>A site's amplification as equation 6: the root of the sum of the squares of a base and some peaks.</summary>
/// <param name="Beta1">The base, if it is not 0.</param>
/// <param name="Beta2">Otherwise, the square of the base at 0 Hz (equation 7),</param>
/// <param name="F0">and the frequency from which it falls.</param>
/// <param name="Peaks">Up to <see cref="MaxPeaks"/>.</param>
internal sealed record Composite(double Beta1, double Beta2, double F0, ImmutableArray<Bump> Peaks)
{
    public const int MaxPeaks = 4;

    /// <summary>The square of the base (part 0), or of a peak (parts 1, 2, ...).</summary>
    public double Square(int part, double f) =>
        part > 0 ? Peaks[part - 1].Square(f)
        : Beta1 != 0 ? Beta1 * Beta1
        : Beta2 == 0 ? 0
        : Beta2 * F0 * F0 / (f * f + F0 * F0);

    public double At(double f) => Math.Sqrt(Enumerable.Range(0, Peaks.Length + 1).Sum(part => Square(part, f)));

    /// <summary>From a table laid out as the paper's table 1. A peak whose alpha is 0 or empty is absent.</summary>
    public static Composite[] Read(Table table)
    {
        if (table.Find("beta1") is null && table.Find("beta2") is null)
        {
            throw new BadInputException(
                $"{table.Source} has no column beta1 or beta2. Give the sites.csv that composite-fit writes, or a table with beta1, beta2, f0, and alpha1, h1, f1 for each peak."
            )
            {
                Option = "sites",
            };
        }

        double[] Numbers(string name) =>
            [
                .. table.Find(name) is null
                    ? new double[table.RowCount]
                    : table.Numbers(name).Select(value => double.IsNaN(value) ? 0 : value),
            ];
        double[] beta1 = Numbers("beta1"),
            beta2 = Numbers("beta2"),
            f0 = Numbers("f0");
        var peaks = Enumerable
            .Range(1, MaxPeaks)
            .Select(i => (Alpha: Numbers($"alpha{i}"), H: Numbers($"h{i}"), F: Numbers($"f{i}")))
            .ToList();
        if (table.Find($"alpha{MaxPeaks + 1}") is not null)
        {
            throw new BadInputException(
                $"{table.Source} has more than {MaxPeaks} peaks, which is the most that the method takes. Fit it again with composite-fit."
            );
        }

        return
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .Select(row =>
                {
                    var site = new Composite(
                        beta1[row],
                        beta2[row],
                        f0[row],
                        [
                            .. peaks
                                .Select(peak => new Bump(peak.Alpha[row], peak.H[row], peak.F[row]))
                                .Where(peak => peak.Alpha != 0),
                        ]
                    );
                    return site is not ({ Beta1: > 0 } or { Beta1: 0, Beta2: > 0, F0: > 0 })
                            ? throw table.Fault(
                                row,
                                "the base needs a positive beta1, or else positive beta2 and f0. Correct them."
                            )
                        : !site.Peaks.All(peak => peak is { Alpha: > 0, H: > 0, F: > 0 })
                            ? throw table.Fault(
                                row,
                                "a peak needs positive alpha, h and f. Correct them, or set its alpha to 0."
                            )
                        : site;
                }),
        ];
    }

    public static IEnumerable<Column> Columns(IReadOnlyList<Composite> sites) =>
        [
            new Column("beta1", sites.Select(site => site.Beta1)),
            new Column("beta2", sites.Select(site => site.Beta2)),
            new Column("f0", sites.Select(site => site.F0)),
            .. Enumerable
                .Range(0, MaxPeaks)
                .SelectMany(i =>
                    new Column[]
                    {
                        new($"alpha{i + 1}", sites.Select(site => site.Peaks.ElementAtOrDefault(i).Alpha)),
                        new($"h{i + 1}", sites.Select(site => site.Peaks.ElementAtOrDefault(i).H)),
                        new($"f{i + 1}", sites.Select(site => site.Peaks.ElementAtOrDefault(i).F)),
                    }
                ),
            new Column("peaks", sites.Select(site => site.Peaks.Length)),
        ];
}
