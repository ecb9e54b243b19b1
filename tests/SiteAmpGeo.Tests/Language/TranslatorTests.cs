using CsCheck;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class TranslatorTests
{
    private static readonly Translator Small = new([
        Entry(
            "{source} has no column '{name}'.{hint} Its columns are: {all}.",
            "{source} に列 '{name}' がありません。{hint}列: {all}。",
            "phrase:hint list:all"
        ),
        Entry("Did you mean '{name}'?", "'{name}' ですか？"),
        Entry("{source}: {rows} of {name} left out.", "{source}: {name} の {rows}を除外しました。", "phrase:rows"),
        Entry(
            "The RMSE is {rmse}{units}, against {mean}.",
            "平均の {mean} に対し RMSE は {rmse}{units}です。",
            "number:rmse phrase:units number:mean"
        ),
        Entry("The map shows {grade} skill.", "予測力は{grade}です。", "word:grade"),
        Entry("{list} and {count} more", "{list} ほか {count} 件", "number:count joins"),
        Entry("{first} and {rest}", "{first} と {rest}", "joins"),
        Entry("{count} rows", "{count} 行", "number:count counted"),
        Entry("row {row}", "{row} 行目", "number:row"),
        Entry("{low} to {high}{unit}", "{low}～{high}{unit}", "number:low number:high"),
        Entry("under {bound}{unit}", "{bound}{unit} 未満"),
        Entry("{title} (synthetic)", "{title}（模擬データ）", "phrase:title"),
        Entry("Lost {name} for good.", "失われました。"),
        Entry("in log10 units", "（log10）"),
        Entry("Give a point layer.", "点レイヤを指定してください。"),
        Entry("Mean amplification", "平均増幅率"),
        Entry("{part} of {whole}", "{whole} の {part}"),
        Entry("{title}, by {method}", "{title}（{method}）", "phrase:title list:method"),
        Entry("Stopped. {reason}", "中止しました。{reason}", "phrase:reason"),
        Entry("The depth is {depth} here.", "深さは {depth} です。"),
        Entry("The depth is {depth}% here.", "深さは {depth}％です。", "outside"),
        Entry("station", "観測点"),
        Entry("clear", "明瞭"),
    ]);

    /// <summary>What users might call a file or a column, our own words and marks among it.</summary>
    private static readonly Gen<string> UsersText = OneOf(
        "station",
        "clear",
        "Mean amplification",
        "3 rows",
        "under 3",
        "1 to 2",
        "Sand and clay",
        "{name}",
        "観測点",
        "C:\\data",
        ". ",
        ", ",
        "/",
        " (2)",
        ".csv",
        "-0.5",
        "<b>",
        "'"
    )
        .Array[1, 4]
        .Select(pieces => $"a{string.Concat(pieces)}z");

    [Theory]
    [InlineData("a.csv: 1 row of pga left out.", "a.csv: pga の 1 行を除外しました。")]
    [InlineData("a.csv: 1,200 rows of station left out.", "a.csv: station の 1,200 行を除外しました。")]
    [InlineData("The RMSE is 0.12 in log10 units, against 1E-07.", "平均の 1E-07 に対し RMSE は 0.12（log10）です。")]
    [InlineData(
        "  station: The map shows clear skill. Give a point layer.",
        "  station: 予測力は明瞭です。点レイヤを指定してください。"
    )]
    [InlineData("Give a point layer.\nSomething else.", "点レイヤを指定してください。\nSomething else.")]
    [InlineData("A plugin says this. Give a point layer.", "A plugin says this. 点レイヤを指定してください。")]
    [InlineData(
        "St. Mary.csv, row 3 (station): Give a point layer.",
        "St. Mary.csv, 3 行目 (station): 点レイヤを指定してください。"
    )]
    [InlineData("under 1 m, 3 km²; 1 to 2 m, 4 km².", "1 m 未満、3 km²；1～2 m, 4 km²。")]
    [InlineData("Mean amplification (synthetic)", "平均増幅率（模擬データ）")]
    [InlineData("Mean amplification, by kriging, zoning (synthetic)", "平均増幅率（kriging, zoning）（模擬データ）")]
    [InlineData("Stopped. Give a point layer.", "中止しました。点レイヤを指定してください。")]
    [InlineData("The depth is 3% here.", "深さは 3％です。")]
    [InlineData("amp, by kriging", "amp（kriging）")]
    [InlineData("station (synthetic)", "station（模擬データ）")]
    [InlineData(
        "x has no column 'a'. Did you mean 'b'? Its columns are: station, under 3 and 7 more.",
        "x に列 'a' がありません。 'b' ですか？列: station, under 3 ほか 7 件。"
    )]
    public void Text_IsReadAsItWasPutTogether(string english, string japanese) =>
        Assert.Equal(japanese, Small.Translate(english));

    [Theory]
    [InlineData("Distance to fault")]
    [InlineData("Sand and clay")]
    [InlineData("Port of Kobe")]
    [InlineData("1 to 2.csv")]
    [InlineData("The fit was stopped early, under 3 tries.")]
    [InlineData("under the bridge and far away")]
    [InlineData("Lost a.csv for good.")]
    public void Text_ThatFitsOnlyByChance_OrWouldLoseAName_StaysWhole(string english) =>
        Assert.Equal(english, Small.Translate(english));

    [Fact]
    public void UsersText_IsCopied() =>
        Gen.Select(UsersText, UsersText, UsersText)
            .Holds(300, names =>
            {
                var (file, name, column) = names;
                string english =
                    $"{file} has no column '{name}'. Its columns are: station, {column}. Give a point layer.";

                string japanese =
                    $"{file} に列 '{name}' がありません。列: station, {column}。点レイヤを指定してください。";
                Assert.Equal(japanese, Small.Translate(english));
            });

    [Fact]
    public void Numbers_KeepTheirPlaces() =>
        Gen.Select(Gen.Double, Gen.Double, Gen.Bool)
            .Holds(200, numbers =>
            {
                var (rmse, mean, isLog) = numbers;
                string english = $"The RMSE is {rmse}{(isLog ? " in log10 units" : "")}, against {mean}.";

                Assert.Equal(
                    $"平均の {mean} に対し RMSE は {rmse}{(isLog ? "（log10）" : "")}です。",
                    Small.Translate(english)
                );
            });

    [Fact]
    public void AnyText_IsAnswered_WithAllItsDigits() =>
        OneOf(
            "under ",
            "row ",
            " rows",
            " to ",
            " and ",
            " more",
            "7",
            "0.5",
            ". ",
            ": ",
            ", ",
            "; ",
            "(",
            ")",
            " ",
            ".",
            "'",
            "\n",
            "x",
            "\ud800",
            "Give a point layer."
        )
            .Array[0, 25]
            .Holds(400, pieces =>
            {
                string english = string.Concat(pieces);

                Assert.Equal(english.Where(char.IsDigit), Small.Translate(english).Where(char.IsDigit));
            });

    [Theory]
    [InlineData("a. ")]
    [InlineData("1 to 2 and ")]
    [InlineData("(a (synthetic), ")]
    public void Line_WithThousandsOfReadings_IsAnswered(string piece)
    {
        string english = string.Concat(Enumerable.Repeat(piece, 1000));

        Assert.Equal(english.Where(char.IsDigit), Small.Translate(english).Where(char.IsDigit));
    }

    [Fact]
    public void DamagedCatalogue_GivesWhatItCan()
    {
        const string Whole = "#, number:n\r\nmsgid \"\"\r\n\"{n} \\\"big\\\" rows\"\r\nmsgstr \"{n} 行\"\r\n";

        Assert.Equal("3 行", new Translator(PoFile.Parse(Whole)).Translate("3 \"big\" rows"));
        for (int cut = 0; cut < Whole.Length; cut++)
        {
            foreach (string damaged in (string[])[Whole[..cut], Whole.Remove(cut, 1)])
                Assert.Contains("3", new Translator(PoFile.Parse(damaged)).Translate("3 \"big\" rows"));
        }
    }

    private static Gen<string> OneOf(params string[] pieces) => Gen.Int[0, pieces.Length - 1].Select(i => pieces[i]);

    private static PoEntry Entry(string english, string japanese, string flags = "") =>
        new(english, japanese, flags.Split(' '));
}
