using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The options of the path term, which the paper leaves out.</summary>
internal abstract record CompositeOptions : ICheckedOptions
{
    [OptionGroup("With it, the path's loss of high frequencies is allowed for, by quadrature.")]
    public PathOptions Path { get; init; } = new();

    public virtual void Check() =>
        BadInputException.ThrowIf(
            Path.QExponent > 1,
            "q-exponent",
            "It must be at most 1, or the path would lose least at high frequencies."
        );

    /// <summary>What the base and each peak add to the square of a factor.</summary>
    public double[] Parts(Composite site, SourceSpectrum source, bool velocity, double km) =>
        Path.Attenuation is { } path ? source.Parts(site, velocity, path, km) : source.Parts(site, velocity);
}

internal sealed record CompositeAmplificationOptions : CompositeOptions
{
    [Option("The sites' parameters, as composite-fit writes them.")]
    public required Table Sites { get; init; }

    [Option("The moment magnitude, from which fc and fmax follow.", Min = 2, Max = 9.5)]
    public double? Mw { get; init; }

    [Option("Instead of mw: the seismic moment, in dyne cm (1 N m is 1e7).", Min = 1e21, Max = 1e31)]
    public double? Moment { get; init; }

    [Option("The short-period level, in dyne cm/s2. With the moment, it gives fc.", Min = 1e22, Max = 1e30)]
    public double? ShortPeriodLevel { get; init; }

    [Option("The corner frequency.", Positive = true, Max = 100, Unit = "Hz")]
    public double? Fc { get; init; }

    [Option(
        "The high-cut frequency. The paper takes 10 for earthquakes of the Pacific plate.",
        Positive = true,
        Max = 1000,
        Unit = "Hz"
    )]
    public double? Fmax { get; init; }

    [Option("For the path term: the distance to the source, in km.", Positive = true, Max = 2000)]
    public double? DistanceKm { get; init; }

    public SourceSpectrum? Source => SourceSpectrum.Of(Mw, Moment, ShortPeriodLevel, Fc, Fmax);

    public override void Check()
    {
        base.Check();
        BadInputException.ThrowIf(Source is null, "mw", "Give mw, or moment, or both fc and fmax.");
        BadInputException.ThrowIf(Mw is not null && Moment is not null, "moment", "Give mw or moment, not both.");
        BadInputException.ThrowIf(
            Fc is not null && ShortPeriodLevel is not null,
            "fc",
            "Give fc or short-period-level, not both."
        );
        BadInputException.ThrowIf(
            Path.Q0 is null != DistanceKm is null,
            Path.Q0 is null ? "distance-km" : "q0",
            "The path term needs both q0 and distance-km."
        );
    }
}

[Estimator(
    "composite-amplification",
    "A site's PGA and PGV factors for an earthquake of a given size, from its composite spectrum.",
    Source = "Nishikawa and Miyajima (2015), equations 3 to 5 and 12 to 24."
)]
[Output(
    "sites",
    ValueKind.Table,
    "f_pga and f_pgv, for kriging, and the share of their squares that the base (0) and each peak give."
)]
[Output("magnitudes", ValueKind.Table, "Both factors from Mw 4.5 to 8.5.")]
internal sealed class CompositeAmplificationEstimator : IEstimator<CompositeAmplificationOptions>
{
    private static readonly double[] Magnitudes = [.. Enumerable.Range(0, 17).Select(i => 4.5 + 0.25 * i)];

    public Result Run(CompositeAmplificationOptions options, RunContext context)
    {
        var (table, sites, source) = (options.Sites, Composite.Read(options.Sites), options.Source!);
        double[][] PartsOf(Composite site, SourceSpectrum from) =>
            [.. new[] { false, true }.Select(velocity => options.Parts(site, from, velocity, options.DistanceKm ?? 0))];
        var parts = context.Map(sites, site => PartsOf(site, source));
        var curves = context.Map(sites, site =>
            Array.ConvertAll(Magnitudes, mw => PartsOf(site, SourceSpectrum.Of(mw, fmax: options.Fmax)!))
        );
        static double Factor(double[] squares) => Math.Sqrt(squares.Sum());
        (string Name, int Index)[] measures = [("pga", 0), ("pgv", 1)];

        var result = new Result
        {
            Summary =
            {
                ["sites"] = sites.Length,
                ["fc"] = source.Fc,
                ["fmax"] = source.Fmax,
            },
        };
        result.Tables["sites"] = table
            .With([
                .. table.Find("station") is null
                    ? new[] { new Column("station", sites.Select((_, row) => table.NameOf(row))) }
                    : [],
                .. measures.Select(m => new Column($"f_{m.Name}", parts.Select(site => Factor(site[m.Index])))
                {
                    Quantity = new Quantity
                    {
                        Measure = m.Name,
                        Unit = "ratio",
                        ReferenceGround = "seismic bedrock",
                    },
                }),
                .. measures.SelectMany(m =>
                    Enumerable
                        .Range(0, Composite.MaxPeaks + 1)
                        .Select(part => new Column(
                            $"{m.Name}_share_{part}",
                            parts.Select(site => site[m.Index].ElementAtOrDefault(part) / site[m.Index].Sum())
                        ))
                ),
            ])
            .WithLegend(new Legend("PGV factor", "f_pgv"));
        result.Tables["magnitudes"] = new Table([
            new Column("station", sites.SelectMany((_, row) => Magnitudes.Select(_ => table.NameOf(row)))),
            new Column("mw", sites.SelectMany(_ => Magnitudes)),
            .. measures.Select(m => new Column(
                $"f_{m.Name}",
                curves.SelectMany(site => site.Select(at => Factor(at[m.Index])))
            )),
        ]);
        foreach (var (name, index) in sites.Length == 1 ? measures : [])
            result.Summary[$"f_{name}"] = Factor(parts[0][index]);
        result.Notes.Add(
            $"Factors at {Words.Count(sites.Length, "site")} for fc {Numeral.Format(source.Fc)} Hz and fmax {Numeral.Format(source.Fmax)} Hz, {(options.Path.Q0 is null ? "with no path term" : $"at {options.DistanceKm} km")}. They hold for linear ground."
        );
        foreach (var (row, curve) in curves.Index().Take(SpectrumFigure.MaxSites))
        {
            result.Figures[$"magnitude_{table.NameOf(row)}"] = new Figure(
                $"{table.NameOf(row)}: amplification against magnitude",
                new FigureAxis("Mw"),
                new FigureAxis("Factor") { FromZero = true },
                [
                    .. measures.Select(m => new Series(
                        m.Name.ToUpperInvariant(),
                        Magnitudes,
                        [.. curve.Select(at => Factor(at[m.Index]))]
                    )),
                ]
            );
        }

        return result;
    }
}
