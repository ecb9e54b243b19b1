namespace SiteAmpGeo.Tests;

public class IdleSettingTests : Sandbox
{
    [Fact]
    public void EachSettingThatNoReaderUsed_IsNamed()
    {
        string logs = Write("logs.csv", "site,thickness,vs\nA,40,200");
        string[] settings = "--input-crs EPSG:6677 --jshis-depths top --record-unit g --sample-rate 100".Split(' ');

        var outcome = Run($"soil-indices --profiles {logs} {settings} --east-column e --north-column n");

        string[] idle = ["input-crs", "jshis-depths", "record-unit", "sample-rate", "north-column"];
        Says(outcome.Errors, [.. idle.Select(name => $"{name} had no effect")]);
    }

    [Fact]
    public void SettingsThatWereUsed_GetNoWarning()
    {
        string logs = Write("logs.csv", "site;thickness;vs;e;n\nA;40,5;200;-7000;-35000");
        string[] settings = "--input-crs EPSG:6677 --encoding cp932 --decimal comma".Split(' ');

        var outcome = Run($"soil-indices --profiles {logs} {settings} --east-column e --north-column n");

        Assert.DoesNotContain("no effect", outcome.Errors);
    }
}
