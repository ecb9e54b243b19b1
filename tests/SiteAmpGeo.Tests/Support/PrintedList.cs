using System.Collections.ObjectModel;
using CsCheck;

namespace SiteAmpGeo.Tests;

/// <summary>A list that shows its items when the record that holds it is printed, which an array does not.</summary>
internal sealed class PrintedList<T>(T[] items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => $"[{string.Join(", ", this)}]";
}

internal static class PrintedLists
{
    public static Gen<PrintedList<T>> ListOf<T>(this Gen<T> item, int count) =>
        item.Array[count].Select(items => new PrintedList<T>(items));

    public static Gen<PrintedList<T>> ListOf<T>(this Gen<T> item, int fewest, int most) =>
        item.Array[fewest, most].Select(items => new PrintedList<T>(items));
}
