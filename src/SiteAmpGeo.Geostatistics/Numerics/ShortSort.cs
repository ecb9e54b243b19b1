using System.Numerics;
using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Sorts a few dozen numbers by insertion. The library's sort is not compiled for speed until a short run is over.
/// </summary>
internal static class ShortSort
{
    private const int MostForInsertion = 96;

    /// <summary>None may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort<T>(Span<T> numbers)
        where T : struct, INumber<T>
    {
        if (numbers.Length > MostForInsertion)
        {
            numbers.Sort();
            return;
        }

        for (int next = 1; next < numbers.Length; next++)
        {
            T number = numbers[next];
            int at = next;
            for (; at > 0 && numbers[at - 1] > number; at--)
                numbers[at] = numbers[at - 1];
            numbers[at] = number;
        }
    }
}
