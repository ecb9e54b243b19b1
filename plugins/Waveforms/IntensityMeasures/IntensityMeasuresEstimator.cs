using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

[Estimator(
    "intensity-measures",
    "PGA, PGV, response spectra, JMA intensity and PSI of records, as a flatfile.",
    Source = "Fujikawa and Sugito (2011), section 2; JMA's instrumental intensity.",
    Title = "Intensity measures",
    Task = EstimatorTask.Waveforms
)]
[Output(
    "flatfile",
    ValueKind.Table,
    "A row for each recording at the surface, for region-sector. Motion is in cm/s2 and cm/s."
)]
[Output("borehole", ValueKind.Table, "The same for sensors in boreholes.")]
internal sealed class IntensityMeasuresEstimator : IEstimator<IntensityMeasuresOptions>
{
    public Result Run(IntensityMeasuresOptions options, RunContext context)
    {
        double[] periods = [.. options.Periods.Distinct().Order()];
        var recordings = options.Group(context).Whole(vertical: false, context);

        context.BeginStage("measuring the records");
        var measured = context.Map(recordings, recording => MeasuredRecording.Of(recording, periods, context));
        WarnOfMissingData(recordings, context);

        var result = new Result
        {
            Summary = { ["recordings"] = recordings.Count },
            Notes = { $"Measured {Words.Count(recordings.Count, "recording")}." },
        };
        result.Headline = result.Notes[0];
        if (options.SitesAndEvents.Responses.Count > 0)
            result.AddCaveat("Of each response, only the overall sensitivity and the direction are used.");

        var inBoreholes = Array.FindAll(measured, row => row.Recording.IsBorehole);
        if (inBoreholes.Length > 0)
            result.Tables["borehole"] = Flatfile.Of(inBoreholes, options.Sites, context.Frame);

        var atSurface = Array.FindAll(measured, row => !row.Recording.IsBorehole);
        if (atSurface.Length > 0)
            result.Tables["flatfile"] = Flatfile.Of(atSurface, options.Sites, context.Frame);

        if (measured is [var only])
        {
            foreach (var (name, value) in only.Measures)
                result.Summary[name] = value;
        }

        return result;
    }

    private static void WarnOfMissingData(List<Recording> recordings, RunContext context)
    {
        var withoutVertical = recordings.Where(recording => recording.Find("UD") is null);
        context.WarnOf(
            withoutVertical.Select(recording => recording.Site).Distinct(),
            "A recording has no UD component, and so no JMA intensity"
        );

        if (recordings.Any(recording => recording.Event is { Magnitude: not null, IsMomentMagnitude: false }))
        {
            context.Warn(
                "The column mw holds the magnitude in the records' headers, which in Japan is JMA's and not Mw. "
                    + "To replace it, give events with a column mw."
            );
        }
    }
}
