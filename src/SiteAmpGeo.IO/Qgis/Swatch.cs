namespace SiteAmpGeo.IO;

/// <summary>One entry of a legend: values up to <paramref name="Upper"/>, or for a category that very value.</summary>
internal sealed record Swatch(double Upper, string Colour, string Label)
{
    /// <summary>In the command's language.</summary>
    public string ShownLabel => Language.Show(Label);
}
