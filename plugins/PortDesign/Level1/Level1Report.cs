using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The outputs of level-1: the motion, its measures, and a figure for each step of section 5.2.</summary>
internal sealed class Level1Report(
    BedrockMotion existing,
    BedrockMotion corrected,
    Amplifications amplifications,
    NewPhase? newPhase
)
{
    public Result ToResult(Spectrum correction)
    {
        var motion = new Waveform(amplifications.New.Site, "acceleration", existing.Interval, corrected.Acceleration)
        {
            Unit = BedrockMotion.Unit,
        };
        var result = new Result
        {
            Records = { ["motion"] = new Records([motion]) },
            Spectra = { ["correction"] = new Spectra([correction]) },
        };

        if (amplifications.Ground is { } ground)
            result.Notes.Add(ground.Description);
        if (newPhase is not null)
            AddPhaseWave(result, $"{newPhase.Site} {newPhase.Wave.Component}", newPhase.Wave);
        AddMeasures(result);
        AddHistories(result);
        result.Figures["2_amplification"] = AmplificationFigure();
        result.Figures["3_fourier_amplitude"] = FourierAmplitudeFigure();
        result.Summary["phase"] = newPhase is null ? "kept" : "new";
        return result;
    }

    private static void AddPhaseWave(Result result, string name, Waveform wave)
    {
        result.Notes.Add($"The phase is that of {name}, taken down to engineering bedrock.");
        result.Figures["4_phase_wave"] = HistoryFigure(
            $"Step 4: the phase wave, {name}",
            wave.Unit,
            History("", [.. wave.Samples], wave.Interval)
        );
    }

    private void AddMeasures(Result result)
    {
        var changes = MeasureChanges();
        result.Tables["measures"] = new Table([
            new Column("measure", changes.Select(change => change.Name)),
            new Column("unit", changes.Select(change => change.Unit)),
            new Column("before", changes.Select(change => change.Before)),
            new Column("after", changes.Select(change => change.After)),
            new Column("ratio", changes.Select(change => change.After / change.Before)),
        ]);
        foreach (var change in changes)
        {
            result.Summary[$"{change.Name}_before"] = change.Before;
            result.Summary[$"{change.Name}_after"] = change.After;
        }

        result.Notes.Add(string.Join("; ", changes.Select(change => change.Describe())) + ".");
        result.Headline = result.Notes[^1];
    }

    /// <summary>PGA is that of the samples as they are. The velocity, for PGV and PSI, is filtered.</summary>
    private Change[] MeasureChanges()
    {
        var before = new Accelerogram(existing.Acceleration, existing.Interval);
        var after = new Accelerogram(corrected.Acceleration, corrected.Interval);
        return
        [
            new(
                "pga",
                "cm/s2",
                Accelerogram.PeakOf(existing.Acceleration),
                Accelerogram.PeakOf(corrected.Acceleration)
            ),
            new("pgv", "cm/s", Accelerogram.PeakOf(before.Velocity), Accelerogram.PeakOf(after.Velocity)),
            new("psi", "cm/s^0.5", before.Psi, after.Psi),
        ];
    }

    private void AddHistories(Result result)
    {
        result.Figures["1_motion"] = HistoryFigure(
            "Step 1: the existing motion at engineering bedrock",
            BedrockMotion.Unit,
            History("", existing.Acceleration, existing.Interval)
        );
        result.Figures["7_motion"] = HistoryFigure(
            "Step 7: the corrected motion at engineering bedrock",
            BedrockMotion.Unit,
            History("Corrected", corrected.Acceleration, corrected.Interval),
            History("Existing", existing.Acceleration, existing.Interval)
        );
    }

    private Figure AmplificationFigure()
    {
        List<Series> curves =
        [
            SpectrumFigure.Curve("New, to engineering bedrock", amplifications.New),
            SpectrumFigure.Curve("Old, to engineering bedrock", amplifications.Old),
        ];
        if (amplifications.NewToSurface is { } toSurface)
            curves.Add(Curves.Dashed("New, to the surface", toSurface));

        const string Title = "Steps 2 and 3: the old and the new amplification from seismic bedrock";
        return SpectrumFigure.Of(Title, "Amplification", curves);
    }

    private Figure FourierAmplitudeFigure()
    {
        var frequencies = Frequencies.LogSpaced(0.1, 10, 300).Values;
        var smoother = new SpectralSmoother(SmoothingWindow.Parzen, null, frequencies);
        double[] before = smoother.Smooth(existing.Transform.Amplitudes(), existing.Transform.Step);
        double[] after = smoother.Smooth(corrected.Transform.Amplitudes(), corrected.Transform.Step);

        // Equation 23.
        double[] atSeismicBedrock = [.. before.Zip(frequencies, (value, f) => value / amplifications.Old.Held(f))];
        List<Series> curves =
        [
            new("6: corrected, engineering bedrock", frequencies, after),
            new("1: existing, engineering bedrock", frequencies, before),
            new("2: seismic bedrock", frequencies, atSeismicBedrock),
        ];
        if (amplifications.NewToSurface is { } toSurface)
        {
            // Equation 24.
            double[] atSurface = [.. atSeismicBedrock.Zip(frequencies, (value, f) => value * toSurface.Held(f))];
            curves.Add(new Series("3: surface", frequencies, atSurface));
        }

        const string Title = "Steps 1 to 6: the Fourier amplitude at each level";
        return SpectrumFigure.Of(Title, "Smoothed Fourier amplitude (cm/s)", curves);
    }

    private static Series History(string label, double[] samples, double interval)
    {
        double[] seconds = [.. Enumerable.Range(0, samples.Length).Select(i => i * interval)];
        return new Series(label, seconds, samples);
    }

    private static Figure HistoryFigure(string title, string? unit, params Series[] histories)
    {
        string quantity = unit is null ? "Amplitude" : $"Acceleration ({unit})";
        return new Figure(title, new FigureAxis("Time (s)"), new FigureAxis(quantity), histories);
    }

    private sealed record Change(string Name, string Unit, double Before, double After)
    {
        public string Describe() =>
            $"{Name.ToUpperInvariant()} goes from {Numeral.Format(Before)} to {Numeral.Format(After)} {Unit}";
    }
}
