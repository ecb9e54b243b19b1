using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class CatalogueTests
{
    private const string Sample = """"
        [Estimator("mean", "The plain mean.")]
        class Mean
        {
            [Option("The stations.", Label = "Stations", Unit = "metres per second")]
            public Table Stations { get; init; }

            [Option("The stations.")]
            public double MaxDistance { get; init; }

            string Grade(int rank) => rank switch { 1 => "good", _ => "poor" };

            void Run(Table table, int used, bool isLog)
            {
                string[] headers = ["top depth", "top_m", "深度"];
                string units = isLog ? " in log units" : "";
                Warn($"{table.Source} has {Words.Count(used, "row")}{units}, " + $"and the fit is {Grade(used)}.");
                Warn($"{used} {(used == 1 ? "is" : "are")} left: {Words.Some(table.Names)}.");
                if (table.Name == "no name")
                    throw new InvalidOperationException("This cannot happen.");
                Execute("SELECT name FROM layers");
                summary["mean value"] = new Column("mean value");
            }
        }
        """";

    [Fact]
    public void EveryText_HasOneSoundEntry()
    {
        var extractor = new TextExtractor(SourceCode.OfProduct());
        List<string> faults = [];
        foreach (string project in SourceCode.Projects)
        {
            var entries = CatalogueFile.Read(project);
            var gaps = CatalogueCheck.Gaps(extractor.TextsOf(project), entries);
            faults.AddRange(gaps.Concat(CatalogueCheck.Faults(entries)).Select(fault => $"{project}/ja.po: {fault}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>Each text, with names and numbers in its holes, comes out in Japanese with all of them.</summary>
    [Fact]
    public void EveryEntry_IsFoundAmongAllTheOthers()
    {
        var entries = SourceCode.Projects.SelectMany(CatalogueFile.Read).Where(entry => entry.Japanese != "").ToList();
        var translator = new Translator(entries);

        List<string> faults = [];
        foreach (var entry in entries.Where(entry => !entry.Flags.Contains(PoEntry.Joins)))
        {
            var pattern = Pattern.Of(entry.English);
            string ValueOf(string hole)
            {
                int place = 700 + Array.IndexOf(pattern.Holes, hole);
                return entry.KindOf(hole) == HoleKind.Number ? $"{place}.5" : $"X{place}";
            }

            string english = pattern.Fill(ValueOf);
            string japanese = translator.Translate(english);
            bool isUnchanged = japanese == english && entry.Japanese != entry.English;
            if (isUnchanged || !pattern.Holes.Select(ValueOf).All(japanese.Contains))
                faults.Add($"{english} => {japanese}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void Extractor_FindsTextsAndFragments_AndNoKeysOrCode()
    {
        string[] expected =
        [
            "The plain mean. ",
            "The stations. ",
            "Stations ",
            "good ",
            "poor ",
            "in log units ",
            "{source} has {rows}{units}, and the fit is {grade}. phrase:rows phrase:units word:grade",
            "{count} rows number:count counted",
            "{used} is left: {list}. number:used list:list",
            "{used} are left: {list}. number:used list:list",
            "Max distance ",
        ];

        var entries = PoFile.Parse(CatalogueFile.Updated(TextsOf(Sample), old: []));

        Assert.Equal(expected, entries.Select(entry => $"{entry.English} {string.Join(' ', entry.Flags)}"));
    }

    [Fact]
    public void Update_KeepsTheJapaneseAndItsFlags_WhenAVariableIsRenamed()
    {
        var texts = TextsOf("""class A { string B(string file) => $"The file \"{file}\" is empty."; }""");
        PoEntry[] old =
        [
            new("The file \"{path}\" is empty.", "{path} は空です。", ["phrase:path"]),
            new("Gone.", "x", []),
        ];

        var entry = Assert.Single(PoFile.Parse(CatalogueFile.Updated(texts, old)));

        Assert.Equal("{file} は空です。", entry.Japanese);
        Assert.Equal(["phrase:file"], entry.Flags);
    }

    [Theory]
    [InlineData("Another text.", "別。", "Missing")]
    [InlineData("Another text.", "別。", "Stale")]
    [InlineData("Give --cell under 2.5 for {name}.", "", "Empty")]
    [InlineData("Give --cell under 2.5 for {name}.", "--cell は 2.5 未満", "holes differ")]
    [InlineData("Give --cell under 2.5 for {name}.", "{name}: --cell は 25 未満", "lacks 2.5")]
    [InlineData("Give --cell under 2.5 for {name}.", "{name}: セルは 2.5 未満", "lacks --cell")]
    public void Check_NamesTheFault(string english, string japanese, string fault)
    {
        var texts = TextsOf("""class A { string B(string name) => $"Give --cell under 2.5 for {name}."; }""");
        PoEntry[] entries = [new(english, japanese, [])];

        var found = CatalogueCheck.Gaps(texts, entries).Concat(CatalogueCheck.Faults(entries));

        Assert.Contains(found, line => line.Contains(fault));
        Assert.Contains(CatalogueCheck.Faults([.. entries, .. entries]), line => line.Contains("Duplicate"));
    }

    private static List<SourceText> TextsOf(string code) =>
        new TextExtractor(new SourceCode([SourceCode.Parse("plugins/A/A.cs", code)])).TextsOf("plugins/A");
}
