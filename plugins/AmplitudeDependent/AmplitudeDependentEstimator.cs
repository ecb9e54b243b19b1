using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplitude-dependent",
    "Shaking at the surface, from reference motion and a soil index, with the soil's nonlinearity.",
    Source = "Fujikawa and Sugito (2011), equations 4 and 5; Fujimoto and Midorikawa (2005, 2006)."
)]
[Output("motion", ValueKind.Surface, "The motion at the surface, in cm/s2 or cm/s.")]
[Output("factor", ValueKind.Surface, "The amplification over the reference ground.")]
[Output("intensity", ValueKind.Surface, "From PGV: JMA instrumental intensity.")]
[Output("*_sd", ValueKind.Surface, "The deviation of each: in log10, or in units of intensity.")]
[Output(
    "range",
    ValueKind.Surface,
    "1 inside the fit's range; 2, 3 or 4 where the soil, the motion or both were held at its edge."
)]
[Output("linear_factor", ValueKind.Surface, "For PGV and AVS30: Fujimoto and Midorikawa's factor, for comparison.")]
internal sealed class AmplitudeDependentEstimator : IEstimator<AmplitudeDependentOptions>
{
    private static readonly Category[] Ranges =
    [
        new("inside the fit's range", "#f0f0f0"),
        new("soil outside", "#56b4e9"),
        new("motion outside", "#e69f00"),
        new("both outside", "#d55e00"),
    ];

    public Result Run(AmplitudeDependentOptions options, RunContext context)
    {
        var stated = options.Motion.Band.Quantity;
        stated.Require(
            new Quantity
            {
                Measure = options.Measure?.ToString(),
                ReferenceGround = options.ReferenceVs is { } vs ? $"vs{vs}" : null,
            },
            "The motion"
        );
        stated = stated with
        {
            Measure = stated.Measure ?? options.Measure?.ToString(),
            ReferenceGround = stated.ReferenceGround
                ?? (options.ReferenceVs is null ? null : $"vs{options.ReferenceVs}"),
        };
        var model = ModelOf(options, stated);
        var (measure, ground) = (model.Measure, model.ReferenceGround);
        double toUnit = Units.Factor(stated.Unit, measure.Unit) ?? 1;
        (Units.Factor(stated.Unit, measure.Unit) is null ? stated : stated with { Unit = null }).Require(
            measure.Quantity with
            {
                ReferenceGround = ground,
            },
            $"The model is for {measure} on {ground} ground. The motion"
        );
        options.Soil.Band.Quantity.Require(
            model.Soil == SoilIndex.Sn ? SoilIndices.SnQuantity with { Unit = "ratio" } : SoilIndices.Avs30Quantity,
            $"The model is for {model.Soil.ToString().ToLowerInvariant()}. The soil"
        );
        if (stated.Measure is null || stated.ReferenceGround is null)
        {
            context.Warn(
                $"The motion does not say what it is, and is taken as {measure} in {stated.Unit ?? measure.Unit} on {ground} ground. To confirm that, give measure and reference-vs."
            );
        }

        if (options.Preset == Preset.NgasubJapan)
        {
            context.Warn(
                "The preset is our fit to few events, and not the paper's. On events left out, it does no better than a factor that ignores amplitude. For design, fit records of your region."
            );
        }

        bool hasDeviation = !double.IsNaN(model.Sigma),
            hasRange = !double.IsNaN(model.SoilRange.Least + model.MotionRange.Least),
            isPgv = measure == Measure.Pgv;
        var linear =
            isPgv
            && model.Soil == SoilIndex.Avs30
            && ground is "vs400" or "vs600"
            && options.Preset != Preset.FujimotoMidorikawa
                ? AmplitudeModel.Linear(ground)
                : null;
        var ratio = measure.Quantity with { Unit = "ratio", ReferenceGround = ground };
        List<(Band Band, Func<Cell, double> Value)> bands = [];
        void Add(Band band, Func<Cell, double> value, Func<Cell, double>? deviation = null) =>
            bands.AddRange(
                hasDeviation && deviation is not null ? band.WithDeviation().Zip([value, deviation]) : [(band, value)]
            );

        Add(
            new Band("motion")
            {
                Title = $"{measure.Title} at the surface",
                Scale = Scale.Log10,
                Quantity = measure.Quantity with { ReferenceGround = "surface" },
            },
            cell => cell.Motion,
            cell => cell.Amplified.MotionDeviation
        );
        Add(
            new Band("factor")
            {
                Title = $"{measure.Title} amplification",
                Scale = Scale.Log10,
                Quantity = ratio,
            },
            cell => cell.Amplified.Factor,
            cell => cell.Amplified.FactorDeviation
        );
        if (isPgv)
        {
            Add(
                new Band("intensity") { Title = "JMA intensity", Quantity = JmaScale.Quantity },
                cell => cell.Jma.Intensity,
                cell => cell.Jma.Slope * cell.Amplified.MotionDeviation
            );
        }

        if (hasRange)
        {
            Add(
                new Band("range")
                {
                    Title = "Range of the fit",
                    Role = BandRole.Class,
                    Categories = Ranges,
                },
                cell => cell.Amplified.Range
            );
        }

        if (linear is not null)
        {
            Add(
                new Band("linear_factor")
                {
                    Title = "PGV amplification, linear",
                    Scale = Scale.Log10,
                    Quantity = ratio,
                },
                cell => Math.Pow(10, linear.Coefficients.LogFactor(Math.Log10(cell.Soil), 0))
            );
        }

        var result = new Result
        {
            Summary =
            {
                ["measure"] = $"{measure}",
                ["reference_ground"] = ground,
                ["basis"] = model.Basis,
            },
        };
        foreach (var (name, value) in Coefficients.Names.Zip(model.Coefficients.All))
            result.Summary[name] = value;
        result.Notes.Add(
            $"{measure.Title} over {ground} ground, by {model.Basis}"
                + (hasRange ? $": {RangeOf(model)}." : ". Its range is unknown, so nothing is flagged.")
        );
        result.Surfaces.Add(new Surface(bands.Select(entry => entry.Band), at =>
            {
                var cells = Cells(options, model, toUnit, at, context);
                return
                [
                    .. bands.Select(entry =>
                        Array.ConvertAll(cells, cell => cell.Amplified.Range == 0 ? double.NaN : entry.Value(cell))
                    ),
                ];
            }));
        return result;
    }

    private static string RangeOf(AmplitudeModel model) =>
        $"{(model.Soil == SoilIndex.Sn ? "Sn" : "AVS30")} {Numeral.Format(model.SoilRange.Least)} to {Numeral.Format(model.SoilRange.Most)}, "
        + $"and {Numeral.Format(model.MotionRange.Least)} to {Numeral.Format(model.MotionRange.Most)} {model.Measure.Unit}";

    private static AmplitudeModel ModelOf(AmplitudeDependentOptions options, Quantity motion)
    {
        if (options.Fit is { } fit)
            return AmplitudeModel.Read(fit);
        if (options.Preset == Preset.FujimotoMidorikawa)
            return AmplitudeModel.Linear(motion.ReferenceGround) with { Sigma = options.Sigma ?? double.NaN };
        BadInputException.ThrowIf(
            !Measure.TryParse(motion.Measure, null, out var measure),
            "measure",
            motion.Measure is null
                ? "The motion does not say what it is. Give measure: pga, pgv or the like of sa_0.3."
                : $"The motion is {motion.Measure}, but pga, pgv or a response spectrum is needed."
        );
        return options.Coefficients is [var a1, var b1, var a2, var b2]
            ? new AmplitudeModel(measure, options.SoilIndex, new Coefficients(a1, b1, a2, b2))
            {
                Sigma = options.Sigma ?? double.NaN,
            }
            : NgasubJapan.For(measure);
    }

    /// <summary>A place with no result has the range 0.</summary>
    private static Cell[] Cells(
        AmplitudeDependentOptions options,
        AmplitudeModel model,
        double toUnit,
        Locations at,
        RunContext context
    )
    {
        bool isSn = model.Soil == SoilIndex.Sn;
        var (soil, motion) = (options.Soil.Evaluate(at), options.Motion.Evaluate(at));
        var (soilDeviation, motionDeviation) = (
            isSn ? options.Soil.Deviation(at) : options.Soil.LogDeviation(at),
            options.Motion.LogDeviation(at)
        );
        var cells = new Cell[at.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            if (isSn ? Math.Abs(soil[i]) > 3 : soil[i] is > 0 and < 10)
            {
                throw new BadInputException(
                    $"The soil has the value {Numeral.Format(soil[i])}, which is no {(isSn ? "Sn" : "AVS30 in m/s")}. Check that it is the index that the model is for."
                )
                {
                    Option = "soil",
                };
            }

            if (
                motion[i] > 0
                && (isSn ? !double.IsNaN(soil[i]) : soil[i] > 0)
                && model.Apply(soil[i], motion[i] * toUnit, soilDeviation?[i] ?? 0, motionDeviation?[i] ?? 0)
                    is var amplified
            )
            {
                cells[i] = new Cell(soil[i], motion[i] * toUnit * amplified.Factor, amplified);
            }
        }

        if (motion.Any(value => value <= 0) || (!isSn && soil.Any(value => value <= 0)))
            context.Warn("The motion or AVS30 is zero or negative at some places, which get no value.");
        if (cells.Any(cell => cell.Amplified.Range > 1))
        {
            context.Warn(
                $"Some places are outside the fit's range ({RangeOf(model)}). Their factor is that at its edge, and the band 'range' marks them."
            );
        }

        return cells;
    }

    private readonly record struct Cell(double Soil, double Motion, Amplified Amplified)
    {
        public (double Intensity, double Slope) Jma { get; } = JmaScale.FromPgv(Motion);
    }
}
