namespace SiteAmpGeo.Sdk;

/// <summary>A figure as data. The host draws it.</summary>
public sealed record Figure(string Title, FigureAxis X, FigureAxis Y, IReadOnlyList<Series> Series);
