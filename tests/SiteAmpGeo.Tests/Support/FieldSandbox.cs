using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>For tests of what is done to records before any estimator sees them.</summary>
public abstract class FieldSandbox : MethodSandbox
{
    protected RunContext Context { get; } = new();

    protected string Warnings => string.Join('\n', Context.Warnings);

    protected IReadOnlyList<Recording> Group(SitesAndEvents tables, params IEnumerable<Waveform> waves) =>
        tables.Group(new Records(waves), Context);

    protected IReadOnlyList<Recording> Survey(Table? sites, params IEnumerable<Waveform> waves) =>
        new SitesAndEvents { Sites = sites }.GroupMicrotremor(new Records(waves), Context);

    protected static void Refuses(Func<object> attempt, params string[] parts) =>
        Says(Assert.Throws<BadInputException>(attempt).Message, parts);
}
