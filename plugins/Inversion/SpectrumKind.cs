namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The four spectra of a record.</summary>
internal enum SpectrumKind
{
    /// <summary>The paper's Fs.</summary>
    SHorizontal,

    /// <summary>The paper's Gs.</summary>
    SVertical,

    /// <summary>The paper's Fw.</summary>
    WholeHorizontal,

    /// <summary>The paper's Gw.</summary>
    WholeVertical,
}
