using Xunit.Abstractions;

[assembly: TestCollectionOrderer("SiteAmpGeo.Tests.LongestFirst", "SiteAmpGeo.Tests")]

namespace SiteAmpGeo.Tests;

/// <summary>A class's tests run one after another, so a long class that started last would leave a core idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly Type[] Longest = [typeof(InstallTests), typeof(ManualTests), typeof(ProviderTests)];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(IsLong);

    private static bool IsLong(ITestCollection collection) =>
        Longest.Any(type => collection.DisplayName.EndsWith($" {type.FullName}", StringComparison.Ordinal));
}
