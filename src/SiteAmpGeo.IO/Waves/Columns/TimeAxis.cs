namespace SiteAmpGeo.IO;

/// <summary>The step of plain columns, and their start where the times have a date and a zone.</summary>
internal sealed record TimeAxis(double Interval, DateTimeOffset? Start = null)
{
    /// <summary>A share of the step in time, by which rounding in the file may move a time.</summary>
    private const double StepTolerance = 0.4;

    private const int RateDigits = 9;

    /// <param name="table">The columns.</param>
    /// <param name="time">The one of time, if there is one.</param>
    /// <param name="statedStep">Seconds, from a line above the samples.</param>
    /// <param name="options">The user's settings.</param>
    public static TimeAxis Of(Table table, Column? time, double? statedStep, ReadOptions options)
    {
        if (time is null)
            return new TimeAxis(StatedOrGivenInterval(table.Source, statedStep, options));
        if (ClockTime.Parse(time.Text(0)) is not { } first)
            return new TimeAxis(IntervalOf(SecondsIn(time, table), table, options));

        double interval = IntervalOf(SecondsSince(first, time, table), table, options);
        return new TimeAxis(interval, StartOf(first, time, options));
    }

    /// <summary>Whether a column of numbers never falls, as time does and motion does not.</summary>
    public static bool Rises(Column column) =>
        column.Number(column.Count - 1) > column.Number(0)
        && Enumerable.Range(1, column.Count - 1).All(row => column.Number(row) >= column.Number(row - 1));

    private static double StatedOrGivenInterval(string path, double? statedStep, ReadOptions options)
    {
        if (statedStep is { } step)
        {
            double interval = HeaderValues.IntervalOf(1 / step, path);
            if (options.SampleRate is { } given && !HeaderValues.HasRate(interval, given))
                throw Contradiction(path, interval, given, "or correct the step above the samples");
            return interval;
        }

        if (options.SampleRate is not { } rateHz)
            throw new BadInputException($"{path} has no column of time. Give its sampling rate with --sample-rate.");
        return 1 / rateHz;
    }

    /// <summary>The column may have been given its unit by --components, so it is read apart from its table.</summary>
    private static double[] SecondsIn(Column time, Table table)
    {
        if (time.Text(0) is { } first && double.IsInfinity(time.Number(0)) && BareLayout.NumberIn(first) is null)
            throw table.Fault(0, $"'{first}' is no time. Write seconds, 23:15:00.01 or 2025-12-08T23:15:00.01+09:00.");

        var alone = new Table([time]) { Source = table.Source, RowNumbers = table.RowNumbers };
        return [.. alone.Numbers(time.Name, "s")];
    }

    private static double[] SecondsSince(ClockTime first, Column time, Table table)
    {
        var seconds = new double[table.RowCount];
        var turns = TimeSpan.Zero;
        var previous = first.Time;
        for (int row = 0; row < seconds.Length; row++)
        {
            if (ClockTime.Parse(time.Text(row)) is not { } clock)
                throw table.Fault(row, $"'{time.Text(row)}' is no time. Write it like the first, {time.Text(0)}.");

            // A clock with no date starts again at midnight.
            if (clock.Cycle is { } cycle && previous - clock.Time > cycle / 2)
                turns += cycle;
            seconds[row] = (clock.Time - first.Time + turns).TotalSeconds;
            previous = clock.Time;
        }

        return seconds;
    }

    /// <summary>The zone may be in the header, as in "time (JST)". It is never guessed.</summary>
    private static DateTimeOffset? StartOf(ClockTime first, Column time, ReadOptions options)
    {
        var zone = first.HasZone ? first.Time.Offset : ClockTime.ZoneOf(Units.Split(time.Name).Unit);
        if (first.Cycle is null && zone is { } offset)
            return new DateTimeOffset(first.Time.DateTime, offset);

        options.Note("start", "unknown, since the times lack a date or a zone such as +09:00");
        return null;
    }

    /// <summary>Times may be rounded in the file, so the step is taken from the whole length.</summary>
    private static double IntervalOf(double[] times, Table table, ReadOptions options)
    {
        if (options.SampleRate is { } rateHz && AreRoundedFrom(rateHz, times))
            return 1 / rateHz;

        double step = (times[^1] - times[0]) / (times.Length - 1);
        RequireEvenSteps(times, step, table);
        double interval = HeaderValues.IntervalOf(Numeral.Round(1 / step, RateDigits), table.Source);

        // Otherwise the option may be meant for another file. With no header, it may as well be meant for this one.
        bool mayNotBeTime = table.IsUnheaded || interval == 1;
        if (mayNotBeTime && options.SampleRate is { } given && !HeaderValues.HasRate(interval, given))
            throw Contradiction(table.Source, interval, given, "or skip the column of time with - in --components");
        return interval;
    }

    /// <summary>Whether times repeat only because they have too few digits for this rate.</summary>
    private static bool AreRoundedFrom(double rateHz, double[] times)
    {
        double[] steps = [.. times.Skip(1).Zip(times, (later, earlier) => later - earlier)];
        double lastDigit = steps.Where(step => step > 0).DefaultIfEmpty().Min();
        return steps.Contains(0)
            && times.Index().All(time => Math.Abs(time.Item - times[0] - time.Index / rateHz) < lastDigit);
    }

    private static void RequireEvenSteps(double[] times, double step, Table table)
    {
        for (int row = 1; row < times.Length; row++)
        {
            bool isEven = step > 0 && Math.Abs(times[row] - times[row - 1] - step) <= StepTolerance * step;
            if (isEven)
                continue;

            string cure =
                times[row] == times[row - 1]
                    ? "If the times have too few digits, give the rate that they agree with as --sample-rate."
                    : "Fill in missing rows, or if this column is not time, give --components.";
            throw table.Fault(
                row,
                $"the time goes from {times[row - 1]} to {times[row]} s, but the steps must be even. {cure}"
            );
        }
    }

    private static BadInputException Contradiction(string path, double interval, double givenHz, string otherCure) =>
        new(
            $"{path} is sampled at {Numeral.Format(1 / interval, 6)} Hz by its own numbers, but --sample-rate is "
                + $"{givenHz}. Leave out the option, {otherCure}."
        );
}
