using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A Level-1 motion at engineering bedrock, in time and in frequency.</summary>
internal sealed record BedrockMotion(double[] Acceleration, Fourier Transform)
{
    public const string Unit = "cm/s2";

    /// <summary>Seconds between samples.</summary>
    public double Interval => Transform.Interval;
}
