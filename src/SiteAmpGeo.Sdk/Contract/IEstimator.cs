namespace SiteAmpGeo.Sdk;

/// <summary>
/// One method of estimation. Mark the class with <see cref="EstimatorAttribute"/>, and the host makes a subcommand and
/// a project step from <typeparamref name="TOptions"/>.
/// </summary>
/// <typeparam name="TOptions">A record whose <c>init</c> properties carry <see cref="OptionAttribute"/>.</typeparam>
public interface IEstimator<in TOptions>
    where TOptions : class
{
    /// <exception cref="BadInputException">The user has to change something.</exception>
    Result Run(TOptions options, RunContext context);
}
