using System.Diagnostics.CodeAnalysis;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

internal sealed record KrigingOptions : ICheckedOptions
{
    [Option("The station layer.")]
    public required Table Stations { get; init; }

    [Option("The columns to map, each on its own.", ColumnOf = nameof(Stations))]
    public required IReadOnlyList<string> Value { get; init; }

    [Option("With log10 the map is the median, and deviations, sills and errors are in log10 units.")]
    public Transform Transform { get; init; }

    [Option("The unit of the values, for legends and for checks between steps: one for all, or one for each.")]
    public IReadOnlyList<string> Unit { get; init; } = [];

    [Option("The variogram's shape; auto fits all four and takes the best.")]
    public VariogramChoice Variogram { get; init; }

    [Option("How auto picks among the fitted shapes.")]
    public Criterion ChooseBy { get; init; }

    [Option("The variogram's partial sill. Fitted if not given.", Min = 0)]
    public double? PartialSill { get; init; }

    [Option("The variogram's range parameter, as in gstat. Fitted if not given.", Positive = true)]
    public Length? Range { get; init; }

    [Option(
        "The variogram's nugget. If not given: 0 when the partial sill and range both are, otherwise fitted.",
        Min = 0
    )]
    public double? Nugget { get; init; }

    [Option("The smoothness (kappa) of the Matern shape.", Min = 0.1, Max = 10)]
    public double Smoothness { get; init; } = 1.5;

    [Option(
        "The direction of the longest range, in degrees clockwise from the projection's north.",
        Min = -360,
        Max = 360
    )]
    public double? AnisotropyAngle { get; init; }

    [Option("The shortest range over the longest.", Positive = true, Max = 1)]
    public double? AnisotropyRatio { get; init; }

    [Option(
        "How many of the nearest stations each estimate uses: a number, all, or auto (all up to 1,000 stations, then 64)."
    )]
    public Neighbors Neighbors { get; init; }

    [Option(
        "Krige to nodes this far apart, and interpolate bilinearly between them, as Nagao, Fukuta and Ito do with 10km. By default each place is kriged itself.",
        Positive = true
    )]
    public Length? Nodes { get; init; }

    [Option("Surfaces that the mean follows linearly, such as AVS30. Each is read at the stations and at the cells.")]
    public IReadOnlyList<Surface> Drift { get; init; } = [];

    [Option("With log10 the mean follows the logarithm of each drift.")]
    public Transform DriftTransform { get; init; }

    [Option(
        "Columns of measurement error, as standard deviations: one for all values, or one for each.",
        ColumnOf = nameof(Stations)
    )]
    public IReadOnlyList<string> Error { get; init; } = [];

    public void Check()
    {
        BadInputException.ThrowIf(
            Value.DistinctBy(Words.Key).Count() < Value.Count,
            "value",
            "A column is named twice in value. Name each once."
        );
        BadInputException.ThrowIf(
            Variogram == VariogramChoice.Auto && (Range is not null || PartialSill is not null),
            Range is null ? "partial-sill" : "range",
            "A range or partial sill means something different in each shape. Set variogram to exponential, spherical, gaussian or matern."
        );
        BadInputException.ThrowIf(
            PartialSill == 0 && (Nugget ?? (Range is null ? 1 : 0)) == 0,
            "partial-sill",
            "The partial sill and the nugget are both 0. Make one positive, or leave them out to have them fitted."
        );
        BadInputException.ThrowIf(
            AnisotropyAngle is null != AnisotropyRatio is null,
            AnisotropyAngle is null ? "anisotropy-ratio" : "anisotropy-angle",
            "Anisotropy needs both anisotropy-angle and anisotropy-ratio."
        );
        BadInputException.ThrowIf(
            Error.Count > 1 && Error.Count != Value.Count,
            "error",
            $"There are {Error.Count} error columns for {Words.Count(Value.Count, "value")}. Give one, or one for each."
        );
        BadInputException.ThrowIf(
            Unit.Count > 1 && Unit.Count != Value.Count,
            "unit",
            $"There are {Unit.Count} units for {Words.Count(Value.Count, "value")}. Give one, or one for each."
        );
        BadInputException.ThrowIf(
            Nodes is not null && Drift.Count > 0,
            "nodes",
            "Interpolating between nodes would blur the drift. Leave out nodes, or leave out drift."
        );
        BadInputException.ThrowIf(
            Drift.Count > Kriger.MaxDriftTerms,
            "drift",
            $"Give at most {Kriger.MaxDriftTerms} drift surfaces."
        );
    }
}

internal enum Transform
{
    None,
    Log10,
}

internal enum VariogramChoice
{
    Auto,
    Exponential,
    Spherical,
    Gaussian,
    Matern,
}

internal enum Criterion
{
    Likelihood,
    CrossValidation,
}

/// <param name="Count">Null for auto, and <see cref="int.MaxValue"/> for all.</param>
internal readonly record struct Neighbors(int? Count) : IParsable<Neighbors>
{
    /// <summary>The factor of this many stations takes 400 MB, and each cell 50 million operations.</summary>
    private const int MaxGlobal = 10_000;

    /// <summary>Each neighbourhood has its own factor, which at this size takes 20 million operations.</summary>
    private const int MaxLocal = 500;

    public static Neighbors Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var result)
            ? result
            : throw new FormatException("Write a whole number from 1 up, all, or auto.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Neighbors result)
    {
        string text = Words.Key(s ?? "");
        result = new Neighbors(
            text == "all" ? int.MaxValue
            : int.TryParse(text, out int count) ? count
            : null
        );
        return text == "auto" || result.Count > 0;
    }

    /// <summary>How many stations each estimate uses; null for all.</summary>
    public int? For(int stations)
    {
        int count = Count ?? Kriger.UsualNeighbors(stations) ?? stations;
        if (count >= stations ? stations > MaxGlobal : count > MaxLocal)
        {
            throw new BadInputException(
                $"Kriging from {Math.Min(count, stations):N0} stations at a time is beyond the limit of {MaxLocal} neighbours, "
                    + $"or {MaxGlobal:N0} stations with 'all'. Use 64 neighbours: far stations get almost no weight."
            )
            {
                Option = "neighbors",
            };
        }
        return count >= stations ? null : count;
    }

    public override string ToString() =>
        Count switch
        {
            null => "auto",
            int.MaxValue => "all",
            _ => $"{Count}",
        };
}
