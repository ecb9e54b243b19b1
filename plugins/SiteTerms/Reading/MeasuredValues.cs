namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Reads a flatfile's measured values.</summary>
internal static class MeasuredValues
{
    // Far under any instrument's noise, and far over class 7.
    private const double LeastIntensity = -8;
    private const double MostIntensity = 8;

    public static bool AreIn(RowReader file, TermMeasure measure) =>
        measure.Motion is { } motion ? file.Columns.Has(motion) : file.Columns.Has("intensity");

    /// <summary>For each row, on the scale of the fit. NaN for an empty cell, and for a motion of 0.</summary>
    public static double[] Read(RowReader file, TermMeasure measure)
    {
        if (measure.Motion is { } motion)
            return Array.ConvertAll(file.Columns.Observed(motion), peak => peak > 0 ? Math.Log10(peak) : double.NaN);

        string name = file.Columns.Need("intensity").Name;
        double[] intensities = [.. file.Columns.Numbers("intensity")];
        int row = Array.FindIndex(intensities, intensity => intensity is < LeastIntensity or > MostIntensity);
        if (row < 0)
            return intensities;

        throw file.Table.Fault(
            row,
            $"{name} is {intensities[row]}, which is no JMA intensity. Give the instrumental value, such as 4.7, "
                + "or leave the cell empty."
        );
    }
}
