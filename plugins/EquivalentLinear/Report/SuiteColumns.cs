using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The columns that sum up some runs in each row: geometric means, and the greatest strain.</summary>
internal static class SuiteColumns
{
    public static IEnumerable<Column> Of(Study study, Response[][] rows, string suffix)
    {
        Column Mean(string name, Func<Response, double> value, Quantity quantity) =>
            new(name + suffix, rows.Select(row => Study.GeometricMean(row.Select(value)))) { Quantity = quantity };

        foreach (var measure in study.Measures)
            yield return Mean($"{measure}", response => response.Surface[measure], Study.AtSurface(measure));

        if (study.HasIntensity)
        {
            double[] means = [.. rows.Select(row => row.Average(response => response.Surface.Intensity))];
            var reported = means.Select(Accelerogram.Reported);
            yield return new Column($"jma_intensity{suffix}", reported) { Quantity = JmaScale.Quantity };
            yield return new Column($"jma_unrounded{suffix}", means) { Quantity = JmaScale.Quantity };
        }

        foreach (var measure in study.Measures)
            yield return Mean($"{measure}_factor", response => response.Factor(measure), study.OfFactor(measure));

        yield return new Column($"max_strain{suffix}", rows.Select(row => row.Max(response => response.MaxStrain)));
        yield return new Column($"flags{suffix}", rows.Select(row => DoubtReport.FlagsOf(row)));
    }
}
