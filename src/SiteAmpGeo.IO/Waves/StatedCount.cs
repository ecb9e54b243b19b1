namespace SiteAmpGeo.IO;

/// <summary>Holds a series to the count that stands above it.</summary>
internal static class StatedCount
{
    /// <summary>Zeros may fill the last line. Anything else beyond the count is refused.</summary>
    public static void DropPadding(List<double> samples, long count, string path)
    {
        if (samples.Count <= count)
            return;

        if (samples.Skip((int)count).Any(sample => sample != 0))
        {
            throw new BadInputException(
                $"{path} has {samples.Count:N0} samples, but the count above them is {count:N0}. "
                    + "Correct that count, or if the file holds several records, split it."
            );
        }

        samples.RemoveRange((int)count, samples.Count - (int)count);
    }
}
