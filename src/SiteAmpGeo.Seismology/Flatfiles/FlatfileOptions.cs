namespace SiteAmpGeo.Seismology;

/// <summary>The options that say how a flatfile is written, for an <see cref="OptionGroupAttribute"/>.</summary>
public sealed record FlatfileOptions
{
    [Option(
        "The flatfile's own names for columns, as in mw=mag,pga=PGA1. "
            + "Without epicentres, repi_km names the epicentral distance.",
        Label = "Names of columns",
        Advanced = true
    )]
    public IReadOnlyList<string> Columns { get; init; } = [];

    [Option(
        "The unit of pga and sa where the header states none: cm/s2, m/s2, g or %g.",
        Label = "Acceleration unit",
        Advanced = true
    )]
    public string? AccelerationUnit { get; init; }

    [Option("The unit of pgv where the header states none: cm/s or m/s.", Label = "Velocity unit", Advanced = true)]
    public string? VelocityUnit { get; init; }

    [Option("The measures are written as their log10.", Label = "Logarithms", Advanced = true)]
    public bool Logarithms { get; init; }

    /// <summary>Refuses a unit of the wrong kind, and a renaming of a column that the method does not read.</summary>
    public void Check(FlatfileNames names)
    {
        BadInputException.ThrowIf(
            AccelerationUnit is not null && Units.Factor(AccelerationUnit, "cm/s2") is null,
            "acceleration-unit",
            $"'{AccelerationUnit}' is no unit of acceleration. Write cm/s2, m/s2, g or %g."
        );
        BadInputException.ThrowIf(
            VelocityUnit is not null && Units.Factor(VelocityUnit, "cm/s") is null,
            "velocity-unit",
            $"'{VelocityUnit}' is no unit of velocity. Write cm/s or m/s."
        );
        names.ParseRenamings(Columns);
    }
}
