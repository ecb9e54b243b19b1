using System.Diagnostics.CodeAnalysis;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>A box as the user typed it: xmin,ymin,xmax,ymax, in a system that is not yet known.</summary>
internal sealed record Extent(Envelope Box) : IParsable<Extent>
{
    public static Extent Parse(string s, IFormatProvider? provider)
    {
        if (TryParse(s, provider, out var extent))
            return extent;

        throw new FormatException(
            "Write xmin,ymin,xmax,ymax with each minimum under its maximum, as in 131,32.5,135,36."
        );
    }

    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out Extent result
    )
    {
        result = null;
        List<double> numbers = [];
        foreach (string part in Words.Narrow(s ?? "").Split(','))
        {
            if (!Numeral.TryParse(part, out double number))
                return false;
            numbers.Add(number);
        }

        if (numbers is [var west, var south, var east, var north] && west < east && south < north)
            result = new Extent(new Envelope(west, east, south, north));
        return result is not null;
    }

    public override string ToString() => $"{Box.MinX},{Box.MinY},{Box.MaxX},{Box.MaxY}";
}
