namespace SiteAmpGeo.Sdk;

/// <summary>What a spectrum of the span <see cref="SpectrumSpan.Other"/> is.</summary>
public enum CurveKind
{
    Unstated,

    /// <summary>Horizontal over vertical motion.</summary>
    Hv,

    /// <summary>The amplification of vertical motion.</summary>
    Vsaf,

    /// <summary>The whole duration over the S waves.</summary>
    Wsr,

    /// <summary>What turns earthquake H/V into amplification.</summary>
    Vacf,

    /// <summary>The Fourier amplitude of a record or a source.</summary>
    Fourier,

    /// <summary>A response spectrum, or a ratio of two. It is no Fourier amplification.</summary>
    Response,
}
