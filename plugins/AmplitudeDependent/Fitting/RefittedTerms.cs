using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// Stage 1 fitted again in the paper's sequence, so that a test can keep a record, or a whole event, out of its own
/// terms. A record that helps to fit its terms has its noise both in log Sr and in log F. Only those of stage 1 do,
/// so stiff ground seems to amplify strong motion more than soft ground does, even where all soil is linear.
/// </summary>
internal sealed class RefittedTerms
{
    private readonly double alpha;
    private readonly double beta;
    private readonly double mu;
    private readonly Groups events;
    private readonly Groups sectors;

    private RefittedTerms(RawRecord[] stage1, CancellationToken cancellation)
    {
        var logF0 = stage1.Select(record => record.LogF0);
        var intercept = stage1.Select(_ => 1.0);
        var soil = stage1.Select(record => record.LogAvs30Ratio);
        string[] eventNames = Array.ConvertAll(stage1, record => record.Event);
        string[] sectorNames = Array.ConvertAll(stage1, record => record.Sector);
        var withEvents = Fit(logF0, [intercept, soil], eventNames, cancellation);
        var withSectors = Fit(withEvents.Residuals, fixedColumns: [], sectorNames, cancellation);

        alpha = withEvents.Coefficients[0];
        beta = withEvents.Coefficients[1];
        mu = alpha + beta * soil.Average();

        double[] departures = Array.ConvertAll(stage1, Departure);
        events = new Groups(eventNames, departures, withEvents);
        sectors = new Groups(sectorNames, departures, withSectors);
    }

    /// <summary>Null where the records do not settle equation 2.</summary>
    public static RefittedTerms? Of(IEnumerable<RawRecord> records, CancellationToken cancellation)
    {
        RawRecord[] stage1 = [.. records.Where(record => record.InStage1)];
        try
        {
            return stage1.Length > 0 ? new RefittedTerms(stage1, cancellation) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>mu + eta + delta of equation 3. An event or sector that the fit never saw has the term 0.</summary>
    public double Correction(RawRecord record, TermsFrom source)
    {
        var ofEvent = events.SumOf(record.Event);
        var ofSector = sectors.SumOf(record.Sector);
        if (source == TermsFrom.OtherRecords && record.InStage1)
        {
            ofEvent = ofEvent.Without(Departure(record));
            ofSector = ofSector.Without(Departure(record));
        }

        double eta = events.Term(ofEvent.Total, ofEvent.Count);
        double delta = sectors.Term(ofSector.Total - ofSector.Count * eta, ofSector.Count);
        return mu + eta + delta;
    }

    private static MixedFit Fit(
        IEnumerable<double> response,
        IEnumerable<double>[] fixedColumns,
        string[] levels,
        CancellationToken cancellation
    ) =>
        new MixedModel(response, fixedColumns, [levels], cancellation).Fit(Likelihood.Ml, progress: null, cancellation);

    /// <summary>What the fixed part of equation 2 leaves: eta + delta + epsilon.</summary>
    private double Departure(RawRecord record) => record.LogF0 - alpha - beta * record.LogAvs30Ratio;

    private readonly record struct Sum(double Total, int Count)
    {
        public Sum With(double value) => new(Total + value, Count + 1);

        public Sum Without(double value) => new(Total - value, Count - 1);
    }

    /// <summary>The events, or the sectors, with the sum of the departures in each.</summary>
    private sealed class Groups
    {
        private readonly Dictionary<string, Sum> sums = [];
        private readonly double varianceRatio;

        public Groups(string[] names, double[] departures, MixedFit fit)
        {
            varianceRatio = Math.Pow(fit.Terms[0].Sigma / fit.Sigma, 2);
            foreach (var (name, departure) in names.Zip(departures))
                sums[name] = SumOf(name).With(departure);
        }

        public Sum SumOf(string name) => sums.GetValueOrDefault(name);

        /// <summary>A mixed model's term: the mean, shrunk towards 0 the more, the fewer records it has.</summary>
        public double Term(double total, int count) => varianceRatio * total / (1 + varianceRatio * count);
    }
}
