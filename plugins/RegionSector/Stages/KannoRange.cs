using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Warns of records whose reference motion lies beyond what Kanno et al. fitted.</summary>
internal static class KannoRange
{
    private const int MostListed = 4;

    private static ModelRange Range => Kanno2006.Range;

    public static void WarnOfExtrapolation(Entry[] records, Table table, RunContext context)
    {
        Quake[] events = [.. records.Select(record => record.Event).Distinct()];
        var ofOtherSize = events.Where(quake => quake.Mw < Range.LeastMw || quake.Mw > Range.MostMw);
        Warn(
            $"Mw {Range.LeastMw} to {Range.MostMw}",
            [.. ofOtherSize.Select(quake => $"{quake.Id} (Mw {quake.Mw})")],
            context
        );

        var tooDeep = events.Where(quake => quake.DepthKm > Range.MostDepthKm);
        Warn(
            $"depths to {Range.MostDepthKm} km",
            [.. tooDeep.Select(quake => $"{quake.Id} ({quake.DepthKm} km)")],
            context
        );

        var tooFar = records.Where(record => record.DistanceKm > Range.MostDistanceKm);
        Warn($"distances to {Range.MostDistanceKm} km", RowsOf(tooFar, table), context);

        var tooNear = records.Where(IsTooNearDeepSource);
        Warn("no place near a deep source, where it does not saturate", RowsOf(tooNear, table), context);
    }

    private static bool IsTooNearDeepSource(Entry record) =>
        record.Event.Equation == KannoEquation.Deep && record.DistanceKm < Kanno2006.NearSourceKm(record.Event.Mw);

    private static string[] RowsOf(IEnumerable<Entry> records, Table table) =>
        [.. records.Select(record => table.Describe(record.Row))];

    private static void Warn(string covered, string[] outside, RunContext context)
    {
        if (outside.Length > 0)
        {
            context.Warn(
                $"{Range.Model} covers {covered}, and is extrapolated for {Words.Some(outside, MostListed)}. "
                    + "The event terms take up some of the error."
            );
        }
    }
}
