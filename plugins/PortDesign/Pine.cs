using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One earthquake as the target and a reference station both recorded it.</summary>
/// <param name="Target">The target's recording.</param>
/// <param name="Reference">The reference's.</param>
/// <param name="IsCorrected">The source was near, so the paths were allowed for.</param>
/// <param name="Ratios">Target over reference, for each horizontal that both have.</param>
internal sealed record Pair(Recording Target, Recording Reference, bool IsCorrected, double[][] Ratios);

/// <summary>A target's amplification from records of the same earthquakes at reference stations: section 3.2.</summary>
internal sealed class Pine
{
    /// <param name="recordings">Of all sites.</param>
    /// <param name="target">Those of the target.</param>
    /// <param name="references">Each one's name among the records, and its amplification. Without one, the result is the bare ratio.</param>
    /// <param name="smoother">Gives the frequencies of the result.</param>
    /// <param name="path">For sources that are near.</param>
    /// <param name="context">Takes the warnings.</param>
    public Pine(
        IReadOnlyList<Recording> recordings,
        List<Recording> target,
        IReadOnlyList<(string Site, Spectrum? Amplification)> references,
        SpectralSmoother smoother,
        Attenuation? path,
        RunContext context
    )
    {
        var known = references.ToDictionary(
            reference => Words.Key(reference.Site),
            reference => reference.Amplification
        );
        var together = recordings
            .Where(other => known.ContainsKey(Words.Key(other.Site)))
            .Join(target, other => other.EventId, own => own.EventId, (other, own) => (Own: own, Other: other))
            .ToList();
        Pairs =
        [
            .. context
                .Map(together, pair => Compare(pair.Own, pair.Other, smoother, path, context))
                .Where(pair => pair.Ratios.Length > 0),
        ];
        if (Pairs.Count == 0)
        {
            throw new BadInputException(
                $"No earthquake has the same horizontal component at both {target[0].Site} and {Words.Some([.. references.Select(reference => reference.Site)])}. list-records shows what the files hold."
            );
        }

        // Equations 7 and 11 for each reference, and then the geometric mean of those.
        var frequencies = smoother.Frequencies;
        double[] Mean(IEnumerable<double[]> curves)
        {
            var mean = Spans.GeometricMean("", frequencies, [.. curves]);
            return [.. frequencies.Select(frequency => mean?.At(frequency) ?? double.NaN)];
        }

        double[] Amplified(string site, double[] ratio) =>
            [.. ratio.Zip(frequencies, (value, frequency) => value * (known[Words.Key(site)]?.At(frequency) ?? 1))];
        var estimate = Spans.GeometricMean(
            target[0].Site,
            frequencies,
            [
                .. Pairs
                    .GroupBy(pair => pair.Reference.Site)
                    .Select(site => Amplified(site.Key, Mean(site.SelectMany(pair => pair.Ratios)))),
            ]
        )
            ?? throw new BadInputException(
                $"The records of {target[0].Site} and its reference share no frequency with the reference's spectrum. Check their sampling rates."
            );

        // The two components of an event are not independent, so the error is that of the events.
        ByEvent =
        [
            .. Pairs
                .GroupBy(pair => pair.Target.EventId)
                .Select(quake =>
                    (
                        quake.Key,
                        Mean(
                            quake.SelectMany(pair => pair.Ratios.Select(ratio => Amplified(pair.Reference.Site, ratio)))
                        )
                    )
                ),
        ];
        var errors = Spans
            .GeometricMean("", frequencies, [.. ByEvent.Select(quake => quake.Curve)], ofMean: true)
            ?.Deviations;
        Estimate = new Spectrum(
            estimate.Site,
            estimate.Frequencies,
            estimate.Amplitudes,
            errors?.Length == estimate.Frequencies.Length ? errors : null
        )
        {
            Span = references[0].Amplification?.Span ?? SpectrumSpan.Other,
            Position = target[0].Position,
        };
        if (ByEvent.Count < 3)
        {
            context.Warn(
                $"{Estimate.Site} shares {Words.Count(ByEvent.Count, "earthquake")} with its reference, and the standard asks for three or more."
            );
        }
    }

    public IReadOnlyList<Pair> Pairs { get; }

    public IReadOnlyList<(string Event, double[] Curve)> ByEvent { get; }

    public Spectrum Estimate { get; }

    private static Pair Compare(
        Recording target,
        Recording reference,
        SpectralSmoother smoother,
        Attenuation? path,
        RunContext context
    )
    {
        var quake = target.Event ?? reference.Event;
        double near = (target with { Event = quake }).DistanceKm,
            far = (reference with { Event = quake }).DistanceKm;
        bool corrected =
            double.IsFinite(near + far)
            && near < 10 * Sphere.Between(target.Position!.Value, reference.Position!.Value).Km;
        if (double.IsNaN(near + far) && target.Components[0].Station != reference.Components[0].Station)
        {
            context.Warn(
                "Where a source or a station has no place, the source is taken to be far from both stations. To have that checked, give events and sites."
            );
        }

        BadInputException.ThrowIf(
            corrected && path is null,
            "q0",
            $"The source of {target.EventId} is {near:0} km from {target.Site}, under ten times the distance to {reference.Site}, so the paths differ. Give the region's Q with q0 and q-exponent, or leave out that earthquake."
        );
        if (
            corrected
            && Math.Abs(
                Math.IEEERemainder(
                    Sphere.Between(quake!.Epicentre!.Value, target.Position!.Value).Azimuth
                        - Sphere.Between(quake.Epicentre.Value, reference.Position!.Value).Azimuth,
                    360
                )
            ) > 30
        )
        {
            context.Warn(
                $"From the source of {target.EventId}, {target.Site} and {reference.Site} lie over 30 degrees apart, so it may have radiated differently to each."
            );
        }

        if (quake?.Magnitude < 4.5)
        {
            context.Warn(
                $"{target.EventId} has a magnitude of {quake.Magnitude}. Under 4.5, records are often mere noise at 0.2 to 2 Hz: check theirs."
            );
        }

        var ratios = target
            .Horizontals.Select(own => (Own: own, Other: reference.Find(own.Component)))
            .Where(pair => pair.Other is not null)
            .Select(pair =>
            {
                double unit =
                    pair.Own.Unit == pair.Other!.Unit
                        ? 1
                        : Units.Factor(pair.Own.Unit, pair.Other.Unit)
                            ?? throw new BadInputException(
                                $"{pair.Own.Source} is in {pair.Own.Unit ?? "no stated unit"}, and {pair.Other.Source} in {pair.Other.Unit ?? "no stated unit"}. Give records of one kind, and --record-unit for those that state none."
                            );
                if (pair.Own.Unit is null && pair.Own.Station != pair.Other.Station)
                {
                    context.Warn(
                        "The records state no unit, and are taken to have the same one. Counts from different instruments are not comparable."
                    );
                }

                return smoother
                    .Of(pair.Own)
                    .Zip(smoother.Of(pair.Other), smoother.Frequencies)
                    .Select(p =>
                        unit * p.First / p.Second * (corrected ? path!.At(p.Third, far) / path.At(p.Third, near) : 1)
                    )
                    .ToArray();
            })
            .ToArray();
        if (ratios.Length < 2)
        {
            context.Warn(
                $"{target.Label} and {reference.Site} have {Words.Count(ratios.Length, "horizontal component")} in common, and not two."
            );
        }

        return new Pair(target with { Event = quake }, reference with { Event = quake }, corrected, ratios);
    }
}
