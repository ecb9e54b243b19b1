using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "level-1",
    "Correct a port's Level-1 motion to a new site amplification, and perhaps a new phase.",
    Source = "Nishikiori et al., section 5.2, equations 22 to 28."
)]
[Output("motion", ValueKind.Records, "The corrected acceleration at engineering bedrock, in cm/s2.")]
[Output("measures", ValueKind.Table, "PGA, PGV and PSI, before and after.")]
[Output("correction", ValueKind.Spectra, "What the Fourier amplitude was multiplied by.")]
internal sealed class Level1Estimator : IEstimator<Level1Options>
{
    public Result Run(Level1Options options, RunContext context)
    {
        var recording = Single(options.Motion, "motion", context);
        var (wave, samples) = (
            recording.Components[0],
            recording.Align(recording.Components, "cm/s2", context).Series[0]
        );
        var old = options
            .OldSpectrum.Spanning(SpectrumSpan.SeismicBedrockToEngineeringBedrock, "old-spectrum", context)
            .One(options.Site, "site");
        BadInputException.ThrowIf(
            options.Ground.Profiles is null
                && options.NewSpectrum.Sites.Any(site => site.Span == SpectrumSpan.SeismicBedrockToSurface),
            "new-spectrum",
            $"{options.NewSpectrum.Source} is amplification to the surface, and {options.OldSpectrum.Source} to engineering bedrock. Give profiles, so that the new one can be taken down."
        );
        var given = options
            .NewSpectrum.Spanning(
                options.Ground.Profiles is null
                    ? SpectrumSpan.SeismicBedrockToEngineeringBedrock
                    : SpectrumSpan.SeismicBedrockToSurface,
                "new-spectrum",
                context
            )
            .One(options.Site, "site");
        var ground = options.Ground.Profiles is null
            ? null
            : new ShallowGround(
                options.Ground.Profiles,
                options.Site ?? given.Site,
                anyName: true,
                options.Ground.BaseVs,
                context
            );

        // Steps 2, 3 and the amplitude of 6. T is taken at the new spectrum's own frequencies, so that this undoes convert-spectrum exactly.
        var fresh = ground?.Convert(given, context) ?? given;
        double low = Math.Max(old.Frequencies[0], fresh.Frequencies[0]),
            high = Math.Min(old.Frequencies[^1], fresh.Frequencies[^1]);
        BadInputException.ThrowIf(
            !(low < high),
            "new-spectrum",
            $"{options.OldSpectrum.Source} and {options.NewSpectrum.Source} have no band of frequencies in common. Check that both are in Hz."
        );
        if (low > 0.21 || high < 5)
        {
            context.Warn(
                $"The two spectra share only {Numeral.Format(low)} to {Numeral.Format(high)} Hz. Outside that, the correction is held at its value at the edge."
            );
        }

        double[] band = [.. old.Frequencies.Union(fresh.Frequencies).Where(f => f >= low && f <= high).Order()];
        var correction = new Spectrum(given.Site, band, band.Select(f => fresh.At(f) / old.At(f)))
        {
            Span = SpectrumSpan.Other,
        };

        // Step 1 pads nothing, so the Fourier amplitude of the result is exactly the corrected one.
        var before = new Fourier(samples, wave.Interval, samples.Length);
        var after = before.Map((f, value) => value * correction.Held(f));
        var result = new Result { Spectra = { ["correction"] = new Spectra([correction]) } };
        if (ground is not null)
            result.Notes.Add(ground.Description);
        if (options.PhaseWave is { } records)
            after = Rephase(after, Single(records, "phase-wave", context), options, result, context);

        double[] corrected = after.Inverse();
        result.Records["motion"] = new Records([
            new Waveform(given.Site, "acceleration", wave.Interval, corrected) { Unit = "cm/s2" },
        ]);
        Measure(samples, corrected, wave.Interval, result);
        Draw(before, after, old, given, fresh, result);
        result.Summary["phase"] = options.PhaseWave is null ? "kept" : "new";
        return result;
    }

    private static Recording Single(Records records, string option, RunContext context) =>
        RecordSet.Group(records, context) is [{ Components.Length: 1 } only]
            ? only
            : throw new BadInputException(
                $"{records.Source} holds {records.Waveforms.Length} waveforms, but {option} is one component. Give a file with that alone."
            )
            {
                Option = option,
            };

    /// <summary>Steps 4 and 5, and the phase of 6. Above the wave's Nyquist frequency, and at 0 Hz, the old phase stays.</summary>
    private static Fourier Rephase(
        Fourier motion,
        Recording recording,
        Level1Options options,
        Result result,
        RunContext context
    )
    {
        var (wave, ground) = (
            recording.Components[0],
            new ShallowGround(options.PhaseProfiles!, recording.Site, anyName: true, options.Ground.BaseVs, context)
        );
        double duration = motion.Length * motion.Interval;
        if (wave.Duration > duration * 1.001)
        {
            context.Warn(
                $"The phase wave is longer than the motion, so only its first {Numeral.Format(duration)} s are used."
            );
        }

        if (wave.Interval > 1.001 * motion.Interval)
        {
            context.Warn(
                $"The phase wave has no phase above {Numeral.Format(0.5 / wave.Interval)} Hz, so the motion keeps its own there."
            );
        }

        var phases = new Fourier(
            Fourier.Tapered(wave.Samples.AsSpan(), 0),
            wave.Interval,
            Math.Max(2, (int)Math.Round(duration / wave.Interval))
        ).Values;
        BadInputException.ThrowIf(
            phases.All(value => value == 0),
            "phase-wave",
            $"{wave.Source} is constant, so it has no phase. Give another record."
        );
        result.Notes.Add($"The phase is that of {recording.Site} {wave.Component}, taken down to engineering bedrock.");
        result.Figures["4_phase_wave"] = History(
            $"Step 4: the phase wave, {recording.Site} {wave.Component}",
            wave.Unit,
            wave.Interval,
            ("", [.. wave.Samples])
        );
        return motion.Map(
            (f, value) =>
                (int)Math.Round(f / motion.Step) is var k
                && k > 0
                && k < Math.Min(phases.Count, motion.Values.Count) - 1
                    ? Complex.FromPolarCoordinates(value.Magnitude, phases[k].Phase - ground.Transfer(f).Phase)
                    : value
        );
    }

    private static void Measure(double[] before, double[] after, double interval, Result result)
    {
        var rows = new[] { before, after }
            .Select(samples => (Samples: samples, Filtered: new Accelerogram(samples, interval)))
            .Select(one =>
                new[] { Accelerogram.PeakOf(one.Samples), Accelerogram.PeakOf(one.Filtered.Velocity), one.Filtered.Psi }
            )
            .ToList();
        string[] names = ["pga", "pgv", "psi"],
            units = ["cm/s2", "cm/s", "cm/s^0.5"];
        result.Tables["measures"] = new Table([
            new Column("measure", names),
            new Column("unit", units),
            new Column("before", rows[0]),
            new Column("after", rows[1]),
            new Column("ratio", rows[1].Zip(rows[0], (a, b) => a / b)),
        ]);
        foreach (var (i, name) in names.Index())
            (result.Summary[$"{name}_before"], result.Summary[$"{name}_after"]) = (rows[0][i], rows[1][i]);
        result.Notes.Add(
            $"{string.Join("; ", names.Select((name, i) => $"{name.ToUpperInvariant()} goes from {Numeral.Format(rows[0][i])} to {Numeral.Format(rows[1][i])} {units[i]}"))}."
        );
        result.Figures["1_motion"] = History(
            "Step 1: the existing motion at engineering bedrock",
            "cm/s2",
            interval,
            ("", before)
        );
        result.Figures["7_motion"] = History(
            "Step 7: the corrected motion at engineering bedrock",
            "cm/s2",
            interval,
            ("Corrected", after),
            ("Existing", before)
        );
    }

    private static void Draw(Fourier before, Fourier after, Spectrum old, Spectrum given, Spectrum fresh, Result result)
    {
        var smoother = new SpectralSmoother(SmoothingWindow.Parzen, null, Frequencies.LogSpaced(0.1, 10, 300).Values);
        double[] existing = smoother.Smooth(before.Amplitudes(), before.Step),
            bedrock = [.. existing.Zip(smoother.Frequencies, (amplitude, f) => amplitude / old.Held(f))];
        Series Curve(string label, double[] amplitudes) => new(label, smoother.Frequencies, amplitudes);
        bool viaSurface = !ReferenceEquals(given, fresh);
        result.Figures["2_amplification"] = SpectrumFigure.Of(
            "Steps 2 and 3: the old and the new amplification from seismic bedrock",
            "Amplification",
            [
                SpectrumFigure.Curve("New, to engineering bedrock", fresh),
                SpectrumFigure.Curve("Old, to engineering bedrock", old),
                .. viaSurface
                    ? new[] { new Series("New, to the surface", given.Frequencies, given.Amplitudes, Mark.Dashed) }
                    : [],
            ]
        );
        result.Figures["3_fourier_amplitude"] = SpectrumFigure.Of(
            "Steps 1 to 6: the Fourier amplitude at each level",
            "Smoothed Fourier amplitude (cm/s)",
            [
                Curve("6: corrected, engineering bedrock", smoother.Smooth(after.Amplitudes(), after.Step)),
                Curve("1: existing, engineering bedrock", existing),
                Curve("2: seismic bedrock", bedrock),
                .. viaSurface
                    ? new[]
                    {
                        Curve(
                            "3: surface",
                            [.. bedrock.Zip(smoother.Frequencies, (amplitude, f) => amplitude * given.Held(f))]
                        ),
                    }
                    : [],
            ]
        );
    }

    private static Figure History(
        string title,
        string? unit,
        double interval,
        params (string Label, double[] Samples)[] curves
    ) =>
        new(
            title,
            new FigureAxis("Time (s)"),
            new FigureAxis(unit is null ? "Amplitude" : $"Acceleration ({unit})"),
            [
                .. curves.Select(curve => new Series(
                    curve.Label,
                    [.. curve.Samples.Select((_, i) => i * interval)],
                    curve.Samples
                )),
            ]
        );
}
