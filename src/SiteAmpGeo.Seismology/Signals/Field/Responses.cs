namespace SiteAmpGeo.Seismology;

/// <summary>Gives each trace the gain, direction and place of its channel, in the epoch of its start.</summary>
internal sealed class Responses(IReadOnlyList<Table> given, RunContext context)
{
    private readonly List<ResponseTable> tables = [.. given.Select(table => new ResponseTable(table))];
    private readonly HashSet<ResponseTable> used = [];
    private readonly List<string> unlisted = [];
    private readonly List<string> alreadyMotion = [];

    public List<Trace> Apply(List<Trace> traces)
    {
        if (tables.Count == 0)
            return traces;

        var applied = traces.ConvertAll(WithResponse);
        Warn(unlisted, "The responses have no gain for {0}. Check the codes of station, location and channel.");
        Warn(
            alreadyMotion,
            "The responses' gain is not applied to {0}, whose samples have a unit and are not whole counts. "
                + "To apply it, leave out --record-unit."
        );
        Warn([.. tables.Except(used).Select(table => table.Source)], "No record is of a channel in {0}.");
        return applied;
    }

    private Trace WithResponse(Trace trace)
    {
        var wave = trace.Wave;
        var response = Find(trace);
        var gain = response?.Gain;
        if (gain is null && Kinematics.KindOf(wave.Unit) is null)
            unlisted.Add(trace.Label);
        if (response is null)
            return trace;

        if (gain is { IsOfCounts: true, Unit: not null } && !Calibration.MayBeCounts(wave))
        {
            alreadyMotion.Add(trace.Label);
            gain = null;
        }

        bool isDirected = response.Azimuth is not null || response.Dip is not null;
        if (isDirected)
            wave = wave with { Azimuth = response.Azimuth, Dip = response.Dip };
        return new Trace(wave with { Position = wave.Position ?? response.Position }) { Gain = gain };
    }

    private ResponseTable.Response? Find(Trace trace)
    {
        var epochs = tables.SelectMany(table => table.RowsOf(trace.Wave).Select(row => (table, row))).ToList();
        if (epochs.Count == 0)
            return null;

        used.UnionWith(epochs.Select(epoch => epoch.table));
        var current = epochs.Where(epoch => epoch.table.Covers(epoch.row, trace.Wave));
        var responses = current.Select(epoch => epoch.table.ResponseIn(epoch.row)).ToList();
        string source = epochs[0].table.Source;
        BadInputException.ThrowIf(
            responses.Count == 0,
            "responses",
            $"{trace.Label} starts on {trace.Wave.Start:yyyy-MM-dd}, outside every epoch of its channel in {source}. "
                + "Give the response of that date."
        );
        BadInputException.ThrowIf(
            responses.DistinctBy(response => response with { Position = null }).Count() > 1,
            "responses",
            $"{trace.Label} fits several rows of {source} or the other responses, and they differ. "
                + "Keep one for each channel and date."
        );
        return responses[0];
    }

    private void Warn(List<string> names, string message)
    {
        if (names.Count > 0)
            context.Warn(message.Replace("{0}", Words.Some([.. names.Distinct()], 4)));
    }
}
