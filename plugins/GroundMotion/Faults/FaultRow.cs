using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>One row of a fault's layer. What is wrong with it is a <see cref="FormatException"/>.</summary>
/// <param name="Table">In longitude and latitude.</param>
/// <param name="Index">From 0.</param>
internal sealed record FaultRow(Table Table, int Index)
{
    /// <summary>Our mark: a top edge that seems deeper may as well be in metres.</summary>
    private const double DeepestPlainTop = 100;

    public Geometry? Shape => Table.Geometry?[Index];

    public Geometry? Solid => SolidShape.Of(Shape)?.Geographic;

    /// <summary>What a rupture file says that the shape is. Null for any other layer.</summary>
    public string? Form => Text("rupture_form");

    public double? Strike => Number("deg", "strike", "走向");

    public double? Dip => Within(Number("deg", "dip", "傾斜", "傾斜角"), "dip", 0, 179);

    public double? LengthKm => Within(Number("km", "length", "長さ"), "length", 0, 1500);

    public double? WidthKm => Within(Number("km", "width", "幅"), "width", 0, 500);

    public double? BottomKm =>
        Within(Number("km", "bottom", "bottom_depth", "lower_depth", "下端深さ"), "bottom", 0, 700);

    public double? TopKm
    {
        get
        {
            string[] names = ["top", "top_depth", "upper_depth", "ztor", "上端深さ"];
            double? km = Number("km", names);
            if (km > DeepestPlainTop && Table.FindAny(names)!.Quantity.Unit is null)
                throw new FormatException($"its top of {km} could be in km or m. Head the column top_km or top_m.");
            return km < 0 ? throw new FormatException($"its top is {km} km. Give depths, positive downward.") : km;
        }
    }

    public static double Require(double? value, string column) =>
        value ?? throw new FormatException($"it has no {column}. Give that in a column of the name.");

    public string? Text(params string[] names) =>
        Table.FindAny(names)?.Text(Index) is { } text && !Numeral.IsMissing(text) ? text : null;

    public double? Number(string unit, params string[] names)
    {
        if (Table.FindAny(names) is not { } column)
            return null;

        double value = Table.Rows([Index]).Numbers(column.Name, unit)[0];
        return double.IsNaN(value) ? null : value;
    }

    /// <summary>The place in the columns PREFIX_lon and PREFIX_lat.</summary>
    public GeoPoint? Place(string prefix)
    {
        double? longitude = Number("deg", $"{prefix}_lon");
        double? latitude = Number("deg", $"{prefix}_lat");
        if (longitude is null && latitude is null)
            return null;
        if (GeoPoint.TryParse($"{longitude},{latitude}", null, out var place))
            return place;
        throw new FormatException($"{prefix}_lon and {prefix}_lat are no longitude and latitude. Correct them.");
    }

    private static double? Within(double? value, string name, double above, double most)
    {
        if (value <= above || value > most)
        {
            throw new FormatException(
                $"its {name} is {value}, but must be over {above} and at most {most}. Angles are in degrees, "
                    + "and lengths in km unless the header has a unit, as in width_m."
            );
        }

        return value;
    }
}
