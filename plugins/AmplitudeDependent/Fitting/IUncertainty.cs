namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>How well the coefficients are known.</summary>
internal interface IUncertainty
{
    /// <summary>The ends of each coefficient's 95 % interval.</summary>
    IEnumerable<double> Lower95 { get; }

    IEnumerable<double> Upper95 { get; }

    Covariance ToCovariance();
}
