namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One record: its soil g, x = log Sr, and y = log F.</summary>
internal readonly record struct Point(double G, double X, double Y)
{
    public bool IsFinite => double.IsFinite(G) && double.IsFinite(X) && double.IsFinite(Y);
}

/// <summary>The records of one earthquake.</summary>
internal sealed record EventPoints(string Id, Point[] Points);
