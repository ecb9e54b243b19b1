namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The values that are fitted, in the order of a network's reports.</summary>
/// <param name="Values">Intensities, or log10 of motions.</param>
/// <param name="Weights">A value's variance is that of the residuals over its weight.</param>
/// <param name="Bound">Under this, nothing is seen. Null if all is.</param>
internal sealed record Response(double[] Values, double[] Weights, double? Bound)
{
    public static Response Of(IEnumerable<double> values, double? bound)
    {
        double[] all = [.. values];
        return new Response(all, Array.ConvertAll(all, _ => 1.0), bound);
    }

    /// <summary>What least squares must be given for one Newton step from a fitted mean.</summary>
    public Working Near(int report, double mean, double deviation)
    {
        var truncation = Truncation.At(Bound, mean, deviation);
        double precision = Weights[report] * truncation.Share / (deviation * deviation);
        return new Working(truncation.WorkingValue(Values[report], mean), precision, truncation.Share);
    }
}

/// <param name="Value">Unbiased for the true mean, to first order.</param>
/// <param name="Precision">The inverse of its variance.</param>
/// <param name="Share">Of its information, what the floor leaves.</param>
internal readonly record struct Working(double Value, double Precision, double Share);
