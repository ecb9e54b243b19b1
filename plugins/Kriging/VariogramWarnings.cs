using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Warns of stations that cannot settle a variogram, and of variograms that make a poor map.</summary>
internal sealed class VariogramWarnings(string name, Observations data, RunContext context)
{
    /// <summary>A given range that goes into the stations' spacing over this many times is probably a slip.</summary>
    private const double MaxRangesInSpacing = 100;

    private const int StationsForFirmFit = 30;

    /// <summary>A variogram whose partial sills are no more than this share of its sill is a pure nugget.</summary>
    private const double NegligibleSillShare = 0.01;

    private bool AllValuesAreEqual => data.Values.All(value => value == data.Values[0]);

    public void WarnIfAllValuesAreEqual()
    {
        if (AllValuesAreEqual)
        {
            context.Warn(
                $"{name} is the same at every station, so the map is that constant mean. "
                    + "Check that this is the right column."
            );
        }
    }

    public void WarnIfRangeIsTiny(Length range) => WarnIfTiny(range, "range", "the map is flat");

    public void WarnIfSecondRangeIsTiny(Length range) => WarnIfTiny(range, "second range", "it acts as a nugget");

    /// <summary>For values that leave nothing to fit: unless they are all equal, that is the drift's doing.</summary>
    public void WarnIfDriftExplainsAll()
    {
        if (!AllValuesAreEqual)
        {
            context.Warn(
                $"{name} follows the drift exactly, so the map is that line and its deviation is 0. "
                    + "Check that the drift is not the value itself."
            );
        }
    }

    public void WarnIfFewStations()
    {
        if (data.Count < StationsForFirmFit)
        {
            context.Warn(
                $"{name}: a variogram fitted to {data.Count} stations is uncertain, "
                    + "and the deviations do not allow for that. Give one from a larger study if you can."
            );
        }
    }

    /// <summary>The sill is what the errors leave of the scatter, and a small remainder is mostly chance.</summary>
    public void WarnIfErrorsSwampTheSill(Variogram best)
    {
        double errorVariance = Descriptive.Quantile(data.ErrorVariance, 0.5);
        if (errorVariance > best.Sill)
        {
            context.Warn(
                $"{name}: the stated errors, typically {Numeral.Format(Math.Sqrt(errorVariance))}, "
                    + $"swamp the fitted sill, whose root is {Numeral.Format(Math.Sqrt(best.Sill))}. "
                    + $"So the sill is poorly known, and {name}_sd may be far too small. "
                    + "Check that the errors are not overstated or on another scale (error-scale), "
                    + "give a variogram from a larger study, give an error that the stations share as shared-error, "
                    + "or leave out error for a deviation on the safe side."
            );
        }
    }

    public void WarnIfFlatOrUnbounded(Variogram best, IEnumerable<VariogramFit> fits)
    {
        if (best.Sill - best.Nugget <= NegligibleSillShare * best.Sill)
        {
            context.Warn(
                $"{name} fits a pure nugget: near stations are no more alike than far ones. "
                    + "For lack of spatial structure the map is flat, apart from any drift or local mean."
            );
        }
        else if (fits.Any(fit => fit.Variogram == best && fit.ReachesLongestRange))
        {
            context.Warn(
                $"{name}: the variogram does not level off within the study area, "
                    + "so its sill and range mean little on their own. A drift may explain the trend."
            );
        }
    }

    private void WarnIfTiny(Length range, string what, string outcome)
    {
        if (range.Metres < data.Search.Spacing() / MaxRangesInSpacing)
        {
            context.Warn(
                $"{name}: a {what} of {range} is tiny beside the spacing of the stations, so {outcome}. "
                    + $"A bare number is metres: write {range.Metres}km if that was meant."
            );
        }
    }
}
