namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Gives each value its place in a spectrum: by the options, by what it carries, or by its name.</summary>
internal sealed class SpectralLabels(SpectralOptions options, RunContext context)
{
    /// <summary>A frequency may differ from a name's by this share, as 3.3 Hz does from 0.3 s.</summary>
    private const double Rounding = 0.05;

    /// <summary>A band that has no period is left as it is.</summary>
    public IReadOnlyList<Band> Label(IReadOnlyList<Band> bands)
    {
        options.Check(bands.Count);
        var names = SpectralName.ReadAll([.. bands.Select(band => band.Name)]);
        bool isByPeriod = options.Periods.Count > 0 || names.Any(name => name is { IsPeriod: true });

        Band[] labelled = [.. bands.Select((band, i) => Label(band, Place(band, names[i], i), isByPeriod))];
        if (labelled.All(band => band.Ordinate is null))
        {
            foreach (string option in (string[])["curve", "span"])
                context.PassOver(option, "No value has a period or a frequency. Give periods or frequencies.");
        }
        return labelled;
    }

    /// <summary>A sentence on what the curve was taken to be.</summary>
    public static string Describe(BandCurve curve)
    {
        var ordinates = curve.Bands.Select(band => band.Ordinate!).ToList();
        string range =
            curve.Kind == CurveKind.Response
                ? $"{Numeral.Format(ordinates[^1].Period)} to {Numeral.Format(ordinates[0].Period)} s"
                : $"{Numeral.Format(ordinates[0].Frequency)} to {Numeral.Format(ordinates[^1].Frequency)} Hz";
        string kind = curve.Kind switch
        {
            CurveKind.Response => "a response spectrum or its amplification",
            CurveKind.Hv => "an H/V ratio",
            CurveKind.Fourier => "a Fourier spectrum",
            _ => "a Fourier amplification",
        };
        return $"{curve.Listed} are taken as {kind}, from {range} (--curve).";
    }

    private static bool IsOfMotion(Band band) =>
        ((string[])["m/s", "m/s2"]).Any(unit => Units.Factor(band.Quantity.Unit, unit) is not null);

    private Ordinate? Place(Band band, SpectralName? name, int index)
    {
        var stated = band.Ordinate ?? (name is null ? null : new Ordinate(name.Frequency) { Curve = name.Stem });
        if (options.GivenFrequencies.Count == 0)
            return stated;

        var given = new Ordinate(options.GivenFrequencies[index]) { Scale = stated?.Scale ?? OrdinateScale.Unstated };
        if (stated is not null && Math.Abs(given.Frequency / stated.Frequency - 1) > Rounding)
        {
            context.Warn(
                $"{band.Name} states a period of {Numeral.Format(stated.Period)} s, but is taken to be at "
                    + $"{Numeral.Format(given.Period)} s, as given. Check the order of the periods or frequencies."
            );
        }
        return given;
    }

    private Band Label(Band band, Ordinate? place, bool isByPeriod)
    {
        if (place is null)
            return band;

        var ordinate = place with
        {
            Kind = KindOf(band, isByPeriod),
            Scale = place.Scale == OrdinateScale.Unstated ? Ordinate.ScaleOf(band) : place.Scale,
        };
        return band with { Ordinate = ordinate, Span = options.Span ?? band.Span };
    }

    private CurveKind KindOf(Band band, bool isByPeriod)
    {
        bool saysResponse = SpectralName.SaysResponse(band.Name) || SpectralName.SaysResponse(band.Quantity.Measure);
        BadInputException.ThrowIf(
            saysResponse && options.GivenCurve is CurveChoice.Fourier or CurveChoice.Hv,
            options.Curve is null ? "span" : "curve",
            $"{band.Name} is named as a response spectrum, which cannot stand for a Fourier one. "
                + "Leave out curve and span, or rename it if it is none."
        );
        if (options.GivenCurve is null && band.Ordinate is { } carried)
            return carried.Kind;

        return (options.GivenCurve ?? Likely(band, saysResponse, isByPeriod)) switch
        {
            CurveChoice.Response => CurveKind.Response,
            CurveChoice.Hv => CurveKind.Hv,
            _ => IsOfMotion(band) ? CurveKind.Fourier : CurveKind.Unstated,
        };
    }

    /// <summary>Response spectra go by period, and Fourier ones by frequency.</summary>
    private static CurveChoice Likely(Band band, bool saysResponse, bool isByPeriod)
    {
        if (SpectralName.SaysHv(band.Name))
            return CurveChoice.Hv;

        bool isFourier = band.Span != SpectrumSpan.Unstated;
        return saysResponse || (isByPeriod && !isFourier) ? CurveChoice.Response : CurveChoice.Fourier;
    }
}
