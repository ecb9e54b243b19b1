namespace SiteAmpGeo.Plugins.PeakFrequency;

/// <summary>The equations as notes, summary numbers, a table and figures.</summary>
internal static class EquationReport
{
    public static void AddTo(Result result, IndexEquation[] equations, bool areFitted)
    {
        string origin = areFitted ? "Fitted" : "Published";
        foreach (var equation in equations)
        {
            result.Summary[$"{equation.Band.Name}_intercept"] = equation.Law.Intercept;
            result.Summary[$"{equation.Band.Name}_exponent"] = equation.Law.Exponent;
            result.Notes.Add($"{origin}: {equation.Text}.");
        }

        result.Tables["equations"] = new Table([
            new Column("value", equations.Select(equation => equation.Band.Name)),
            new Column("intercept", equations.Select(equation => equation.Law.Intercept)),
            new Column("exponent", equations.Select(equation => equation.Law.Exponent)),
            new Column("sd_log10", equations.Select(equation => equation.Law.Deviation ?? double.NaN)),
            new Column("lowest_fp", equations.Select(equation => equation.Law.LowestFp)),
            new Column("highest_fp", equations.Select(equation => equation.Law.HighestFp)),
        ]);
    }

    public static Figure Figure(IndexRegression regression)
    {
        var (band, law) = regression.Equation;
        double[] ends = [law.LowestFp, law.HighestFp];
        return new Figure(
            $"{band.Title} against peak frequency",
            new FigureAxis("fp (Hz)", Scale.Log10),
            new FigureAxis(band.Title!, Scale.Log10),
            [
                Marks("Stations", regression.Points, Mark.Dots),
                Marks("Bin means", law.BinMeans, Mark.Squares),
                new Series(regression.Equation.Text, ends, [.. ends.Select(law.At)]),
            ]
        );
    }

    private static Series Marks(string label, IReadOnlyList<(double Fp, double Value)> points, Mark mark) =>
        new(label, [.. points.Select(point => point.Fp)], [.. points.Select(point => point.Value)], mark);
}
