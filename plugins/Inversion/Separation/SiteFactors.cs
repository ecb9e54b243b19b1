using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The paper's factors, ratios and correction functions, put together from the separations at each frequency.</summary>
internal sealed class SiteFactors(RecordTable records, IReadOnlyList<(double Frequency, Separation Terms)> solved)
{
    public delegate Term TermOf(Separation terms, int station);

    public static TermOf Factor(Kind kind) => (terms, station) => terms.Factors[(int)kind][station];

    public static TermOf Ehvr(bool whole) => (terms, station) => terms.Ratios[whole ? 1 : 0][station];

    /// <summary>Equations 9 and 10. The two factors share their errors, so the ratio is given none.</summary>
    public static TermOf Wsr(bool vertical) =>
        (terms, station) =>
            new Term(
                terms.Factors[vertical ? 3 : 2][station].Value - terms.Factors[vertical ? 1 : 0][station].Value,
                double.NaN
            );

    /// <summary>Null if the term is nowhere known.</summary>
    public Spectrum? Curve(string name, Func<Separation, Term> term)
    {
        var points = solved
            .Select(one => (one.Frequency, Term: term(one.Terms)))
            .Where(point => !double.IsNaN(point.Term.Value))
            .ToList();
        return points.Count == 0
            ? null
            : new Spectrum(
                name,
                points.Select(point => point.Frequency),
                points.Select(point => Math.Pow(10, point.Term.Value)),
                points.Any(point => point.Term.Error >= 0) ? points.Select(point => point.Term.Error) : null
            )
            {
                Span = SpectrumSpan.Other,
            };
    }

    public Spectra OfStations(TermOf term, SpectrumSpan span = SpectrumSpan.Other) =>
        new(
            records
                .Stations.Select(
                    (name, station) =>
                        Curve(name, terms => term(terms, station)) is { } curve
                            ? curve with
                            {
                                Span = span,
                                Position = records.Positions[station],
                            }
                            : null
                )
                .OfType<Spectrum>()
        );

    /// <summary>The mean of sVSAF over the stations, and for the whole duration that times the mean WSRv (equation 11), with the stations' scatter.</summary>
    public Spectrum? Vacf(bool whole) => Curve(whole ? "wVACF" : "sVACF", terms =>
        {
            double mean = Without(terms, whole)(-1);
            double[] gaps = [.. terms.Factors[whole ? 3 : 1].Select(term => term.Value - mean).Where(double.IsFinite)];
            return new Term(mean, Math.Sqrt(gaps.Sum(gap => gap * gap) / (gaps.Length - 1)));
        });

    /// <summary>For each station, the root mean square by which H/V times a VACF made without it misses its HSAF, in log10.</summary>
    /// <param name="whole">The window of H/V and of the HSAF.</param>
    /// <param name="wholeVacf">That of the VACF; null for none.</param>
    public double[] Misses(bool whole, bool? wholeVacf)
    {
        var vacfs = solved.Select(one => wholeVacf is { } window ? Without(one.Terms, window) : _ => 0).ToList();
        return
        [
            .. records.Stations.Select(
                (_, station) =>
                    Descriptive.RootMeanSquare(
                        solved
                            .Zip(vacfs, (one, vacf) =>
                                Ehvr(whole)(one.Terms, station).Value
                                + vacf(station)
                                - one.Terms.Factors[whole ? 2 : 0][station].Value
                            )
                            .Where(double.IsFinite)
                    )
            ),
        ];
    }

    /// <summary>The log VACF from all stations but one; from all, for -1.</summary>
    private Func<int, double> Without(Separation terms, bool whole)
    {
        Func<int, double> Mean(TermOf term)
        {
            double[] values = [.. records.Stations.Select((_, station) => term(terms, station).Value)];
            var (sum, count) = (values.Where(double.IsFinite).Sum(), values.Count(double.IsFinite));
            return station =>
                station >= 0 && double.IsFinite(values[station]) ? (sum - values[station]) / (count - 1) : sum / count;
        }

        var (vertical, ratio) = (Mean(Factor(Kind.SVertical)), Mean(Wsr(vertical: true)));
        return station => vertical(station) + (whole ? ratio(station) : 0);
    }
}
