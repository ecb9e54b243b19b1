using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class LanguageTests
{
    private const string English = "Write a distance, such as 250m or 10km.";

    [Theory]
    [InlineData("", "", null, "en")]
    [InlineData("", "", "ja", "ja")]
    [InlineData("", "LANG=ja_JP.UTF-8", null, "ja")]
    [InlineData("", "LANG=ja_JP.UTF-8 LC_ALL=C", "ja", "en")]
    [InlineData("", "LANG=en_GB LC_MESSAGES=ja_JP LC_ALL=", null, "ja")]
    [InlineData("", "LANG=jam_JM", null, "en")]
    [InlineData("", "LC_ALL=ja_JP SITEAMP_LANGUAGE=en", null, "en")]
    [InlineData("kriging --language ja", "SITEAMP_LANGUAGE=en", null, "ja")]
    [InlineData("--language=en list", "LANG=ja_JP", "ja", "en")]
    public void Language_IsThatOfTheOption_TheEnvironment_OrTheSystem(
        string line,
        string set,
        string? system,
        string code
    )
    {
        string? Variable(string name) =>
            set.Split(' ').Select(pair => pair.Split('=')).FirstOrDefault(pair => pair[0] == name)?[1];

        Assert.Equal(code, LanguageChoice.CodeOf(line.Split(' '), Variable, () => system));
    }

    [Fact]
    public void UnknownLanguage_IsRefused() =>
        Assert.Throws<BadInputException>(() => LanguageChoice.Require(["list", "--language", "jp"]));

    [Fact]
    public async Task Language_FollowsItsOwnCommandAlone()
    {
        var begun = new TaskCompletionSource();
        var other = begun.Task.ContinueWith(_ => Language.Show(English), TaskScheduler.Default);
        using (new Language(Language.Japanese).Speak())
        {
            begun.SetResult();
            Assert.Equal(English, await other);
            Assert.Contains("距離", await Task.Run(() => Language.Show(English)));
        }

        Assert.Equal(English, Language.Show(English));
    }

    [Fact]
    public void Catalogue_IsReadFromAFile_WithoutLoadingIt()
    {
        string notAnAssembly = Repository.At("LICENSE");

        Assert.Contains("距離", Catalogues.OfPlugin(typeof(Words).Assembly.Location));
        Assert.Empty(Catalogues.OfPlugin(typeof(LanguageTests).Assembly.Location));
        Assert.Empty(Catalogues.OfPlugin(notAnAssembly));
    }

    [Fact]
    public void Figure_IsInJapanese_ButForUsersNames()
    {
        var translator = new Translator([new("Frequency (Hz)", "周波数 (Hz)", []), new("station", "観測点", [])]);
        using var spoken = Language.From(translator).Speak();

        var texts = TextsOf(new FigureAxis("station"), 1, 2);

        Assert.Contains("周波数 (Hz)", texts);
        Assert.Contains("station", texts);
    }

    [Fact]
    public void LongLabelsOfALogAxis_AreWrittenAsPowers()
    {
        var texts = TextsOf(new FigureAxis("Strain") { Scale = Scale.Log10 }, 1e-5, 1);

        Assert.Contains("1e-5", texts);
        Assert.DoesNotContain("0.00001", texts);
    }

    [Theory]
    [InlineData("Mean amplification, 0.3 to 1 Hz", 20, "Mean amplification,|0.3 to 1 Hz")]
    [InlineData("平均増幅率、0.35 Hz（模擬）", 10, "平均増幅|率、0.35|Hz（模擬）")]
    public void Legend_IsWrappedByWidth(string title, int width, string lines) =>
        Assert.Equal(lines.Split('|'), TextWidth.Wrap(title, width));

    private static List<string> TextsOf(FigureAxis y, double low, double high)
    {
        var figure = new Figure("A", new FigureAxis("Frequency (Hz)"), y, [new Series("", [1, 2], [low, high])]);
        var texts = SvgFigure.Draw(figure).Descendants().Where(element => element.Name.LocalName == "text");
        return [.. texts.Select(text => text.Value)];
    }
}
