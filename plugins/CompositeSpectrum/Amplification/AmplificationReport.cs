using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The tables, note and figures of the sites' factors.</summary>
/// <param name="options">The sites and the earthquake.</param>
/// <param name="factors">For each site, in that earthquake.</param>
/// <param name="magnitudes">Those that the curves run over.</param>
/// <param name="curves">For each site, at each of the magnitudes.</param>
internal sealed class AmplificationReport(
    CompositeAmplificationOptions options,
    SiteFactors[] factors,
    double[] magnitudes,
    SiteFactors[][] curves
)
{
    private readonly SourceSpectrum source = options.Source!;
    private readonly string[] names = [.. Enumerable.Range(0, factors.Length).Select(options.Sites.NameOf)];

    public Result ToResult(string referenceGround, List<Column> sharesOutside)
    {
        var result = new Result();
        result.Summary["sites"] = factors.Length;
        result.Summary["fc"] = source.Fc;
        result.Summary["fmax"] = source.Fmax;
        if (factors is [var only])
        {
            foreach (var measure in SiteFactors.Measures)
                result.Summary[$"f_{measure}"] = only.Of(measure);
        }

        var sites = options.Sites.With([.. SiteColumns(referenceGround), .. sharesOutside]);
        result.Tables["sites"] = sites.WithLegend(new Legend("PGV factor", "f_pgv"));
        result.Tables["magnitudes"] = new Table(MagnitudeColumns());
        result.Notes.Add(Describe());
        result.Headline = result.Notes[^1];
        foreach (var (name, curve) in names.Zip(curves).Take(SpectrumFigure.MaxSites))
            result.Figures[$"magnitude_{name}"] = MagnitudeFigure(name, curve);
        return result;
    }

    private List<Column> SiteColumns(string referenceGround)
    {
        List<Column> columns = [];
        if (options.Sites.Find("station") is null)
            columns.Add(new Column("station", names));

        foreach (var measure in SiteFactors.Measures)
        {
            var ratio = measure.Quantity with { Unit = "ratio", ReferenceGround = referenceGround };
            columns.Add(new Column($"f_{measure}", factors.Select(site => site.Of(measure))) { Quantity = ratio });
        }

        foreach (var measure in SiteFactors.Measures)
        {
            for (int part = 0; part <= Composite.MaxPeaks; part++)
                columns.Add(ShareColumn(measure, part));
        }

        return columns;
    }

    private Column ShareColumn(Measure measure, int part) =>
        new($"{measure}_share_{part}", factors.Select(site => site.ShareOf(measure, part)));

    /// <summary>A row for each site and magnitude.</summary>
    private List<Column> MagnitudeColumns()
    {
        var rows = curves.SelectMany(curve => curve).ToList();
        List<Column> columns =
        [
            new("station", names.SelectMany(name => Enumerable.Repeat(name, magnitudes.Length))),
            new("mw", names.SelectMany(_ => magnitudes)),
        ];
        foreach (var measure in SiteFactors.Measures)
            columns.Add(new Column($"f_{measure}", rows.Select(row => row.Of(measure))));
        return columns;
    }

    private string Describe()
    {
        string sites = Words.Count(factors.Length, "site");
        string path = options.Path.Q0 is null ? "with no path term" : $"at {options.DistanceKm} km";
        return $"Factors at {sites} for fc {Numeral.Format(source.Fc)} Hz and fmax {Numeral.Format(source.Fmax)} Hz, "
            + $"{path}. They hold for linear ground.";
    }

    private Figure MagnitudeFigure(string site, SiteFactors[] curve)
    {
        Series Line(Measure measure) => new(measure.Title, magnitudes, [.. curve.Select(point => point.Of(measure))]);

        return new Figure(
            $"{site}: amplification against magnitude",
            new FigureAxis("Mw"),
            new FigureAxis("Factor") { FromZero = true },
            [.. SiteFactors.Measures.Select(Line)]
        );
    }
}
