namespace SiteAmpGeo.Sdk;

/// <summary>Progress that can also be told what is being done.</summary>
internal interface IStagedProgress : IProgress<double>
{
    /// <summary>The shares that follow are this stage's.</summary>
    void Begin(string stage);
}
