using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// The surfaces that a kriged mean follows, for an <see cref="OptionGroupAttribute"/>. Drifts are given as an array
/// for each drift, after its floor and transform, with NaN where it has no usable value.
/// </summary>
public sealed record DriftOptions
{
    [Option(
        "Surfaces that the mean follows linearly, such as AVS30. Each is read at the stations and at the cells.",
        ColumnOf = "Stations",
        Label = "Drift",
        Advanced = true
    )]
    public IReadOnlyList<Surface> Drift { get; init; } = [];

    [Option(
        "With log10 the mean follows the logarithm of the drift: one for all drifts, or one for each.",
        OnlyWith = nameof(Drift),
        OneForAll = true,
        Label = "Drift transform",
        Advanced = true
    )]
    public IReadOnlyList<DriftTransform> DriftTransform { get; init; } = [Seismology.DriftTransform.None];

    [Option(
        "A lower value of the drift is raised to this before the transform, as a depth of 0 needs under log10: "
            + "one for all drifts, or a number or none for each.",
        OnlyWith = nameof(Drift),
        Label = "Drift floor",
        Advanced = true
    )]
    public IReadOnlyList<DriftFloor> DriftFloor { get; init; } = [];

    [Option(
        "Where a drift is outside the stations' range: follow it, hold it at the end of the range, "
            + "or leave the place empty if it is far outside.",
        OnlyWith = nameof(Drift),
        Label = "Drift beyond",
        Advanced = true
    )]
    public DriftBeyond DriftBeyond { get; init; }

    /// <summary>Call it from <see cref="ICheckedOptions.Check"/>.</summary>
    public void Check()
    {
        BadInputException.ThrowIf(
            Drift.Count > Kriger.MaxDriftTerms,
            "drift",
            $"Give at most {Kriger.MaxDriftTerms} drift surfaces."
        );
        CheckOneOrOneEach(DriftTransform.Count, "drift-transform", "transforms");
        CheckOneOrOneEach(DriftFloor.Count, "drift-floor", "floors");
    }

    /// <summary>The drifts at the stations. Leave out, and name, those at which one is NaN.</summary>
    public ImmutableArray<ImmutableArray<double>> AtStations(Locations stations, RunContext context) =>
        [.. Terms().Select(term => term.AtStations(stations, context))];

    /// <summary>The drifts at the cells or points that are to be estimated.</summary>
    /// <param name="places">Where the estimates are wanted.</param>
    /// <param name="atStations">What the fit rests on: <see cref="AtStations"/>, or the part that was used.</param>
    /// <param name="context">Is told of values that have no logarithm, or lie far outside the stations'.</param>
    public ImmutableArray<ImmutableArray<double>> At(
        Locations places,
        ImmutableArray<ImmutableArray<double>> atStations,
        RunContext context
    ) => [.. Terms().Zip(atStations, (term, known) => term.AtTargets(places, known, DriftBeyond, context))];

    private static T? ForDrift<T>(IReadOnlyList<T> given, int index) =>
        given.Count == 0 ? default : given[Math.Min(index, given.Count - 1)];

    private IEnumerable<DriftTerm> Terms() => Drift.Select(Term);

    private DriftTerm Term(Surface surface, int index) =>
        new(surface, ForDrift(DriftTransform, index), ForDrift(DriftFloor, index));

    private void CheckOneOrOneEach(int given, string option, string things) =>
        BadInputException.ThrowIf(
            Drift.Count > 0 && given > 1 && given != Drift.Count,
            option,
            $"There are {given} {things} for {Words.Count(Drift.Count, "drift")}. Give one, or one for each."
        );
}
