namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Which errors a corrected spectrum's deviation holds, and which it omits.</summary>
internal sealed class ErrorBudget
{
    private readonly double? shapeSd;
    private readonly ShapeError? measured;

    /// <summary>Those of Alf and Ra that come with no deviation.</summary>
    private readonly List<string> exactIndices = [];

    public ErrorBudget(SiteSpectrumOptions options)
    {
        shapeSd = options.ShapeSd;
        measured = options.ShapeError is { } table ? ShapeError.Read(table) : null;
        if (options.Alf.Band.Uncertainty is null)
            exactIndices.Add("Alf");
        if (options.Ra.Band.Uncertainty is null)
            exactIndices.Add("Ra");
    }

    /// <summary>Some error is known, so the results have an interval.</summary>
    public bool HasDeviation => HasShapeError || exactIndices.Count < 2;

    /// <summary>Null if the deviation is whole, or there is none.</summary>
    public string? Omitted
    {
        get
        {
            List<string> parts = HasShapeError ? exactIndices : [.. exactIndices, "shape"];
            return HasDeviation && parts.Count > 0 ? $"{string.Join(" and ", parts)} error" : null;
        }
    }

    private bool HasShapeError => shapeSd is not null || measured is not null;

    /// <summary>The shape error of the geometric mean over a band, in log10. 0 if it is not known.</summary>
    public double ShapeOver(FrequencyBand band) => measured?.Over(band) ?? shapeSd ?? 0;

    public double ShapeAt(double frequency) => ShapeOver(new FrequencyBand(frequency, frequency));

    /// <param name="used">The frequencies at which the run gives a value.</param>
    /// <param name="context">Takes the warnings.</param>
    public void Warn(IEnumerable<double> used, RunContext context)
    {
        if (!HasDeviation)
            return;

        foreach (string index in exactIndices)
            context.Warn($"{index} has no deviation and is taken as exact, so the interval is too narrow.");

        if (!HasShapeError)
        {
            context.Warn(
                "The deviations and 95% intervals are too narrow for design: they omit the error of the spectrum's "
                    + "shape. Run spectrum-comparison, and give its shape_error as shape-error."
            );
        }

        if (measured is { Range: var range } && !used.All(range.Contains))
        {
            context.Warn(
                $"The shape error was measured from {range.Low} to {range.High} Hz. "
                    + "Outside that it is held at its value at the nearer end, and may be too small."
            );
        }
    }
}
