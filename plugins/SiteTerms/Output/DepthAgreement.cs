using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Shallow and deep events reach a station by different paths, so whatever of the path is left in its term makes the
/// two disagree. Both terms are unshrunk, and are taken against the same regression.
/// </summary>
internal static class DepthAgreement
{
    private const int FewestRecords = 8;

    public static void AddTo(Result result, StationTerm[] terms, TermMeasure measure)
    {
        var both = Array.FindAll(terms, term =>
            term is { Shallow.Records: >= FewestRecords, Deep.Records: >= FewestRecords }
        );
        string condition = $"{FewestRecords} records each of events above and below {Quake.DeepKm} km";
        result.Summary["shallow_deep_stations"] = both.Length;
        if (both.Length == 0)
        {
            result.AddCaveat($"No station has {condition}, so how much of the path is left in the terms is untested.");
            return;
        }

        double[] shallow = Array.ConvertAll(both, term => term.Shallow!.Value);
        double[] deep = Array.ConvertAll(both, term => term.Deep!.Value);
        double difference = Descriptive.RootMeanSquare(shallow.Zip(deep, (above, below) => above - below));
        result.Summary["shallow_deep_rms"] = difference;
        result.Notes.Add(
            $"Terms from shallow and from deep events differ by {Numeral.Format(difference)} RMS, "
                + $"at {Words.Count(both.Length, "station")} with {condition}. Both rest on one fit of the path; "
                + "two separate fits would differ more."
        );

        double[] ends = [shallow.Min(), shallow.Max()];
        result.Figures["shallow_deep"] = new Figure(
            "Station terms from shallow and from deep events",
            new FigureAxis($"Down to {Quake.DeepKm} km ({measure.TermUnit})"),
            new FigureAxis($"Below {Quake.DeepKm} km ({measure.TermUnit})"),
            [new Series("Stations", shallow, deep, Mark.Dots), new Series("Perfect agreement", ends, ends, Mark.Dashed)]
        );
    }
}
