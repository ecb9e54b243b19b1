using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Reads records in process, and keeps what the readers report.</summary>
public abstract class RecordSandbox : Sandbox
{
    protected List<string> Warnings { get; } = [];

    protected HashSet<string> UsedSettings { get; } = [];

    protected List<string> UnusedColumns { get; } = [];

    protected string WriteBytes(string name, byte[] bytes)
    {
        File.WriteAllBytes(In(name), bytes);
        return In(name);
    }

    protected IReadOnlyList<Waveform> Read(
        string path,
        string components = "",
        double? rate = null,
        string? unit = null,
        bool amongOthers = false
    )
    {
        var options = new ReadOptions
        {
            Components = components.Split(',', StringSplitOptions.RemoveEmptyEntries),
            SampleRate = rate,
            RecordUnit = unit,
            Warn = Warnings.Add,
            Used = setting => UsedSettings.Add(setting),
            Unused = (_, columns) => UnusedColumns.AddRange(columns.Select(column => column.Name)),
        };
        return RecordReader.Read(FileSpec.Parse(path), options, amongOthers).Sites;
    }

    protected string Refusal(string path, string components = "", double? rate = null) =>
        Assert.Throws<BadInputException>(() => Read(path, components, rate)).Message;

    /// <summary>Each file, cut short or altered, is answered or refused by name, in little memory.</summary>
    protected void SurviveDamage(Dictionary<string, byte[]> files, int trials, string components = "")
    {
        const int MaxAllocatedBytes = 16 << 20;
        int refused = 0;

        DamagedFile
            .From(files)
            .Holds(trials, file =>
            {
                string path = WriteBytes("altered.dat", file.ToBytes());

                long before = GC.GetAllocatedBytesForCurrentThread();
                var failure = Record.Exception(() => Read(path, components));
                long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

                Assert.InRange(allocated, 0, MaxAllocatedBytes);
                if (failure is not null)
                {
                    Assert.True(failure is BadInputException, $"{failure}");
                    Says(failure.Message, "altered.dat");
                    refused++;
                }
            });

        Assert.InRange(refused, trials / 4, trials * 7 / 8);
    }
}
