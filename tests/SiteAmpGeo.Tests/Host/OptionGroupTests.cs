using SiteAmpGeo.Host;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class OptionGroupTests : Sandbox
{
    private const string InitialValueCure =
        "the group Window needs an init accessor and an initial value, as in { get; init; } = new()";

    private static readonly WindowOptions SharedWindow = new() { Seconds = 40 };

    [Fact]
    public void AGroupsOptions_TakeItsPlace_InTheirOrder()
    {
        var options = new OptionSet(typeof(Noted)).All;

        Assert.Equal(["before", "seconds", "overlap", "after"], options.Select(option => option.Name));
    }

    [Fact]
    public void TheNote_FollowsTheHelpOfTheFirstOptionAlone()
    {
        string[] expected = ["The first.", "Its length. It cuts the record.", "Its overlap.", "The last."];

        var options = new OptionSet(typeof(Noted)).All;

        Assert.Equal(expected, options.Select(option => option.Help));
    }

    [Fact]
    public void GivenOptions_AreSetInTheGroup_AndBesideIt()
    {
        var options = Build<Noted>(Given("seconds", "5"), Given("overlap", "0.25"), Given("after", "3"));

        Assert.Equal(new WindowOptions { Seconds = 5, Overlap = 0.25 }, options.Window);
        Assert.Equal(3, options.After);
    }

    [Fact]
    public void Requires_MakesOneOptionNeeded_ForThatEstimatorAlone()
    {
        string fault = Assert.Single(FaultsOf<Demanding>());

        Says(fault, "needs the option 'overlap'");
        Assert.Empty(FaultsOf<Demanding>(Given("overlap", "0.5")));
        Assert.Empty(FaultsOf<Noted>());
    }

    [Fact]
    public void Defaults_ComeFromTheInitialValue()
    {
        Assert.Equal(20.0, DefaultOf<Noted>("seconds"));
        Assert.Equal(40.0, DefaultOf<Sharing>("seconds"));
        Assert.Equal(40, Build<Sharing>(Given("overlap", "0.5")).Window.Seconds);
    }

    [Fact]
    public void ASharedInitialValue_IsNotChanged()
    {
        var first = Build<Sharing>(Given("seconds", "5"));
        var second = Build<Sharing>();

        Assert.Equal(5, first.Window.Seconds);
        Assert.Equal(40, second.Window.Seconds);
        Assert.Equal(40, SharedWindow.Seconds);
    }

    [Theory]
    [InlineData(typeof(WithoutInitialValue), InitialValueCure)]
    [InlineData(typeof(WithoutInit), InitialValueCure)]
    [InlineData(typeof(Nested), "the group Outer holds another group. List them side by side")]
    public void AGroupThatCannotBeOffered_IsRefusedWithTheCure(Type options, string cure)
    {
        var refusal = Assert.Throws<NotSupportedException>(() => new OptionSet(options));

        Says(refusal.Message, cure);
    }

    [Fact]
    public void RecordOptions_SitesAndEvents_GetAndInitThroughTheirGroup()
    {
        var sites = new Table([new Column("avs30", [300.0])]);
        var events = new Table([new Column("mw", [6.0])]);

        var empty = new OfRecords { Records = null! };
        var byProperties = empty with { Sites = sites, Events = events };
        var byGroup = empty with
        {
            SitesAndEvents = new() { Sites = sites, Events = events },
        };

        Assert.Same(sites, byProperties.SitesAndEvents.Sites);
        Assert.Same(events, byProperties.SitesAndEvents.Events);
        Assert.Same(sites, byGroup.Sites);
        Assert.Same(events, byGroup.Events);
        Assert.Null(empty.Sites);
        Assert.Null(empty.Events);
    }

    [Fact]
    public void RecordOptions_OfferSitesAndEventsOnce()
    {
        var options = new OptionSet(typeof(OfRecords)).All;

        Assert.Equal(["records", "sites", "events", "responses", "gain"], options.Select(option => option.Name));
    }

    /// <summary>The group itself allows up to 2.</summary>
    [Fact]
    public void CompositeAmplification_RefusesAQExponentOver1()
    {
        string sites = Repository.Sample("nishikawa-miyajima/table1.csv");
        string[] job = Split($"composite-amplification --sites {sites} --mw 6 --q0 100 --distance-km 50");

        Refused($"{job} --q-exponent 1.01", "must be at most 1, or the path would lose least at high frequencies");
        Run($"{job} --q-exponent 1");
    }

    private static RawOption Given(string name, string value) => new(name, [value]);

    private static object? DefaultOf<T>(string name) =>
        new OptionSet(typeof(T)).All.Single(option => option.Name == name).Default;

    private static List<string> FaultsOf<T>(params RawOption[] written)
    {
        List<string> faults = [];
        new OptionSet(typeof(T)).Read(written, "test", faults);
        return faults;
    }

    private static T Build<T>(params RawOption[] written)
    {
        var set = new OptionSet(typeof(T));
        List<string> faults = [];
        var given = set.Read(written, "test", faults);
        Assert.Empty(faults);
        return (T)set.Build(given, (_, _) => throw new InvalidOperationException("No option here takes data."));
    }

    private sealed record WindowOptions
    {
        /// <summary>No option, so it must not take the note.</summary>
        public double HalfSeconds => Seconds / 2;

        [Option("Its length.")]
        public double Seconds { get; init; } = 20;

        [Option("Its overlap.")]
        public double? Overlap { get; init; }
    }

    private sealed record Noted
    {
        [Option("The first.")]
        public int Before { get; init; }

        [OptionGroup("It cuts the record.")]
        public WindowOptions Window { get; init; } = new();

        [Option("The last.")]
        public int After { get; init; }
    }

    private sealed record Demanding
    {
        [OptionGroup(Requires = nameof(WindowOptions.Overlap))]
        public WindowOptions Window { get; init; } = new();
    }

    private sealed record Sharing
    {
        [OptionGroup]
        public WindowOptions Window { get; init; } = SharedWindow;
    }

    private sealed record WithoutInitialValue
    {
        [OptionGroup]
        public WindowOptions? Window { get; init; }
    }

    private sealed record WithoutInit
    {
        [OptionGroup]
        public WindowOptions Window { get; } = new();
    }

    private sealed record Nested
    {
        [OptionGroup]
        public Noted Outer { get; init; } = new();
    }

    private sealed record OfRecords : RecordOptions;
}
