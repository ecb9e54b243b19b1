namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A record as the regression takes it, and what it was before equation 3.</summary>
/// <param name="Event">Its name.</param>
/// <param name="Station">Its name, or one for this record alone where the table has none.</param>
/// <param name="Point">As region-sector corrected it.</param>
/// <param name="Raw">Null where the table lacks region-sector's other columns.</param>
internal sealed record FitRecord(string Event, string Station, Point Point, RawRecord? Raw)
{
    /// <summary>Equation 3 again, with other terms. Where there are none, the point stays as it was given.</summary>
    public Point CorrectedBy(RefittedTerms? terms, TermsFrom source)
    {
        if (terms is null || Raw is null)
            return Point;

        double correction = terms.Correction(Raw, source);
        return new Point(Point.G, X: Raw.LogSr0 + correction, Y: Raw.LogF0 - correction);
    }
}
