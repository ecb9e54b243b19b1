namespace SiteAmpGeo.Sdk;

/// <summary>A method fitted to stations, in the form that lets the host cross-validate it.</summary>
/// <param name="samples">All the stations.</param>
/// <param name="train">
/// Makes the estimate from some of them. Its first band is compared with the stations left out, and that band's
/// uncertainty is checked too. Called on several threads.
/// </param>
public sealed class Fit(Samples samples, Func<Samples, Surface> train)
{
    public Samples Samples { get; } = samples;

    /// <summary>
    /// A faster way to what training without each station in turn would give, in the order of the samples.
    /// </summary>
    public Func<IReadOnlyList<HeldOut>>? LeaveOneOut { get; init; }

    /// <summary>
    /// A faster way to what training without each fold in turn would give. It takes the folds as indices of samples,
    /// and gives an estimate for every sample, in their order: NaN for one that is in no fold.
    /// </summary>
    public Func<IReadOnlyList<int[]>, IReadOnlyList<HeldOut>>? LeaveOut { get; init; }

    /// <summary>
    /// For a method whose training keeps something that was fitted to all the stations, such as a variogram: the same
    /// with that fitted again. The verdict uses it where there are few enough stations for it to matter.
    /// </summary>
    public Func<Samples, Surface>? Refit { get; init; }

    /// <summary>False for a regression whose skill does not come from stations being near.</summary>
    public bool IsSpatial { get; init; } = true;

    /// <summary>
    /// For a method that corrects a prediction: that prediction at each sample, in the band's unit. The verdict then
    /// compares with it, shifted by its mean error, and not with the plain mean. Places far from the stations are left
    /// empty only if the user asks.
    /// </summary>
    public IReadOnlyList<double>? Prior { get; init; }

    public Surface Train(Samples training) => train(training);
}
