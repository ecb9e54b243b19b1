using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>Points of a survey whose H/V curves are alike.</summary>
/// <param name="Members">Their indices in the survey.</param>
/// <param name="Representative">The index of the one that is most like the others, by least squares.</param>
/// <param name="Curve">Its H/V.</param>
/// <param name="Peak">That curve's, if it has one in the band.</param>
/// <param name="HasClearPeak">By the test that every port step applies.</param>
internal sealed record Zone(List<int> Members, int Representative, Spectrum Curve, Peak? Peak, bool HasClearPeak)
{
    public static Zone Of(List<int> members, Spectrum[] curves, double[][] differences, FrequencyBand band)
    {
        int representative = members.MinBy(i => members.Sum(j => differences[i][j] * differences[i][j]));
        var curve = curves[representative];
        return new Zone(members, representative, curve, HvCurve.Summit(curve, band), PeakClarity.IsClear(curve, band));
    }

    /// <summary>For each point of the survey, the index of its zone.</summary>
    public static int[] IndexByPoint(List<Zone> zones, Survey survey) =>
        [.. survey.Curves.Select((_, point) => zones.FindIndex(zone => zone.Members.Contains(point)))];
}
