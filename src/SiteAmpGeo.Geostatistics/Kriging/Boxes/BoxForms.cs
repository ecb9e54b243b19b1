namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Makes each box's form from that of the box around it, and keeps those last used. A form depends on its box alone,
/// and not on which targets or threads asked for it. Thread-safe.
/// </summary>
internal sealed class BoxForms(KrigingSystem system, Variogram variogram, FormChecker checker, long keptBytes)
{
    /// <summary>What to keep. It is enough for the boxes along a row of tiles across Japan.</summary>
    public const long BytesPerStation = 12_000;

    /// <summary>Boxes that are costly to build again are kept apart, so that cheap ones cannot push them out.</summary>
    private const int MostFeaturesForCheap = 256;

    /// <summary>A box that would keep more than this share of the near stations saves too little.</summary>
    private const double MostKeptShare = 0.85;

    /// <summary>How far near stations reach, in sides of the box. If a form fails, the next is tried.</summary>
    private static readonly double[] Margins = [1, 1.5, 2.5];

    private readonly BoundedCache<Box, CheckedForm?> costly = new(2 * keptBytes / 3, BytesOf);
    private readonly BoundedCache<Box, CheckedForm?> cheap = new(keptBytes / 3, BytesOf);

    private readonly double furthestFelt = FurthestFelt(variogram);

    /// <summary>The distances at which a spherical structure has its kink.</summary>
    private readonly double[] kinks =
    [
        .. from structure in (Variogram?[])[variogram, variogram.SecondAlone]
        where structure is { Shape: VariogramShape.Spherical, PartialSill: > 0 }
        select structure.Range,
    ];

    /// <summary>The outer form itself, where the box can have no better one.</summary>
    public CheckedForm Of(Box box, CheckedForm outer)
    {
        var kept = outer.Form.Features > MostFeaturesForCheap ? costly : cheap;
        return kept.GetOrAdd(box, () => Build(box, outer)) ?? outer;
    }

    /// <summary>To remember that a box has no form of its own takes a little too.</summary>
    private static long BytesOf(CheckedForm? form) => form?.Form.Bytes ?? 256;

    /// <summary>A station this far from a box has next to no covariance in it, and need not be near.</summary>
    private static double FurthestFelt(Variogram variogram)
    {
        const double NegligibleShare = 1e-10;
        double distance = Math.Max(variogram.Range, 1);
        while (variogram.Sill - variogram.At(distance) > NegligibleShare * variogram.Sill)
            distance *= 1.1;
        return distance;
    }

    private CheckedForm? Build(Box box, CheckedForm outer)
    {
        foreach (double margin in Margins)
        {
            system.Cancellation.ThrowIfCancellationRequested();
            bool[] staysNear = Rough(outer.Form.Near, box, margin * Math.Min(box.Side, furthestFelt));
            if (staysNear.AsSpan().Count(true) > MostKeptShare * staysNear.Length)
                return null;
            if (checker.TryWithin(outer, box, staysNear) is { } form)
                return form;
        }

        return null;
    }

    /// <summary>Whose covariance is not smooth over the box: it peaks near it, or has its kink in it.</summary>
    private bool[] Rough(ReadOnlySpan<int> rows, Box box, double reach)
    {
        var isRough = new bool[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            var (x, y) = system.PlaceOf(rows[i]);
            double least = box.LeastDistance(x, y);
            isRough[i] = least < reach;
            foreach (double kink in kinks)
                isRough[i] |= least < kink && kink < box.GreatestDistance(x, y);
        }

        return isRough;
    }
}
