namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Answers the questions at each place, from its bedrock curves and its factor. Thread-safe.</summary>
internal sealed class SurfaceHazard
{
    private readonly TailUse tail;
    private readonly RunContext context;

    public SurfaceHazard(
        CurveSource curves,
        FactorSource factors,
        Questions questions,
        TailUse tail,
        RunContext context
    )
    {
        Curves = curves;
        Factors = factors;
        this.tail = tail;
        this.context = context;
        Bands = [.. questions.Spans.Select(span => HazardBand.AllFor(span, questions.Intensities, this))];
    }

    public CurveSource Curves { get; }

    public FactorSource Factors { get; }

    /// <summary>For each of the curves' spans of years.</summary>
    public IReadOnlyList<List<HazardBand>> Bands { get; }

    /// <summary>Log axes cannot show that step, and OpenQuake's result leaves it out.</summary>
    public bool KeepsStepToZero =>
        tail == TailUse.Auto ? !(Curves.Quantity.IsOpenQuakes && Factors.IsOpenQuakes) : tail == TailUse.Keep;

    public bool KeepsRemainder => tail != TailUse.Drop;

    /// <summary>Visits each place, for each span that it has a curve and a factor for.</summary>
    /// <param name="at">The places.</param>
    /// <param name="visit">Takes the place, the span, the bedrock curve and the surface curve.</param>
    public void ForEach(Locations at, Action<int, int, RockCurve, Convolution> visit)
    {
        var factorAt = Factors.At(at);
        var curves = Array.ConvertAll(Curves.Years, years => Curves.At(at, years));
        var sums = Array.ConvertAll(Curves.Years, _ => new Convolution
        {
            KeepsStepToZero = KeepsStepToZero,
            KeepsRemainder = KeepsRemainder,
        });
        bool HasNoCurve(int place) => Array.TrueForAll(curves, ofSpan => ofSpan[place] is null);

        for (int place = 0; place < at.Count; place++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (HasNoCurve(place) || factorAt(place) is not { } factor)
                continue;

            for (int span = 0; span < curves.Length; span++)
            {
                if (curves[span][place] is not { } curve)
                    continue;

                sums[span].Set(curve, factor);
                visit(place, span, curve, sums[span]);
            }
        }

        bool isMapOfPoints =
            at.Count > 0 && at.RowOf(0) is null && Curves.Sites is { ArePlaced: true, AreCells: false };
        if (isMapOfPoints && Enumerable.Range(0, at.Count).Any(HasNoCurve))
            context.Warn($"Some cells are farther than reach from every site of {Curves.Source}, and get no value.");
    }

    /// <summary>The values of all the bands, span by span, and then the flags.</summary>
    public double[][] ValuesAt(Locations at)
    {
        double[] Empty() => [.. Enumerable.Repeat(double.NaN, at.Count)];

        double[][][] values = [.. Bands.Select(bands => bands.Select(_ => Empty()).ToArray())];
        Doubts[][] doubtsOfBands = [.. Bands.Select(bands => new Doubts[bands.Count])];
        var doubtsOfPlaces = new Doubts?[at.Count];
        ForEach(at, (place, span, _, surface) =>
        {
            Answer answer = default;
            for (int band = 0; band < Bands[span].Count; band++)
            {
                answer = Bands[span][band].Ask(surface, answer).ForMap;
                values[span][band][place] = answer.Value;
                doubtsOfBands[span][band] |= answer.Doubts;
                doubtsOfPlaces[place] = doubtsOfPlaces[place].GetValueOrDefault() | answer.Doubts;
            }
        });

        foreach (var (band, doubts) in Bands.SelectMany(bands => bands).Zip(doubtsOfBands.SelectMany(all => all)))
            HazardNotes.Warn(band.Band, doubts, Factors, context);
        return [.. values.SelectMany(bands => bands), Array.ConvertAll(doubtsOfPlaces, HazardBands.FlagOf)];
    }
}
