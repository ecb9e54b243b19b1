namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>One peak: its square is Alpha at the frequency F, and H sets its width.</summary>
internal readonly record struct Bump(double Alpha, double H, double F)
{
    /// <summary>Gi(f)², equation 8.</summary>
    public double Square(double f)
    {
        double width = 4 * H * H * F * F * f * f;
        double gap = F * F - f * f;
        return Alpha * width / (gap * gap + width);
    }
}
