using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The inversion at one frequency: log O = log source + log path + log site. All terms are log10.</summary>
/// <param name="Reference">The station that was held.</param>
/// <param name="Sources">Each event's amplitude on bedrock at 1 km.</param>
/// <param name="InverseQ">1 / Q.</param>
/// <param name="Sigma">The residual deviation of the S waves' horizontals.</param>
/// <param name="Count">The records that were used.</param>
/// <param name="Factors">By <see cref="Kind"/> and station.</param>
/// <param name="Ratios">Each station's H/V: for S waves, and for the whole duration.</param>
internal sealed record Separation(
    int Reference,
    Term[] Sources,
    Term InverseQ,
    double Sigma,
    int Count,
    Term[][] Factors,
    Term[][] Ratios
)
{
    /// <summary>A station with fewer records could be the least amplified by chance.</summary>
    public const int LeastRecords = 3;

    /// <summary>Null where the records at this frequency do not settle it.</summary>
    /// <param name="records">All of them.</param>
    /// <param name="index">Which frequency.</param>
    /// <param name="candidates">The reference, or the stations that may be the least amplified.</param>
    /// <param name="level">The reference's log factor.</param>
    /// <param name="options">The user's.</param>
    public static Separation? At(
        RecordTable records,
        int index,
        IReadOnlyList<int> candidates,
        double level,
        InversionOptions options
    )
    {
        double frequency = records.Frequencies[index],
            loss = -Math.PI * frequency * Math.Log10(Math.E) / options.Path.PathVs,
            known = 1 / options.Path.Attenuation?.Q(frequency) ?? 0;
        double[][] logs = [.. Enum.GetValues<Kind>().Select(kind => records.Logs(kind, index))];
        var data = records
            .Records.Select(
                (record, i) =>
                    new Crossing(
                        record.Station,
                        record.Event,
                        loss * record.Km,
                        logs[0][i] + Math.Log10(record.Km) - known * loss * record.Km
                    )
            )
            .Where(crossing => !double.IsNaN(crossing.Y))
            .ToList();
        TwoWayModel? Fit(int station) =>
            TwoWayModel.Fit(
                data,
                records.Stations.Length,
                records.Events.Length,
                station,
                withSlope: options.Path.Q0 is null
            );

        // To find the least amplified, any station of the largest network will do at first. The errors need the right one.
        var counts = data.CountBy(crossing => crossing.Row).ToDictionary();
        int[] networks = TwoWayModel.Networks(data, records.Stations.Length, records.Events.Length),
            able =

            [
                .. candidates.Where(station =>
                    counts.GetValueOrDefault(station) >= (options.LeastAmplified ? LeastRecords : 1)
                ),
            ];
        var sizes = networks.CountBy(network => network).ToDictionary();
        if (
            able.Length == 0
            || double.IsNaN(level)
            || able.MaxBy(station => sizes[networks[station]]) is var reference && Fit(reference) is not { } model
        )
        {
            return null;
        }

        if (
            able.Where(station => !double.IsNaN(model.Rows[station].Value)).MinBy(station => model.Rows[station].Value)
                is var least
            && least != reference
        )
        {
            (reference, model) = (least, Fit(least) ?? model);
        }

        var inverseQ = options.Path.Q0 is null ? model.Slope : new Term(known, 0);
        Term[] sources = Array.ConvertAll(model.Columns, term => term with { Value = term.Value - level }),
            sites = Array.ConvertAll(model.Rows, term => term with { Value = term.Value + level });

        // Equations 2, 5 and 6 reuse the S waves' source and path, and with them the part of the site's error that is not its own records' scatter.
        Term[] Reusing(double[] observed) =>
            [
                .. Means(records, i =>
                        observed[i]
                        + Math.Log10(records.Records[i].Km)
                        - inverseQ.Value * loss * records.Records[i].Km
                        - sources[records.Records[i].Event].Value
                    )
                    .Select(
                        (term, station) =>
                            term with
                            {
                                Error = Math.Sqrt(
                                    term.Error * term.Error
                                        + Math.Max(
                                            0,
                                            Math.Pow(sites[station].Error, 2)
                                                - model.Sigma * model.Sigma / counts.GetValueOrDefault(station)
                                        )
                                ),
                            }
                    ),
            ];
        return new Separation(
            reference,
            sources,
            inverseQ,
            model.Sigma,
            model.Count,
            [sites, .. logs.Skip(1).Select(Reusing)],
            [Means(records, i => logs[0][i] - logs[1][i]), Means(records, i => logs[2][i] - logs[3][i])]
        );
    }

    /// <summary>Each station's mean of a value of its records. Its error comes from the scatter within all stations together.</summary>
    private static Term[] Means(RecordTable records, Func<int, double> value)
    {
        var sums = new (int Count, double Sum, double Squares)[records.Stations.Length];
        for (int i = 0; i < records.Records.Length; i++)
        {
            ref var sum = ref sums[records.Records[i].Station];
            if (value(i) is var one && !double.IsNaN(one))
                sum = (sum.Count + 1, sum.Sum + one, sum.Squares + one * one);
        }

        var used = Array.FindAll(sums, sum => sum.Count > 0);
        double variance =
            Math.Max(0, used.Sum(sum => sum.Squares - sum.Sum * sum.Sum / sum.Count)) / used.Sum(sum => sum.Count - 1);
        return Array.ConvertAll(sums, sum =>
            sum.Count == 0 ? Term.None : new Term(sum.Sum / sum.Count, Math.Sqrt(variance / sum.Count))
        );
    }
}
