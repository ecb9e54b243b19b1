using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What is asked of the surface curve for one span of years.</summary>
internal sealed record SpanQuestions(double Years, IReadOnlyList<Chance> Chances);

/// <summary>What is mapped: the motion at some probabilities, and the probability of some intensities.</summary>
internal sealed record Questions(IReadOnlyList<SpanQuestions> Spans, IReadOnlyList<IntensityLevel> Intensities)
{
    public static Questions From(
        AmplifiedHazardOptions options,
        CurveSource curves,
        Measure measure,
        RunContext context
    )
    {
        Chance[] chances = [.. options.Probabilities.DistinctBy(chance => chance.Percent)];
        SpanQuestions[] spans =
        [
            .. curves.Years.Select(years => new SpanQuestions(years, chances.Length > 0 ? chances : UsualIn(years))),
        ];
        if (measure == Measure.Pgv)
        {
            var intensities = options.Intensities.Count > 0 ? options.Intensities : IntensityLevel.Usual;
            return new Questions(spans, [.. intensities.DistinctBy(intensity => intensity.Label)]);
        }

        context.PassOver("intensities", $"Intensity is found from PGV, and the curves are of {measure.Title}.");
        return new Questions(spans, []);
    }

    /// <summary>J-SHIS's for 30 years. Others are as rare as the usual ones in 50, to two digits.</summary>
    private static Chance[] UsualIn(double years)
    {
        Chance AsRareAs(double in50Years) => new(Numeral.Round(1 - Math.Pow(1 - in50Years, years / 50), digits: 2));

        return years == 30 ? [new(0.03), new(0.06)] : [.. new[] { AsRareAs(0.02), AsRareAs(0.1) }.Distinct()];
    }
}
