namespace SiteAmpGeo.Host;

/// <summary>A plugin threw, or broke the contract.</summary>
internal sealed class PluginException(Estimator estimator, Exception cause)
    : Exception(
        $"The estimator '{estimator.Name}' ({estimator.File}) failed: {cause.Message} "
            + "This is a fault in that plugin, or in one that feeds it; please report it to its author.",
        cause
    );
