namespace SiteAmpGeo.IO;

/// <summary>A place in a picture, in pixels to the right and down.</summary>
internal readonly record struct SvgPoint(double X, double Y)
{
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);
}
