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

/// <summary>Options with rules that span several of them. The host asks before any step computes.</summary>
public interface ICheckedOptions
{
    /// <summary>Tables, surfaces and other data may be stand-ins here: test only whether they are null.</summary>
    /// <exception cref="BadInputException">The options do not go together.</exception>
    void Check();
}
