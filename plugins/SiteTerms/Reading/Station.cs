namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>An instrument at one position. One that was moved is another station, under the same name.</summary>
internal sealed class Station(string name, GeoPoint position, int row)
{
    public string Name => name;

    public GeoPoint Position => position;

    /// <summary>Its first row in the flatfile, from 0.</summary>
    public int Row => row;

    /// <summary>Null for a station of a test that stands where the fit has none.</summary>
    public Place? Place { get; set; }

    /// <summary>Each drift after its transform. NaN where it has no value.</summary>
    public double[] Drift { get; set; } = [];

    public bool HasDrift => Drift.All(double.IsFinite);
}

/// <summary>A point that one station or several stand at. JMA gives positions only to a minute of arc.</summary>
/// <param name="Easting">In metres.</param>
/// <param name="Northing">In metres.</param>
/// <param name="Fold">The lane whose regression leaves out its records.</param>
internal sealed record Place(double Easting, double Northing, int Fold);
