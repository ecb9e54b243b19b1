namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>What makes several values one spectrum, where their names do not say it.</summary>
internal sealed record SpectralOptions
{
    [Option(
        "The period of each value, in order, unless names such as site_0.3s, sa_1.0, T1.0 or 2Hz state them.",
        Positive = true,
        Unit = "s",
        Label = "Periods",
        Advanced = true
    )]
    public IReadOnlyList<double> Periods { get; init; } = [];

    [Option(
        "The frequency of each value, in order, in place of periods.",
        Positive = true,
        Unit = "Hz",
        Label = "Frequencies",
        Advanced = true
    )]
    public IReadOnlyList<double> Frequencies { get; init; } = [];

    [Option(
        "What the spectrum is: a response spectrum or its amplification, a Fourier one, or H/V. "
            + "By default response, for values that are named by period or as sa.",
        Label = "Kind of curve",
        Advanced = true
    )]
    public CurveChoice? Curve { get; init; }

    [Option(
        "For a Fourier amplification: the two levels of ground that it relates.",
        Label = "Span of the amplification",
        Advanced = true
    )]
    public SpectrumSpan? Span { get; init; }

    /// <summary>In Hz, from either option. Empty if neither is given.</summary>
    public IReadOnlyList<double> GivenFrequencies => [.. Frequencies, .. Periods.Select(period => 1 / period)];

    public CurveChoice? GivenCurve => Curve ?? (Span is null ? null : CurveChoice.Fourier);

    /// <param name="valueCount">How many values there are to label.</param>
    public void Check(int valueCount)
    {
        string option = Periods.Count > 0 ? "periods" : "frequencies";
        int count = GivenFrequencies.Count;
        BadInputException.ThrowIf(
            Periods.Count > 0 && Frequencies.Count > 0,
            option,
            "Give periods or frequencies, not both."
        );
        BadInputException.ThrowIf(
            count > 0 && count != valueCount,
            option,
            $"The option {option} has {Words.Count(count, "number")} for {Words.Count(valueCount, "value")}. "
                + "Give one for each."
        );
        BadInputException.ThrowIf(
            GivenFrequencies.Distinct().Count() < count,
            option,
            $"Two of the {option} are the same. Give each value its own."
        );
        BadInputException.ThrowIf(
            Span is not null && GivenCurve != CurveChoice.Fourier,
            "span",
            "A span belongs to a Fourier amplification. Leave out span, or curve."
        );
    }
}

internal enum CurveChoice
{
    Response,
    Fourier,
    Hv,
}
