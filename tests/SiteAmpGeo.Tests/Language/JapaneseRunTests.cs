using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

public partial class JapaneseRunTests : Sandbox
{
    private const string JapaneseTitle = "港の地盤増幅度";

    private const string Project = $"""
        version = 1
        title = "The amplification of the port"
        title-ja = "{JapaneseTitle}"
        crs = "EPSG:6690"
        cell = "10km"

        [[step]]
        id = "kriged"
        estimator = "kriging"
        stations = "stations.csv"
        value = "amp"
        transform = "log10"

        [[step]]
        id = "zones"
        estimator = "zoning"
        surface = "@kriged.amp"
        breaks = [2, 3]
        """;

    [Fact]
    public void WhatPeopleRead_IsJapanese_AndWhatProgramsRead_IsUnchanged()
    {
        string project = WriteProject();
        var english = Run($"run {project} --language en");
        var englishFiles = ForPrograms();
        Assert.Contains(TextsOfReport(), text => EnglishWords().IsMatch(text));
        Assert.DoesNotContain(JapaneseTitle, TextsOfReport());

        var japanese = Run($"run {project} --language ja");

        string[] shown = [.. japanese.Errors.Split('\n'), .. TextsOfReport(), .. TextsOfLayout()];
        Assert.All(shown, text => Assert.DoesNotMatch(EnglishWords(), text));
        Assert.Contains(JapaneseTitle, TextsOfReport());
        Assert.Contains(JapaneseTitle, TextsOfLayout());
        Assert.Equal(english.Output, japanese.Output);
        Assert.Equal(englishFiles, ForPrograms());
    }

    [Fact]
    public void TitleOnTheCommandLine_ReplacesBoth()
    {
        Run($"run {WriteProject()} --language ja --title Kobe");

        Assert.Contains("Kobe", TextsOfReport());
        Assert.DoesNotContain(JapaneseTitle, TextsOfReport());
    }

    private string WriteProject()
    {
        var rows =
            from east in Enumerable.Range(0, 6)
            from north in Enumerable.Range(0, 6)
            select $"S{east}{north},{134 + east / 10.0},{34 + north / 10.0},{2.5 + Math.Sin(east / 2.0 + north / 3.0)}";
        Write("stations.csv", string.Join('\n', rows.Prepend("station,lon,lat,amp")));
        return Write("study.toml", Project);
    }

    /// <summary>The CSV files, and run.json without its clock and its hashes of the translated files.</summary>
    private List<string> ForPrograms()
    {
        var record = JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "run.json")))!.AsObject();
        record.Remove("finished");
        record.Remove("files");
        return [$"{record}", .. Directory.GetFiles(Out, "*.csv").Order().Select(File.ReadAllText)];
    }

    private List<string> TextsOfReport()
    {
        string page = File.ReadAllText(Path.Combine(Out, "report.html"));
        var report = XElement.Parse(page[page.IndexOf("<html", StringComparison.Ordinal)..]);
        report.Descendants().Where(element => element.Name.LocalName == "style").Remove();
        return [.. report.DescendantNodes().OfType<XText>().Select(text => text.Value)];
    }

    /// <summary>Its labels, and the layers' names, which its legend shows.</summary>
    private List<string> TextsOfLayout()
    {
        using var zip = ZipFile.OpenRead(Path.Combine(Out, "map.qgz"));
        using var stream = zip.Entries.Single(entry => Path.GetExtension(entry.Name) == ".qgs").Open();
        var elements = XElement.Load(stream).Descendants().ToList();
        var labels = elements.Attributes().Where(attribute => attribute.Name.LocalName is "labelText" or "label");
        var layers = elements.Where(element => element.Name == "layername");
        return [.. labels.Select(label => label.Value), .. layers.Select(layer => layer.Value)];
    }

    /// <summary>A small word that no sentence lacks, or three plain words in a row.</summary>
    [GeneratedRegex(@"(?<![\w/-])([Tt]he|is|are|of|to|with|by) |[A-Za-z][a-z]+ [a-z]+ [a-z]{3,}")]
    private static partial Regex EnglishWords();
}
