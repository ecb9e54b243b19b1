namespace SiteAmpGeo.Tests;

public abstract class SiteTermsSandbox : MethodSandbox
{
    internal static readonly SimulatedNetwork Small = new(stations: 30, events: 14);

    internal static SimulatedNetwork.Record[] Earlier => [.. Small.Records.Where(record => record.Year < 2097)];

    internal static SimulatedNetwork.Record[] Latest => [.. Small.Records.Where(record => record.Year >= 2097)];

    /// <summary>The least test, which spares a run the fit for its hold-out.</summary>
    internal static SimulatedNetwork.Record[] Unscored => [Latest[0] with { Event = "new", DepthKm = 20.5 }];

    internal string Flatfile(string name, IEnumerable<SimulatedNetwork.Record> records) =>
        WriteCsv($"{name}.csv", SimulatedNetwork.Header, records.Select(record => $"{record}"));

    internal Outcome Predict(
        IEnumerable<SimulatedNetwork.Record> training,
        IEnumerable<SimulatedNetwork.Record> test,
        string options = "--measure intensity"
    ) => Run($"site-terms --flatfile {Flatfile("f", training)} --test {Flatfile("t", test)} {Arguments(options)}");
}
