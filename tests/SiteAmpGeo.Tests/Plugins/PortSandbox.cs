namespace SiteAmpGeo.Tests;

/// <summary>Made-up curves for the port methods.</summary>
public abstract class PortSandbox : MethodSandbox
{
    /// <summary>The frequencies of a <see cref="Curve"/>. They include every peak that a test gives one.</summary>
    protected static double[] Grid { get; } =
    [.. Frequencies.LogSpaced(0.1, 20, 300).Values.Concat([1.13, 2, 2.22, 2.26, 4.52]).Order()];

    /// <summary>One peak on a floor of 1. It keeps its shape on a log axis wherever it lies.</summary>
    protected static double Bump(double frequency, double peakHz, double height) =>
        1 + (height - 1) * Math.Exp(-Math.Pow(Math.Log(frequency / peakHz) / 0.4, 2));

    protected static string[] CurveOptions(string referenceSpectrum, string referenceHv, string targetHv) =>
        Split($"--reference-spectrum {referenceSpectrum} --reference-hv {referenceHv} --target-hv {targetHv}");

    protected string Curve(string name, double peakHz, double height) =>
        WriteLines($"{name}.txt", Grid.Select(f => $"{f} {Bump(f, peakHz, height)}"));

    protected Spectrum WrittenSpectrum(string table = "spectra") =>
        new("", Table(table)["frequency_hz"], Table(table)["amplitude"]);
}
