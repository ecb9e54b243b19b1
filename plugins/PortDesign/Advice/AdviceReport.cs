using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The tables, notes and figure of port-advice.</summary>
internal sealed class AdviceReport(Evidence evidence, IReadOnlyList<Verdict> verdicts, Verdict advised)
{
    private readonly List<Verdict> computed = [.. verdicts.Where(verdict => verdict.Spectrum is not null)];

    public Result ToResult()
    {
        var result = new Result
        {
            Summary = { ["advised"] = NameOf(advised.Method), ["reason"] = advised.Reason },
            Tables = { ["advice"] = AdviceTable() },
            Figures = { ["methods"] = Comparison() },
        };
        if (computed.Count > 0)
            result.Spectra["spectra"] = new Spectra(computed.Select(UnderMethodsName));
        if (advised.Spectrum is not null)
            result.Spectra["advised"] = new Spectra([AtTarget(advised.Spectrum)]);

        foreach (var verdict in verdicts.TakeWhile(verdict => verdict != advised))
            result.Notes.Add($"Ruled out: {NameOf(verdict.Method)}. {verdict.Reason}");
        result.Notes.Add($"Advised for {evidence.TargetName}: {NameOf(advised.Method)}. {advised.Reason}");
        result.Headline = result.Notes[^1];
        return result;
    }

    private static string NameOf(Method method) =>
        method switch
        {
            Method.ReferenceAsItIs => "reference as it is",
            Method.Pine => "pine",
            Method.Bamboo => "bamboo",
            Method.Bamboo1 => "bamboo 1",
            Method.Bamboo2 => "bamboo 2",
            Method.Bamboo3 => "bamboo 3",
            Method.Plum => "plum",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    private static Spectrum UnderMethodsName(Verdict verdict) =>
        verdict.Spectrum! with
        {
            Site = NameOf(verdict.Method),
            IsLabelled = false,
            Position = null,
        };

    private Spectrum AtTarget(Spectrum spectrum)
    {
        // Without H/V, only pine has observed the target, and knows where it is.
        var position = evidence.Hv?.Target.Position;
        if (position is null && advised.Method == Method.Pine)
            position = spectrum.Position;

        return spectrum with
        {
            Site = evidence.TargetName,
            IsLabelled = evidence.TargetIsLabelled,
            Position = position,
        };
    }

    private Table AdviceTable() =>
        new([
            new Column("method", verdicts.Select(verdict => NameOf(verdict.Method))),
            new Column("applies", verdicts.Select(verdict => verdict.Applies ? "yes" : "no")),
            new Column("advised", verdicts.Select(verdict => verdict == advised ? "yes" : "no")),
            new Column("reason", verdicts.Select(verdict => verdict.Reason)),
        ]);

    private Figure Comparison()
    {
        List<Series> curves = [];
        if (advised.Spectrum is not null)
            curves.Add(Curves.Line($"{NameOf(advised.Method)} (advised)", advised.Spectrum));
        foreach (var other in computed.Where(verdict => verdict != advised))
            curves.Add(Curves.Line(NameOf(other.Method), other.Spectrum!));
        curves.Add(Curves.Dashed($"{evidence.ReferenceName}, the reference", evidence.ReferenceAmplification));

        string title = $"{evidence.TargetName}: amplification to the surface by each method";
        return SpectrumFigure.Of(title, "Amplification", curves);
    }
}
