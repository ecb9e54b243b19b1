namespace SiteAmpGeo.Sdk;

/// <summary>A block of cells.</summary>
public readonly record struct Window(int Column, int Row, int Width, int Height);
