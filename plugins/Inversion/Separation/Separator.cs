using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// The generalized inversion at one frequency: log observed = log source + log path + log site, where the path is
/// exp(-π f r / (Q Vs)) / r. Logarithms are to base 10.
/// </summary>
internal sealed class Separator
{
    private readonly RecordTable records;
    private readonly double frequency;
    private readonly CancellationToken cancellation;

    /// <summary>Null if Q is to be found.</summary>
    private readonly double? heldInverseQ;

    /// <summary>The log of exp(-π f r / (Q Vs)) is this times r / Q.</summary>
    private readonly double logDecayPerKm;

    /// <summary>Each record's log Fs, Gs, Fw and Gw.</summary>
    private readonly ByKind<double[]> logs;

    /// <summary>What least squares is fitted to: each record that has an Fs.</summary>
    private readonly List<Crossing> equations;

    private readonly int[] equationsOfStation;

    public Separator(RecordTable records, int frequencyIndex, PathOptions path, CancellationToken cancellation)
    {
        this.records = records;
        this.cancellation = cancellation;
        frequency = records.Frequencies[frequencyIndex];
        heldInverseQ = 1 / path.Attenuation?.Q(frequency);
        logDecayPerKm = -Math.PI * frequency * Math.Log10(Math.E) / path.PathVs;
        logs = records.LogsAt(frequencyIndex);

        equations = SWaveEquations();
        equationsOfStation = new int[records.Stations.Length];
        foreach (var equation in equations)
            equationsOfStation[equation.Row]++;
    }

    /// <summary>Null where the records at this frequency do not settle it.</summary>
    public Separation? Separate(ReferenceRule rule)
    {
        if (rule.LogFactorAt(frequency) is not { } logReference)
            return null;
        if (FitSWaves(rule) is not { } fit)
            return null;
        var model = fit.Model;

        // Equation 1. The fit holds the reference at 0, so its known factor moves from the sources to the sites.
        int freedom = FreedomOf(model);
        var sHsaf = Shifted(model.Rows, logReference, freedom);
        var sources = Shifted(model.Columns, -logReference, freedom);
        var inverseQ = heldInverseQ is { } held ? new Term(held, Error: 0) : model.Slope;

        return new Separation
        {
            Frequency = frequency,
            Reference = fit.Reference,
            Sources = sources,
            InverseQ = inverseQ,
            Sigma = model.Sigma,
            RecordsUsed = model.Count,
            Factors = new ByKind<LogEstimate[]>(
                SHorizontal: sHsaf,
                SVertical: SiteFactor(logs.SVertical, sources, inverseQ, model),
                WholeHorizontal: SiteFactor(logs.WholeHorizontal, sources, inverseQ, model),
                WholeVertical: SiteFactor(logs.WholeVertical, sources, inverseQ, model)
            ),
            SEhvr = Ehvr(logs.SHorizontal, logs.SVertical),
            WEhvr = Ehvr(logs.WholeHorizontal, logs.WholeVertical),
        };
    }

    private static LogEstimate[] Shifted(Term[] terms, double shift, int freedom) =>
        Array.ConvertAll(terms, term => LogEstimate.Of(term with { Value = term.Value + shift }, freedom));

    /// <summary>The records less the unknowns: each linked source and site but the reference, and perhaps Q.</summary>
    private int FreedomOf(TwoWayModel model)
    {
        int linkedTerms = model.Rows.Concat(model.Columns).Count(term => !double.IsNaN(term.Value));
        int pathTerms = heldInverseQ is null ? 1 : 0;
        return model.Count - (linkedTerms - 1) - pathTerms;
    }

    /// <summary>The log of an amplitude divided by the path, exp(-π f r / (Q Vs)) / r.</summary>
    private double WithoutPath(double logAmplitude, double km, double inverseQ) =>
        logAmplitude + Math.Log10(km) - inverseQ * logDecayPerKm * km;

    /// <summary>y = site + source + x / Q. What is known of the path is taken out of y beforehand.</summary>
    private List<Crossing> SWaveEquations()
    {
        List<Crossing> usable = new(records.Records.Length);
        for (int i = 0; i < records.Records.Length; i++)
        {
            var record = records.Records[i];
            double x = logDecayPerKm * record.Km;
            double y = WithoutPath(logs.SHorizontal[i], record.Km, heldInverseQ ?? 0);
            if (!double.IsNaN(y))
                usable.Add(new Crossing(record.Station, record.Event, x, y));
        }

        return usable;
    }

    private HeldFit? FitSWaves(ReferenceRule rule)
    {
        int[] candidates = [.. rule.Candidates.Where(station => equationsOfStation[station] >= rule.LeastRecords)];
        if (candidates.Length == 0)
            return null;

        // To find the least amplified, any station of the largest network will do.
        int first = InLargestNetwork(candidates);
        if (FitHolding(first) is not { } model)
            return null;

        var linked = candidates.Where(station => !double.IsNaN(model.Rows[station].Value));
        int leastAmplified = linked.MinBy(station => model.Rows[station].Value);
        if (leastAmplified == first)
            return new HeldFit(first, model);

        // The errors depend on which station is held, so the fit is made again.
        return FitHolding(leastAmplified) is { } refit ? new HeldFit(leastAmplified, refit) : null;
    }

    /// <summary>A network is the stations that shared earthquakes link to one another.</summary>
    private int InLargestNetwork(int[] candidates)
    {
        int[] networkOf = TwoWayModel.Networks(equations, records.Stations.Length, records.Events.Length);
        var sizes = networkOf.CountBy(network => network).ToDictionary();
        return candidates.MaxBy(station => sizes[networkOf[station]]);
    }

    private TwoWayModel? FitHolding(int station) =>
        TwoWayModel.Fit(
            equations,
            records.Stations.Length,
            records.Events.Length,
            station,
            withSlope: heldInverseQ is null,
            cancellation
        );

    /// <summary>Equations 2, 5 and 6: ⟨observed / (Ss × Ps)⟩, with the source and path of the S waves.</summary>
    private LogEstimate[] SiteFactor(double[] observed, LogEstimate[] sources, Term inverseQ, TwoWayModel model)
    {
        var factors = StationMeans.Of(records, i =>
        {
            var record = records.Records[i];
            return WithoutPath(observed[i], record.Km, inverseQ.Value) - sources[record.Event].Value;
        });

        // The error has two parts, and the one with fewer degrees of freedom sets the interval.
        double modelT = Student.T95(FreedomOf(model));
        for (int station = 0; station < factors.Length; station++)
        {
            var mean = factors[station];
            double variance = mean.Error * mean.Error + SourceAndPathVariance(model, station);
            factors[station] = new LogEstimate(mean.Value, Math.Sqrt(variance), Math.Max(mean.CoverageFactor, modelT));
        }

        return factors;
    }

    /// <summary>
    /// The part of sHSAF's variance that is not the scatter of the station's own records. A factor that reuses the
    /// source and path has it too.
    /// </summary>
    private double SourceAndPathVariance(TwoWayModel model, int station)
    {
        double total = Math.Pow(model.Rows[station].Error, 2);
        double ownScatter = model.Sigma * model.Sigma / equationsOfStation[station];
        return Math.Max(0, total - ownScatter);
    }

    /// <summary>Equations 3 and 7: EHVR = ⟨F / G⟩.</summary>
    private LogEstimate[] Ehvr(double[] horizontal, double[] vertical) =>
        StationMeans.Of(records, i => horizontal[i] - vertical[i]);

    private sealed record HeldFit(int Reference, TwoWayModel Model);
}
