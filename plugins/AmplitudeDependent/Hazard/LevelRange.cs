using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One level of motion, or <c>low:high:count</c> of them, evenly spaced in their logarithm.</summary>
internal readonly record struct LevelRange(double Low, double High, int Count) : IParsable<LevelRange>
{
    private const int MostLevels = 10_000;

    public IEnumerable<double> Values => Count == 1 ? [Low] : Frequencies.LogSpaced(Low, High, Count).Values;

    public static LevelRange Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var range)
            ? range
            : throw new FormatException("Write levels above 0, as in 10,20,50, or low:high:count, as in 0.001:2:50.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out LevelRange result)
    {
        double[] numbers = Array.ConvertAll(Words.Key(s ?? "").Split(':'), NumberIn);
        result = numbers switch
        {
            [> 0 and var level] => new LevelRange(level, level, Count: 1),
            [> 0 and var low, var high, > 1 and <= MostLevels and var count]
                when high > low && double.IsInteger(count) => new LevelRange(low, high, (int)count),
            _ => default,
        };
        return result != default;
    }

    public override string ToString() => Count == 1 ? $"{Low}" : $"{Low}:{High}:{Count}";

    private static double NumberIn(string text) => Numeral.TryParse(text, out double number) ? number : double.NaN;
}
