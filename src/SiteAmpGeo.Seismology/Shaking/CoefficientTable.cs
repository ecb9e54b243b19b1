namespace SiteAmpGeo.Seismology;

/// <summary>A paper's aligned table, with a measure's name at the start of each line.</summary>
internal static class CoefficientTable
{
    public static Dictionary<TKey, double[]> Read<TKey>(string table, Func<string, TKey> parseName)
        where TKey : notnull
    {
        var lines = table.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return lines.ToDictionary(cells => parseName(cells[0]), cells => Array.ConvertAll(cells[1..], double.Parse));
    }

    /// <exception cref="BadInputException">The model has no such period.</exception>
    public static T RowOf<T>(Measure measure, Dictionary<Measure, T> rows, string model)
    {
        if (rows.TryGetValue(measure, out var row))
            return row;

        string periods = string.Join(", ", rows.Keys.Select(known => known.Period).Where(period => period > 0));
        throw new BadInputException($"{model} has no {measure}. Its periods are {periods} s.") { Option = "measure" };
    }
}
