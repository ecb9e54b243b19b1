using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PortAdviceOptions : PeakOptions, ICheckedOptions
{
    [Option("The microtremor H/V at the reference station.")]
    public Spectra? ReferenceHv { get; init; }

    [Option("The microtremor H/V at the target.")]
    public Spectra? TargetHv { get; init; }

    [Option("Earthquake records at the target and at the reference.")]
    public Records? Records { get; init; }

    [OptionGroup]
    public SitesAndEvents SitesAndEvents { get; init; } = new();

    [OptionGroup("It corrects pine's path when a source is near.")]
    public PathOptions Path { get; init; } = new();

    [Option(Plum.Help)]
    public Table? Coefficients { get; init; }

    [OptionGroup("Give the reference's and the target's, by name. Plum needs both, to be compared at the surface.")]
    public ShallowGroundOptions Ground { get; init; } = new();

    public void Check()
    {
        BadInputException.ThrowIf(
            ReferenceHv is null != TargetHv is null,
            ReferenceHv is null ? "target-hv" : "reference-hv",
            "Give both reference-hv and target-hv."
        );
        BadInputException.ThrowIf(
            Target is null && TargetHv is null && (Records is not null || Ground.Profiles is not null),
            "target",
            "Give target: the site's name among the records and profiles."
        );
    }
}

[Estimator(
    "port-advice",
    "Which of the port standard's methods the data allow, and why, with every result on one figure.",
    Source = "Nishikiori et al., section 3.1."
)]
[Output("advice", ValueKind.Table, "The methods in the report's order, each with whether it applies and why.")]
[Output(
    "advised",
    ValueKind.Spectra,
    "The target's amplification from seismic bedrock to the surface, by the method advised."
)]
[Output("spectra", ValueKind.Spectra, "The same by every method that could be computed, each under the method's name.")]
internal sealed class PortAdviceEstimator : IEstimator<PortAdviceOptions>
{
    public Result Run(PortAdviceOptions options, RunContext context)
    {
        var reference = options.Amplification(context);
        string name = options.Reference ?? reference.Site;
        var referenceHv = options.ReferenceHv?.Spanning(SpectrumSpan.Other, "reference-hv").One(name, "reference");
        var targetHv = options.TargetHv?.Spanning(SpectrumSpan.Other, "target-hv").One(options.Target, "target");
        string target = options.Target ?? targetHv?.Site ?? "target";
        var recordings = options.Records is null
            ? null
            : RecordSet.Group(options.Records, context, options.SitesAndEvents.Sites, options.SitesAndEvents.Events);
        ShallowGround Ground(string site) =>
            new(options.Ground.Profiles!, site, anyName: false, options.Ground.BaseVs, context);

        List<Method> methods =
        [
            AsItIs(reference, referenceHv, targetHv, options, spectrum =>
                options.Ground.Profiles is null
                    ? spectrum
                    : Ground(target).Convert(Ground(name).Convert(spectrum, context), context)
            ),
            ByPine(reference, name, target, recordings, options, context),
            .. ByBamboo(reference, referenceHv, targetHv, options, context),
            options is { Coefficients: { } coefficients, Ground.Profiles: not null }
                ? new Method(
                    "plum",
                    true,
                    "It needs no observation, and is the least reliable.",
                    Ground(target)
                        .Convert(
                            Plum.Estimate(Ground(name).Convert(reference, context), coefficients, context),
                            context
                        )
                )
                : new Method(
                    "plum",
                    true,
                    "It needs no observation, and is the least reliable. To compute it, give coefficients and profiles."
                ),
        ];

        var advised = methods.First(method => method.Applies);
        var computed = methods.FindAll(method => method.Spectrum is not null);
        var result = new Result { Summary = { ["advised"] = advised.Name, ["reason"] = advised.Reason } };
        result.Tables["advice"] = new Table([
            new Column("method", methods.Select(method => method.Name)),
            new Column("applies", methods.Select(method => method.Applies ? "yes" : "no")),
            new Column("advised", methods.Select(method => method == advised ? "yes" : "no")),
            new Column("reason", methods.Select(method => method.Reason)),
        ]);
        if (computed.Count > 0)
        {
            result.Spectra["spectra"] = new Spectra(
                computed.Select(method => method.Spectrum! with { Site = method.Name, Position = null })
            );
        }

        if (advised.Spectrum is { } best)
        {
            result.Spectra["advised"] = new Spectra([
                best with
                {
                    Site = target,
                    Position = targetHv?.Position ?? (advised.Name == "pine" ? best.Position : null),
                },
            ]);
        }

        foreach (var method in methods.TakeWhile(method => method != advised))
            result.Notes.Add($"Ruled out: {method.Name}. {method.Reason}");
        result.Notes.Add($"Advised for {target}: {advised.Name}. {advised.Reason}");
        result.Figures["methods"] = SpectrumFigure.Of(
            $"{target}: amplification to the surface by each method",
            "Amplification",
            [
                .. computed
                    .OrderBy(method => method != advised)
                    .Select(method => new Series(
                        method == advised ? $"{method.Name} (advised)" : method.Name,
                        method.Spectrum!.Frequencies,
                        method.Spectrum.Amplitudes
                    )),
                new Series($"{name}, the reference", reference.Frequencies, reference.Amplitudes, Mark.Dashed),
            ]
        );
        return result;
    }

    /// <summary>The report asks that peak frequency, peak height and shape be "alike". The marks are ours.</summary>
    private static Method AsItIs(
        Spectrum reference,
        Spectrum? referenceHv,
        Spectrum? targetHv,
        PortAdviceOptions options,
        Func<Spectrum, Spectrum> toTargetsGround
    )
    {
        const string Name = "reference as it is";
        if (referenceHv is null || targetHv is null)
            return new Method(Name, false, "There is no H/V to show that the sites are alike.");
        var band = new FrequencyBand(0.2, 5);
        double shape = HvCurve.Difference(HvCurve.Shape(referenceHv, band), HvCurve.Shape(targetHv, band));
        var peaks = new[] { referenceHv, targetHv }
            .Select(curve => HvCurve.Summit(curve, options.PeakBand) is { Height: > 2 } peak ? peak : (Peak?)null)
            .ToList();
        var (alike, found) = peaks switch
        {
            [{ } a, { } b] => (
                Math.Abs(Math.Log(a.Frequency / b.Frequency)) <= Math.Log(1.2)
                    && Math.Abs(Math.Log(a.Height / b.Height)) <= Math.Log(1.5),
                $"H/V peaks at {Numeral.Format(b.Frequency)} Hz with {Numeral.Format(b.Height)}, against the reference's {Numeral.Format(a.Frequency)} Hz with {Numeral.Format(a.Height)}"
            ),
            [null, null] => (true, "Neither H/V has a peak over 2"),
            _ => (false, "Only one H/V has a peak over 2"),
        };
        alike &= shape <= HvCurve.Alike;
        string reason =
            $"{found}, and the curves differ by {shape:0.00} in log10. Alike means within 1.2 times in frequency, 1.5 in height, and {HvCurve.Alike} in shape.";
        return !alike
            ? new Method(Name, false, reason)
            : new Method(
                Name,
                true,
                reason
                    + (
                        options.Ground.Profiles is null
                            ? " It is usual to carry it over at engineering bedrock: for that, give profiles."
                            : " It is carried over at engineering bedrock."
                    ),
                toTargetsGround(reference)
            );
    }

    private static Method ByPine(
        Spectrum reference,
        string name,
        string target,
        IReadOnlyList<Recording>? recordings,
        PortAdviceOptions options,
        RunContext context
    )
    {
        if (recordings is null)
            return new Method("pine", false, "There are no earthquake records.");
        var pine = new Pine(
            recordings,
            recordings.At(target, "target"),
            [(recordings.At(name, "reference")[0].Site, reference)],
            new SpectralSmoother(SmoothingWindow.Parzen, null, reference.Frequencies),
            options.Path.Attenuation,
            context
        );
        return new Method(
            "pine",
            true,
            $"Both sites recorded {Words.Count(pine.ByEvent.Count, "earthquake")}{(pine.ByEvent.Count < 3 ? ". That is under the three asked for, but still better than microtremor" : "")}.",
            pine.Estimate
        );
    }

    /// <summary>The report corrects the height where the target's peak is "several times" the reference's. Our mark is twice.</summary>
    private static IEnumerable<Method> ByBamboo(
        Spectrum reference,
        Spectrum? referenceHv,
        Spectrum? targetHv,
        PortAdviceOptions options,
        RunContext context
    )
    {
        if (referenceHv is null || targetHv is null)
            return [new Method("bamboo", false, "There is no H/V.")];
        try
        {
            var bamboo = new Bamboo(reference, referenceHv, targetHv, options, context);
            string ratio =
                $"Both H/V have a clear peak, and the target's is {Numeral.Format(bamboo.HeightRatio)} times as high as the reference's";
            bool higher = bamboo.HeightRatio >= 2;
            return
            [
                new Method(
                    "bamboo 1",
                    !higher,
                    higher
                        ? $"{ratio}, so sliding alone would be unsafe."
                        : $"{ratio}: under twice, so sliding is enough.",
                    bamboo.Estimate(1, options.Cap)
                ),
                new Method(
                    "bamboo 2",
                    false,
                    "Variant 3 took its place in the standard of 2018, since it can overstate the height.",
                    bamboo.Estimate(2, options.Cap)
                ),
                new Method(
                    "bamboo 3",
                    higher,
                    higher
                        ? $"{ratio}, so the height needs correcting too."
                        : $"{ratio}: under twice, so the height needs no correcting.",
                    bamboo.Estimate(3, options.Cap)
                ),
            ];
        }
        catch (BadInputException refusal)
        {
            return [new Method("bamboo", false, refusal.Message)];
        }
    }

    private sealed record Method(string Name, bool Applies, string Reason, Spectrum? Spectrum = null);
}
