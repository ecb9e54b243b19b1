namespace SiteAmpGeo.Host;

/// <summary>A file that has been read or opened, and is waiting for the run's coordinate systems.</summary>
/// <param name="Footprint">Null if it has no place.</param>
/// <param name="IsSynthetic">It says that it is.</param>
/// <param name="Place">Makes the value that an estimator gets.</param>
internal sealed record LoadedInput(Footprint? Footprint, bool IsSynthetic, Func<GdalFrame, object> Place)
{
    /// <summary>Set if it was read as a table.</summary>
    public SourceTable? Table { get; init; }
}
