namespace SiteAmpGeo.Host;

/// <summary>The estimators of one task.</summary>
internal sealed record TaskGroup(string Title, IReadOnlyList<Estimator> Estimators);

/// <summary>Groups the estimators by task, the same way wherever they are listed.</summary>
internal static class CatalogueTasks
{
    /// <summary>In the order of <see cref="EstimatorTask"/>, but with the others last.</summary>
    public static IEnumerable<TaskGroup> Of(IEnumerable<Estimator> estimators) =>
        estimators
            .GroupBy(estimator => estimator.Task)
            .OrderBy(group => group.Key == EstimatorTask.Other)
            .ThenBy(group => group.Key)
            .Select(group => new TaskGroup(TitleOf(group.Key), [.. group]));

    public static string TitleOf(EstimatorTask task) =>
        task switch
        {
            EstimatorTask.Mapping => "Maps and zones",
            EstimatorTask.Ground => "Amplification from the ground",
            EstimatorTask.Waveforms => "Waveforms and microtremors",
            EstimatorTask.SiteEffects => "Amplification from earthquake records",
            EstimatorTask.Shaking => "Shaking and hazard",
            EstimatorTask.PortDesign => "Port design",
            _ => "Other estimators",
        };
}
