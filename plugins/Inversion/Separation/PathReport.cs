using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The table of Q at each frequency and, where Q was found, its power law and figure.</summary>
internal static class PathReport
{
    private const int LeastFrequenciesForLaw = 3;

    public static void AddTo(
        Result result,
        RecordTable records,
        List<Separation> solved,
        PathOptions path,
        RunContext context
    )
    {
        double[] frequencies = [.. solved.Select(terms => terms.Frequency)];
        double[] q = [.. solved.Select(terms => terms.InverseQ.Value > 0 ? 1 / terms.InverseQ.Value : double.NaN)];
        result.Tables["path"] = new Table([
            new Column("frequency_hz", frequencies),
            new Column("q", q),
            new Column("inverse_q", solved.Select(terms => terms.InverseQ.Value)),
            new Column("inverse_q_se", solved.Select(terms => terms.InverseQ.Error)),
            new Column("sigma", solved.Select(terms => terms.Sigma)),
            new Column("records", solved.Select(terms => terms.RecordsUsed)),
            new Column("reference", solved.Select(terms => records.Stations[terms.Reference])),
        ]);

        bool isHeld = path.Q0 is not null;
        if (isHeld)
            return;

        WarnOfUnknownQ(q, context);
        var law = FitPowerLaw(solved);
        result.Summary["q0"] = law?.Q0 ?? double.NaN;
        result.Summary["q_exponent"] = law?.Exponent ?? double.NaN;
        result.Notes.Add(Describe(law));
        result.Figures["q"] = Draw(frequencies, q, law);
    }

    /// <summary>The law is only a summary, of the frequencies at which 1 / Q is twice its error.</summary>
    private static PowerLaw? FitPowerLaw(List<Separation> solved)
    {
        var firm = solved.FindAll(terms => terms.InverseQ.Value > 2 * terms.InverseQ.Error);
        if (firm.Count < LeastFrequenciesForLaw)
            return null;

        var logQByLogF = firm.ConvertAll(terms => (Math.Log10(terms.Frequency), -Math.Log10(terms.InverseQ.Value)));
        var (logQ0, exponent) = Descriptive.Line(logQByLogF);
        return new PowerLaw(Math.Pow(10, logQ0), exponent, firm.Count);
    }

    private static void WarnOfUnknownQ(double[] q, RunContext context)
    {
        int unknown = q.Count(double.IsNaN);
        if (unknown > 0)
        {
            context.Warn(
                $"1/Q is not positive at {unknown} of {q.Length} frequencies: "
                    + "there, motion falls off more slowly than 1/r, or the records cannot tell. To hold Q, give q0."
            );
        }
    }

    private static string Describe(PowerLaw? law)
    {
        if (law is null)
            return "Q is well determined at too few frequencies to fit a power law.";

        return $"Q is about {Numeral.Format(law.Q0)} f^{law.Exponent:0.00}, "
            + $"from the {law.FrequenciesUsed} frequencies at which it is well determined.";
    }

    private static Figure Draw(double[] frequencies, double[] q, PowerLaw? law)
    {
        double[] fitted = Array.ConvertAll(frequencies, frequency => law?.At(frequency) ?? double.NaN);
        return SpectrumFigure.Of(
            "The path's Q",
            "Q",
            new Series("At each frequency", frequencies, q, Mark.Dots),
            new Series("Power law", frequencies, fitted)
        );
    }

    /// <summary>Q = Q0 f^n.</summary>
    private sealed record PowerLaw(double Q0, double Exponent, int FrequenciesUsed)
    {
        public double At(double frequency) => Q0 * Math.Pow(frequency, Exponent);
    }
}
