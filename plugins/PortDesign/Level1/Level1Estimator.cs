using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "level-1",
    "Correct a port's Level-1 motion to a new site amplification, and perhaps a new phase.",
    Source = "Nishikiori et al., section 5.2, equations 22 to 28.",
    Title = "Level-1 correction",
    Task = EstimatorTask.PortDesign
)]
[Output("motion", ValueKind.Records, "The corrected acceleration at engineering bedrock, in cm/s2.")]
[Output("measures", ValueKind.Table, "PGA, PGV and PSI, before and after.")]
[Output("correction", ValueKind.Spectra, "What the Fourier amplitude was multiplied by.")]
internal sealed class Level1Estimator : IEstimator<Level1Options>
{
    public Result Run(Level1Options options, RunContext context)
    {
        if (options.PhaseProfiles is null)
            options.Ground.WarnIfIdle(context);

        // Step 1, equation 22. Nothing is padded, so the result has exactly the corrected Fourier amplitude.
        var existing = ExistingMotion(options.Motion, context);

        // Steps 2 and 3, and the amplitude of step 6: equations 23, 24 and 26.
        var amplifications = Amplifications.From(options, context);
        var correction = amplifications.Correction(context);
        var transform = existing.Transform.Map((f, value) => value * correction.Held(f));

        // Steps 4 and 5, and the phase of step 6: equations 25 and 27.
        var newPhase = NewPhaseOf(options, context);
        if (newPhase is not null)
            transform = newPhase.PutInto(transform, context);

        // Step 7, equation 28.
        var corrected = new BedrockMotion(transform.Inverse(), transform);

        return new Level1Report(existing, corrected, amplifications, newPhase).ToResult(correction);
    }

    private static BedrockMotion ExistingMotion(Records records, RunContext context)
    {
        var recording = OneComponent(records, "motion", context);
        double[] acceleration = recording.Align(recording.Components, BedrockMotion.Unit, context).Series[0];
        double interval = recording.Components[0].Interval;
        return new BedrockMotion(acceleration, new Fourier(acceleration, interval, acceleration.Length));
    }

    private static NewPhase? NewPhaseOf(Level1Options options, RunContext context)
    {
        if (options.PhaseWave is null || options.PhaseProfiles is null)
            return null;

        var recording = OneComponent(options.PhaseWave, "phase-wave", context);
        bool isNamedForItsFile = recording.Components[0].IsNamedByFile;
        var ground = new ShallowGround(
            options.PhaseProfiles,
            recording.Site,
            anyName: options.PhaseProfiles.ServeAnyName(siteIsLabelled: !isNamedForItsFile),
            options.Ground.BaseVs,
            context
        );
        return new NewPhase(recording.Site, recording.Components[0].AsAcceleration(), ground);
    }

    private static Recording OneComponent(Records records, string option, RunContext context)
    {
        var recordings = RecordSet.Group(records, context);
        BadInputException.ThrowIf(
            recordings.Count != 1 || recordings[0].Components.Length != 1,
            option,
            $"{records.Source} holds {records.Waveforms.Length} waveforms, but {option} is one component. "
                + "Give a file with that alone."
        );
        return recordings[0];
    }
}
