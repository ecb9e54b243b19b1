namespace SiteAmpGeo.Sdk;

/// <summary>The rows of one station share one point, so that a flatfile's places are held and converted once.</summary>
internal static class SharedItems
{
    /// <summary>Converts each distinct object once. What was one object still is, and null stays null.</summary>
    public static T?[] Convert<T>(IReadOnlyList<T?> items, Func<List<T>, T?[]> convertAll)
        where T : class
    {
        Dictionary<T, int> indices = new(ReferenceEqualityComparer.Instance);
        List<T> distinct = [];
        foreach (var item in items)
        {
            if (item is not null && indices.TryAdd(item, distinct.Count))
                distinct.Add(item);
        }

        var converted = convertAll(distinct);
        return [.. items.Select(item => item is null ? null : converted[indices[item]])];
    }
}
