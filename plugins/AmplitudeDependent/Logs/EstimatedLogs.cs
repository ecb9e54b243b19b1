using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What is reported of logs whose Vs is estimated.</summary>
internal static class EstimatedLogs
{
    /// <summary>Metres down to where the log ends, without what is assumed below it.</summary>
    public static double DrilledDepth(Profile log) =>
        log.Layers.Where(layer => !layer.IsHalfSpace && EndMarkedBy(layer) is null).Sum(layer => layer.Thickness);

    /// <summary>"firm" or "soft" for a boring that was extended.</summary>
    public static string? EndOf(Profile log) => log.Layers.Select(EndMarkedBy).FirstOrDefault(end => end is not null);

    public static void Count(IReadOnlyCollection<Profile> logs, Result result)
    {
        int estimated = logs.Count(log => log.HasEstimatedVs);
        int firm = logs.Count(log => EndOf(log) == "firm");
        int soft = logs.Count(log => EndOf(log) == "soft");
        result.Summary["estimated"] = estimated;
        result.Summary["firm_ends"] = firm;
        result.Summary["soft_ends"] = soft;
        if (firm + soft > 0)
            result.AddCaveat($"Borings extended below their end: {firm:N0} from firm ground, {soft:N0} from soft.");
    }

    public static Column[] Columns(Profile[] logs) =>
        [
            .. Avs30Error.Columns(logs),
            new Column("vs_source", logs.Select(log => log.HasEstimatedVs ? "estimated" : "measured")),
            new Column("boring_end", logs.Select(EndOf)),
        ];

    private static string? EndMarkedBy(Layer layer) =>
        layer.VsSource switch
        {
            VsSource.EstimatedBelowFirmEnd => "firm",
            VsSource.EstimatedBelowSoftEnd => "soft",
            _ => null,
        };
}
