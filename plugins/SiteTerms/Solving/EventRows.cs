using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>One event's rows of a sparse design matrix.</summary>
/// <param name="First">The place of its first row among those of all events.</param>
/// <param name="Starts">Where each row's entries start, and where the last row's end.</param>
/// <param name="Entries">Each row starts with the columns of the attenuation curve, in order.</param>
internal sealed record EventRows(int First, int[] Starts, Entry[] Entries)
{
    public int Count => Starts.Length - 1;

    public ReadOnlySpan<Entry> Row(int row) => Entries.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Times(int row, ReadOnlySpan<Vector512<double>> coefficients)
    {
        var sum = Vector512<double>.Zero;
        foreach (var entry in Row(row))
            sum += coefficients[entry.Column] * entry.Value;
        return sum;
    }

    /// <summary>Adds a multiple of a row to a sum over columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<Vector512<double>> sums, int row, Vector512<double> multiple)
    {
        foreach (var entry in Row(row))
            sums[entry.Column] += multiple * entry.Value;
    }
}

internal readonly record struct Entry(int Column, float Value);
