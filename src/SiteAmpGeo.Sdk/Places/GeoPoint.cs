using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>A place in degrees, JGD2011, which users write as <c>longitude,latitude</c>.</summary>
public readonly record struct GeoPoint(double Longitude, double Latitude) : IParsable<GeoPoint>
{
    public static GeoPoint Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var point)
            ? point
            : throw new FormatException("Write longitude,latitude in degrees, longitude first, as in 130.76,32.75.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out GeoPoint result)
    {
        if (Numeral.ParseAll(Words.Narrow(s ?? ""), ',') is not [var longitude, var latitude])
        {
            result = new GeoPoint(double.NaN, double.NaN);
            return false;
        }

        result = new GeoPoint(longitude, latitude);
        return result is { Longitude: >= -180 and <= 360, Latitude: >= -90 and <= 90 };
    }

    public override string ToString() => $"{Longitude},{Latitude}";
}
