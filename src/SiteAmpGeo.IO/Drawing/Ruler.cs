namespace SiteAmpGeo.IO;

/// <summary>An axis of a figure, with round ends and round ticks.</summary>
internal sealed class Ruler
{
    /// <summary>Values that differ by a smaller share are taken as the same.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>A smaller range has no round step that a double can hold safely.</summary>
    private const double LeastRange = 1e-200;

    private const int MostEvenSteps = 7;

    /// <summary>Over a smaller ratio, even ticks serve a log axis too.</summary>
    private const double LeastLogRatio = 3;

    /// <summary>Over more decades, only powers of ten get a tick, and not each of them a label.</summary>
    private const int MostDividedDecades = 8;

    /// <summary>Over a smaller ratio, 2 and 5 times a power of ten are labelled too.</summary>
    private const double RatioOfFewLabels = 2000;

    private const int LabelDigits = 8;

    /// <summary>A longer label, such as 0.00001, would reach the axis's title.</summary>
    private const int LongestPlainLabel = 6;

    private readonly Scale scale;
    private readonly double low;
    private readonly double high;
    private readonly double startPixel;
    private readonly double endPixel;

    public Ruler(FigureAxis axis, IEnumerable<double> values, double startPixel, double endPixel)
    {
        scale = axis.Scale;
        this.startPixel = startPixel;
        this.endPixel = endPixel;

        var (least, most) = RangeOf(axis.FromZero ? values.Append(0) : values);
        bool isLogarithmic = scale == Scale.Log10 && most / least > LeastLogRatio;
        var ticks = isLogarithmic ? LogTicks(least, most) : EvenTicks(least, most);

        // The axis runs between the nearest ticks that enclose the values.
        var places = ticks.Select(tick => tick.Value);
        low = places.LastOrDefault(value => value <= least + Tolerance * Math.Abs(least), least);
        high = places.FirstOrDefault(value => value >= most - Tolerance * Math.Abs(most), most);
        Ticks = [.. ticks.Where(tick => tick.Value >= low && tick.Value <= high)];
    }

    public IReadOnlyList<Tick> Ticks { get; }

    /// <summary>The pixel of a value; not finite for one that the axis cannot show.</summary>
    public double Place(double value)
    {
        double fromLow = scale.Apply(value) - scale.Apply(low);
        double wholeRange = scale.Apply(high) - scale.Apply(low);
        return startPixel + (endPixel - startPixel) * fromLow / wholeRange;
    }

    /// <summary>If one label is long, and a power of ten is shorter, all are written so: 2e-5.</summary>
    public IEnumerable<(double Value, string Label)> Labels()
    {
        double[] values = [.. Ticks.Where(tick => tick.IsLabelled).Select(tick => tick.Value)];
        string[] plain = [.. values.Select(value => Numeral.Format(value, LabelDigits))];
        string[] powers = [.. values.Select(value => value == 0 ? "0" : $"{value:0.#######e0}")];

        int longestPlain = plain.Select(label => label.Length).DefaultIfEmpty().Max();
        bool usesPowers = longestPlain > LongestPlainLabel && powers.All(label => label.Length < longestPlain);
        return values.Zip(usesPowers ? powers : plain);
    }

    private static List<Tick> LogTicks(double least, double most)
    {
        int firstPower = (int)Math.Floor(Math.Log10(least));
        int decades = (int)Math.Ceiling(Math.Log10(most)) - firstPower;
        int lastDigit = decades > MostDividedDecades ? 1 : 9;
        int decadesPerLabel = decades / (MostDividedDecades + 1) + 1;
        bool labelsTwoAndFive = most / least < RatioOfFewLabels;

        List<Tick> ticks = [];
        foreach (int power in Enumerable.Range(firstPower, decades + 1))
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                bool isLabelled = digit switch
                {
                    1 => power % decadesPerLabel == 0,
                    2 or 5 => labelsTwoAndFive,
                    _ => false,
                };
                ticks.Add(new Tick(Numeral.Round(digit * Math.Pow(10, power), digits: 1), isLabelled));
            }
        }

        return ticks;
    }

    /// <summary>They reach a little past both ends.</summary>
    private List<Tick> EvenTicks(double least, double most)
    {
        double step = Numeral.NiceStep((most - least) / MostEvenSteps);
        double first = Math.Floor(least / step);
        List<Tick> ticks = [];
        for (int i = -1; i <= MostEvenSteps + 2; i++)
        {
            double value = Numeral.Round((first + i) * step, digits: 13);
            if (CanShow(value))
                ticks.Add(new Tick(value, IsLabelled: true));
        }

        return ticks;
    }

    /// <summary>That of the values that can be shown; widened if they are all the same.</summary>
    private (double Least, double Most) RangeOf(IEnumerable<double> values)
    {
        var shown = values.Where(CanShow).DefaultIfEmpty(1).ToList();
        double least = shown.Min();
        double most = shown.Max();
        bool areAlike = most - least <= Tolerance * Math.Abs(most) || most - least < LeastRange;
        if (!areAlike)
            return (least, most);
        if (scale == Scale.Log10)
            return (least / 2, most * 2);

        double roomBelow = Math.Max(1, Math.Abs(least) / 10);
        double roomAbove = Math.Max(1, Math.Abs(most) / 10);
        return (least - roomBelow, most + roomAbove);
    }

    private bool CanShow(double value) => double.IsFinite(scale.Apply(value));

    public sealed record Tick(double Value, bool IsLabelled);
}
