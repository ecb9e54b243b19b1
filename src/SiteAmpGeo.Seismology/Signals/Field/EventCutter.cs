namespace SiteAmpGeo.Seismology;

/// <summary>
/// Finds the earthquakes in records whose headers name none, by the triggered records of other sites or by the
/// catalogue, and cuts them out. The marks are ours.
/// </summary>
internal sealed class EventCutter(EventCatalogue? catalogue, RunContext context)
{
    /// <summary>A triggered record is kept whole unless over this share of its energy is from other shaking.</summary>
    private const double MostShareOutside = 0.1;

    /// <summary>A record with no event shows where to cut another that is so many times as long.</summary>
    private const double Longer = 2;

    private readonly List<string> cut = [];
    private readonly List<string> silent = [];
    private readonly List<string> mixed = [];

    public List<Take> Cut(List<Take> takes)
    {
        var named = takes.ConvertAll(take => take.Event is null ? take : take.Of(catalogue?.Match(take) ?? take.Event));
        var triggered = named.Where(take => take.Period is not null && !take.IsContinuous).Select(WindowOf).ToList();
        var parts = named.SelectMany(take =>
            take is { Event: null, Period: not null } ? Parts(take, triggered) : [take]
        );

        List<Take> all = [.. parts];
        Warn();
        return all;
    }

    private Window WindowOf(Take take)
    {
        var quake = take.Event ?? catalogue?.During(take).FirstOrDefault();
        return new Window(take.Period!, quake, IsSure: true) { Trigger = take };
    }

    private List<Take> Parts(Take take, List<Window> triggered)
    {
        var windows = WindowsIn(take, triggered);
        if (windows.Count == 0)
            return [take];

        var envelope = new Envelope(take);
        if (!take.IsContinuous && windows is [var only] && IsAllOf(only, envelope))
        {
            if (!only.IsSure && envelope.HasSecondShaking())
                mixed.Add($"{take.Label} in {only.Event!.Id}");
            return [take.Of(only.Event)];
        }

        List<Take> parts = [];
        foreach (var window in windows)
        {
            string name = window.Event?.Id ?? $"{window.Period.Start.UtcDateTime:yyyy-MM-ddTHH:mm:ssZ}";
            bool isSeen = window.Trigger is not null || envelope.ShakesDuring(window.Period);
            var part = take.During(envelope.Lengthened(window.Period)).Of(window.Event);
            if (isSeen && !part.Traces.IsEmpty)
                parts.Add(part);
            (isSeen ? cut : silent).Add($"{name} at {take.Site}");
        }

        return parts.Count > 0 ? parts : [take];
    }

    private static bool IsAllOf(Window window, Envelope envelope) =>
        !window.IsSure || !(envelope.ShareOutside(envelope.Lengthened(window.Period)) > MostShareOutside);

    /// <summary>
    /// In order of time. Of those that overlap, a triggered record counts first, and then the strongest.
    /// </summary>
    private List<Window> WindowsIn(Take take, List<Window> triggered)
    {
        var byOthers = triggered.Where(window => Shows(window, take)).OrderBy(window => window.Trigger!.Event is null);
        var listed = catalogue?.During(take) ?? [];
        var byCatalogue = listed.Select(quake => new Window(
            EventCatalogue.ShakingOf(quake, take.Position),
            quake,
            IsSure: quake.Epicentre is not null && take.Position is not null
        ));

        List<Window> windows = [];
        foreach (var window in byOthers.Concat(byCatalogue))
        {
            bool isOfItsOwn = window.Trigger is not null || window.Period.CoincidesWith(take.Period!);
            var rival = windows.Find(other => other.IsSameAs(window));
            if (rival is null && (isOfItsOwn || (windows.Count == 0 && !take.IsContinuous)))
                windows.Add(isOfItsOwn ? window : window with { IsSure = false });
            else if (rival is { Trigger: null } && rival.Event != window.Event)
                mixed.Add($"{take.Label} in {rival.Event!.Id}, with {window.Event!.Id}");
        }

        return [.. windows.OrderBy(window => window.Period.Start)];
    }

    /// <summary>Whether another sensor's triggered record shows when a take holds an earthquake.</summary>
    private static bool Shows(Window window, Take take)
    {
        var trigger = window.Trigger!;
        if (trigger.Site == take.Site || !window.Period.CoincidesWith(take.Period!))
            return false;
        if (trigger.Event is not null)
            return true;

        bool isMuchShorter = take.Period!.Seconds > Longer * window.Period.Seconds;
        return isMuchShorter && new Envelope(trigger).ShakesDuring(window.Period);
    }

    private void Warn()
    {
        if (cut.Count > 0)
        {
            context.Warn(
                $"{Words.Count(cut.Count, "earthquake record")} cut from longer ones, whose rest is not used: "
                    + $"{Words.Some(cut, 4)}. list-records shows the times."
            );
        }

        if (silent.Count > 0)
            context.Warn($"Left out, since no shaking stands above the noise at that time: {Words.Some(silent, 4)}.");
        if (mixed.Count > 0)
        {
            context.Warn(
                $"A record may hold more than the one earthquake that it is named for: {Words.Some(mixed, 4)}. "
                    + "Give the places of sites and events, and list every earthquake; or cut it yourself."
            );
        }
    }

    /// <param name="Period">When an earthquake shakes.</param>
    /// <param name="Event">Null if nothing names it.</param>
    /// <param name="IsSure">False if the distance is unknown, so that the waves may come later.</param>
    private sealed record Window(Period Period, Earthquake? Event, bool IsSure)
    {
        /// <summary>The record that it is taken from, if not from the catalogue.</summary>
        public Take? Trigger { get; init; }

        public bool IsSameAs(Window other) =>
            (Event is not null && Event.Id == other.Event?.Id) || Period.SecondsSharedWith(other.Period) > 0;
    }
}
