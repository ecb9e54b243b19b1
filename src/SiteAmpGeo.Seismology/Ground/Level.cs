namespace SiteAmpGeo.Seismology;

public enum Motion
{
    /// <summary>What a sensor buried at that depth records: the rising and the falling wave.</summary>
    Within,

    /// <summary>What it would record if the ground above were taken away: twice the rising wave.</summary>
    Outcrop,
}

/// <param name="Depth">In metres. On a boundary, the layer below counts.</param>
/// <param name="Motion">Which motion is meant there.</param>
public readonly record struct Level(double Depth, Motion Motion);
