namespace SiteAmpGeo.Tests;

public class ShortLogTests : Sandbox
{
    [Theory]
    [InlineData("3,100,2", true)]
    [InlineData("12,100,2", true)]
    [InlineData("20,100,2", false)]
    [InlineData("8,100,2\n2,400,50", false)]
    public void ALogThatEndsInSoftGround_IsNamedForItsLowSn(string layers, bool isNamed)
    {
        var outcome = Run($"soil-indices --profiles {Write("log.csv", $"thickness,vs,n_value\n{layers}")}");
        Assert.Equal(isNamed, outcome.Errors.Contains("Sn may be too low"));
    }
}
