namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>One thing for each of a record's four spectra.</summary>
internal sealed record ByKind<T>(T SHorizontal, T SVertical, T WholeHorizontal, T WholeVertical)
{
    public T this[SpectrumKind kind] =>
        kind switch
        {
            SpectrumKind.SHorizontal => SHorizontal,
            SpectrumKind.SVertical => SVertical,
            SpectrumKind.WholeHorizontal => WholeHorizontal,
            SpectrumKind.WholeVertical => WholeVertical,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public ByKind<TResult> Map<TResult>(Func<T, TResult> change) =>
        new(change(SHorizontal), change(SVertical), change(WholeHorizontal), change(WholeVertical));
}
