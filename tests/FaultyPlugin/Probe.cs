using SiteAmpGeo.Sdk;

namespace FaultyPlugin;

public enum Fault
{
    None,
    Throw,
    ThrowInTile,
    NotANumber,
    WrongLength,
    Hang,

    /// <summary>Never looks at the token, and never returns.</summary>
    Deaf,

    /// <summary>Heeds the token, but leaves a thread of its own running and blocks whoever cancels.</summary>
    LeaveAThread,

    /// <summary>Heeds the token inside a library, which wraps the exception.</summary>
    WrapTheStop,

    /// <summary>Runs two loops without naming them, and then a named one with another inside.</summary>
    Loop,
}

public sealed record ProbeOptions
{
    [Option("What to do wrong.")]
    public Fault Fault { get; init; }

    [Option("A surface to pass on. The northing by default.")]
    public Surface? Surface { get; init; }

    [Option("A table to pass on.")]
    public Table? Table { get; init; }

    [Option("The name of the band.")]
    public string Band { get; init; } = "value";
}

/// <summary>A stranger's plugin for the tests: it passes its input on, or breaks the contract as chosen.</summary>
[Estimator("probe", "Passes its input on.")]
public sealed class Probe : IEstimator<ProbeOptions>
{
    public Result Run(ProbeOptions options, RunContext context)
    {
        if (options.Table is { } table)
            return new Result { Tables = { ["table"] = table } };

        var surface = new Surface([new Band(options.Band)], at => [Values(at, options, context)]);
        if (options.Fault == Fault.Throw)
            throw new InvalidOperationException("Failed at once.");

        if (options.Fault == Fault.Loop)
            Loop(context);

        var mathNetVersion = typeof(MathNet.Numerics.Constants).Assembly.GetName().Version;
        return new Result { Surfaces = { surface }, Summary = { ["mathnet"] = $"{mathNetVersion}" } };
    }

    private static double[] Values(Locations at, ProbeOptions options, RunContext context) =>
        options.Fault switch
        {
            Fault.ThrowInTile => throw new InvalidOperationException("Failed in a tile."),
            Fault.NotANumber => [.. Enumerable.Repeat(double.NaN, at.Count)],
            Fault.WrongLength => [1.0],
            Fault.Hang => Hang(context),
            Fault.Deaf => HangDeaf(context),
            Fault.LeaveAThread => LeaveAThread(context),
            Fault.WrapTheStop => Task.Run(() => Hang(context)).Result,
            _ => [.. options.Surface?.Evaluate(at) ?? at.Northing],
        };

    private static void Loop(RunContext context)
    {
        context.For(4, _ => { });
        context.For(4, _ => { });
        context.BeginStage("going\nround");
        context.For(2, _ =>
        {
            context.BeginStage("unseen");
            context.For(5, _ => { });
        });
    }

    private static double[] HangDeaf(RunContext context)
    {
        context.Warn("This may take a while.");
        Console.WriteLine("hanging");
        Thread.Sleep(Timeout.Infinite);
        return [];
    }

    private static double[] LeaveAThread(RunContext context)
    {
        new Thread(() => Thread.Sleep(Timeout.Infinite)) { IsBackground = false }.Start();
        context.Cancellation.Register(() => Thread.Sleep(Timeout.Infinite));
        return Hang(context);
    }

    private static double[] Hang(RunContext context)
    {
        Console.WriteLine("hanging");
        context.Cancellation.WaitHandle.WaitOne();
        throw new OperationCanceledException();
    }
}
