namespace SiteAmpGeo.Sdk;

/// <summary>Finds and averages the samples that stand at one place.</summary>
internal static class CoincidentSamples
{
    private const double SamePlaceMetres = 0.01;

    /// <summary>The indices at each place. Both the places and their indices keep the order of the locations.</summary>
    public static List<List<int>> Group(Locations locations)
    {
        var (east, north) = locations.In(Space.Plane);
        int[] westToEast = [.. Enumerable.Range(0, locations.Count).OrderBy(i => east[i]).ThenBy(i => north[i])];
        var isGrouped = new bool[locations.Count];
        List<List<int>> groups = [];
        for (int rank = 0; rank < westToEast.Length; rank++)
        {
            int first = westToEast[rank];
            if (isGrouped[first])
                continue;

            List<int> group = [first];
            foreach (int other in westToEast.AsSpan(rank + 1))
            {
                if (!(east[other] - east[first] <= SamePlaceMetres))
                    break;
                if (!isGrouped[other] && Math.Abs(north[other] - north[first]) <= SamePlaceMetres)
                {
                    isGrouped[other] = true;
                    group.Add(other);
                }
            }

            group.Sort();
            groups.Add(group);
        }

        return [.. groups.OrderBy(group => group[0])];
    }

    /// <summary>The mean on a scale, weighted by inverse variance. If any samples are exact, only they count.</summary>
    public static Sample Mean(Sample[] group, Scale scale)
    {
        if (group.Length == 1)
            return group[0];

        bool anyIsExact = group.Any(sample => sample.Error == 0);
        double totalWeight = group.Sum(sample => Weight(sample, anyIsExact));
        double mean = group.Sum(sample => Weight(sample, anyIsExact) * scale.Apply(sample.Value)) / totalWeight;
        double error = anyIsExact ? 0 : Math.Sqrt(1 / totalWeight);

        string name = string.Join(" + ", group.Select(sample => sample.Name));
        return new Sample(name, scale.Undo(mean), error, [.. group.SelectMany(sample => sample.Rows)]);
    }

    private static double Weight(Sample sample, bool anyIsExact)
    {
        if (anyIsExact)
            return sample.Error == 0 ? 1 : 0;
        return 1 / (sample.Error * sample.Error);
    }
}
