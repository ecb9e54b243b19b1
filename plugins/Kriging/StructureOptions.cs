using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>How much more than one structure the variogram may have.</summary>
internal sealed record StructureOptions
{
    [Option(
        "The richer forms that auto may add where the stations support them. By default it tries all.",
        Label = "Variogram forms",
        Advanced = true
    )]
    public IReadOnlyList<FormOption> VariogramForms { get; init; } = [];

    [Option(
        "The partial sill of a second structure, added to a given variogram.",
        Positive = true,
        Label = "Second partial sill",
        Advanced = true
    )]
    public double? SecondPartialSill { get; init; }

    [Option("The range parameter of the second structure.", Positive = true, Label = "Second range", Advanced = true)]
    public Length? SecondRange { get; init; }

    [Option(
        "The shape of the second structure.",
        OnlyWith = nameof(SecondRange),
        Label = "Second variogram",
        Advanced = true
    )]
    public SecondShape SecondVariogram { get; init; }

    [Option(
        "Where each estimate uses only near stations: whether the drift is fitted to those (local, as in gstat) "
            + "or once to all (global). auto is local with a number of neighbors, but not for a curve.",
        Label = "Drift fit",
        Advanced = true
    )]
    public DriftFit DriftFit { get; init; }

    public NestedStructure? Second =>
        this is { SecondPartialSill: { } partialSill, SecondRange: { } range }
            ? new NestedStructure(Enum.Parse<VariogramShape>($"{SecondVariogram}"), partialSill, range.Metres)
            : null;

    public bool Allows(VariogramForm form) =>
        VariogramForms.Count == 0 || VariogramForms.Contains(Enum.Parse<FormOption>($"{form}"));

    /// <summary>A given neighbourhood means what it means in gstat. A curve needs all stations.</summary>
    public bool SharesDrift(KrigingOptions kriging, Variogram variogram)
    {
        bool isGstats = kriging.Neighbors.Count is not null && variogram.DriftCurve is null;
        return DriftFit == DriftFit.Auto ? !isGstats : DriftFit == DriftFit.Global;
    }

    public void PassOverIdle(KrigingOptions kriging, KrigingModel model, RunContext context)
    {
        if (kriging.Drift.Count == 0)
            context.PassOver("drift-fit", "There is no drift.");
        else if (model.Neighborhood.Kind == NeighborhoodKind.All && DriftFit == DriftFit.Local)
            context.PassOver("drift-fit", "Each estimate uses all stations. Give neighbors for a local drift.");

        if (kriging.Variogram != VariogramChoice.Auto)
        {
            context.PassOver("variogram-forms", "The variogram's shape is given, so no form is added.");
        }
        else if (model.Selection.Trials.Count < VariogramForms.Distinct().Count(form => form != FormOption.None))
        {
            context.PassOver(
                "variogram-forms",
                $"Not every form could be tried for {model.Name}. They need {FormChoice.FewestStations} stations; "
                    + $"those of the drift need 1 to {FormChoice.MostDrifts} drifts, and the others spatial structure. "
                    + "A given anisotropy is held."
            );
        }
    }

    /// <param name="kriging">The options that these are part of.</param>
    public void Check(KrigingOptions kriging)
    {
        BadInputException.ThrowIf(
            VariogramForms.Contains(FormOption.None) && VariogramForms.Any(form => form != FormOption.None),
            "variogram-forms",
            "variogram-forms has none beside a form. Give none alone, or only the forms to try."
        );
        BadInputException.ThrowIf(
            SecondPartialSill.HasValue != SecondRange.HasValue,
            SecondRange is null ? "second-partial-sill" : "second-range",
            "A second structure needs both second-partial-sill and second-range."
        );
        BadInputException.ThrowIf(
            Second is not null && kriging is not { PartialSill: > 0, Range: not null },
            "second-range",
            "A second structure is added to a given first one. Give variogram, range and a positive partial-sill too, "
                + "or leave out the second structure and let auto look for one."
        );
    }
}

/// <summary>The members of <see cref="VariogramForm"/>, and none.</summary>
internal enum FormOption
{
    None,
    Anisotropy,
    Nested,
    DriftDecay,
    DriftCurve,
}

/// <summary>The members of <see cref="VariogramShape"/> that need no smoothness.</summary>
internal enum SecondShape
{
    Exponential,
    Spherical,
    Gaussian,
}

internal enum DriftFit
{
    Auto,
    Local,
    Global,
}
