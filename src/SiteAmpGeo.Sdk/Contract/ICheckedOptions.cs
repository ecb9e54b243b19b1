namespace SiteAmpGeo.Sdk;

/// <summary>Options with rules that span several of them. The host asks before any step computes.</summary>
public interface ICheckedOptions
{
    /// <summary>Tables, surfaces and other data may be stand-ins here: test only whether they are null.</summary>
    /// <exception cref="BadInputException">The options do not go together.</exception>
    void Check();
}
