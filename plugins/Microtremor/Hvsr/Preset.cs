namespace SiteAmpGeo.Plugins.Microtremor;

internal enum Preset
{
    /// <summary>Nishikiori et al., appendix A.</summary>
    Port,

    /// <summary>The settings of the program Geopsy.</summary>
    Geopsy,
}
