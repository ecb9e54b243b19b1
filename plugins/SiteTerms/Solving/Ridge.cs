using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// In each lane, minimises Σ weight (response - row·b - event term)² + Σ penalty b² + Σ event penalty (event term)².
/// Given b, an event's term is a shrunken mean of its residuals, so only b is searched for.
/// </summary>
internal sealed class Ridge
{
    /// <summary>
    /// Events are dealt into so many parts whatever the number of cores, so that sums keep their order.
    /// </summary>
    private const int Parts = 4;

    private const int FewestRowsToShare = 20_000;

    private AlignedLanes[]? partSums;
    private AlignedLanes[]? partResiduals;
    private AlignedLanes? alignedB;

    public required IReadOnlyList<EventRows> Events { get; init; }

    /// <summary>The events' indices, with those that share columns together, so that these stay in the cache.</summary>
    public required int[] VisitingOrder { get; init; }

    /// <summary>How many of the first columns are in every row.</summary>
    public required int DenseColumns { get; init; }

    /// <summary>For each row, the inverse of its variance. 0 leaves it out of a lane.</summary>
    public required Vector512<double>[] Weights { get; init; }

    /// <summary>For each column, the inverse of its prior variance.</summary>
    public required double[] Penalties { get; init; }

    /// <summary>For each event, the inverse of its term's prior variance.</summary>
    public required double[] EventPenalties { get; init; }

    /// <summary>Half the gradient of the cost. With no responses, that is the normal matrix times b.</summary>
    public void Gradient(Vector512<double>[] b, Vector512<double>[]? responses, Vector512<double>[] gradient)
    {
        int parts = Weights.Length < FewestRowsToShare ? 1 : Parts;
        partSums ??= [.. Enumerable.Range(0, parts).Select(_ => new AlignedLanes(b.Length))];
        partResiduals ??= [.. partSums.Select(_ => new AlignedLanes(Events.Max(rows => rows.Count)))];
        alignedB ??= new AlignedLanes(b.Length);
        b.CopyTo(alignedB.Span);
        Parallel.For(0, parts, part => SumPart(alignedB.Span, responses, part, partSums));

        for (int column = 0; column < b.Length; column++)
            gradient[column] = b[column] * Penalties[column];
        foreach (var part in partSums)
        {
            var sums = part.Span;
            for (int column = 0; column < b.Length; column++)
                gradient[column] += sums[column];
        }
    }

    /// <summary>Each event's term, and each row's fitted value with it.</summary>
    public (Vector512<double>[] EventTerms, Vector512<double>[] Fitted) Complete(
        Vector512<double>[] b,
        Vector512<double>[] responses
    )
    {
        var eventTerms = new Vector512<double>[Events.Count];
        var fitted = new Vector512<double>[responses.Length];
        foreach (var (index, rows) in Events.Index())
        {
            eventTerms[index] = Residuals(index, b, responses, fitted.AsSpan(rows.First));
            for (int row = rows.First; row < rows.First + rows.Count; row++)
                fitted[row] = responses[row] - fitted[row] + eventTerms[index];
        }

        return (eventTerms, fitted);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumPart(
        ReadOnlySpan<Vector512<double>> b,
        Vector512<double>[]? responses,
        int part,
        AlignedLanes[] all
    )
    {
        var sums = all[part].Span;
        sums.Clear();
        var residuals = partResiduals![part].Span;
        for (int turn = part; turn < Events.Count; turn += all.Length)
        {
            int index = VisitingOrder[turn];
            var rows = Events[index];
            var eventTerm = Residuals(index, b, responses, residuals);
            for (int row = 0; row < rows.Count; row++)
                rows.AddTo(sums, row, Weights[rows.First + row] * (eventTerm - residuals[row]));
        }
    }

    /// <summary>Writes response - row·b for an event's rows, and gives the event's term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector512<double> Residuals(
        int eventIndex,
        ReadOnlySpan<Vector512<double>> b,
        Vector512<double>[]? responses,
        Span<Vector512<double>> residuals
    )
    {
        var rows = Events[eventIndex];
        var weightedSum = Vector512<double>.Zero;
        var precision = Lanes.All(EventPenalties[eventIndex]);
        for (int row = 0; row < rows.Count; row++)
        {
            var response = responses is null ? Vector512<double>.Zero : responses[rows.First + row];
            residuals[row] = response - rows.Times(row, b);
            weightedSum += Weights[rows.First + row] * residuals[row];
            precision += Weights[rows.First + row];
        }

        return weightedSum / precision;
    }
}
