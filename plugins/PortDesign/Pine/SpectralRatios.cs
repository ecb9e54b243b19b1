using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Divides the target's Fourier spectra by a reference's, for one earthquake at a time.</summary>
/// <param name="screen">Gives the spectra, without what is lost in noise.</param>
/// <param name="path">Equation 8, for sources that are near.</param>
/// <param name="context">Takes the warnings.</param>
internal sealed class SpectralRatios(NoiseScreen screen, Attenuation? path, RunContext context)
{
    /// <summary>Section 3.2(2): from a source so many times their spacing away, two stations share one path.</summary>
    private const double FarSpacings = 10;

    /// <summary>Section 3.2(3) warns of azimuths that "differ greatly". The mark is ours.</summary>
    private const double SameRadiationDegrees = 30;

    private const double LeastMagnitude = 4.5;

    public RecordPair Compare(Recording target, Recording reference)
    {
        var quake = target.Event ?? reference.Event;
        target = target with { Event = quake };
        reference = reference with { Event = quake };

        bool isNear = SourceIsNear(target, reference);
        if (isNear)
        {
            RequirePath(target, reference);
            CheckRadiation(target, reference);
        }

        CheckMagnitude(target);

        var pair = new RecordPair(target, reference, isNear);
        foreach (var atTarget in target.Horizontals)
        {
            if (reference.Find(atTarget.Component) is not { } atReference)
                continue;

            double[] ratio = ObservedRatio(atTarget, atReference, pair);
            if (isNear)
                CorrectForPaths(ratio, target.DistanceKm, reference.DistanceKm);
            pair.Ratios.Add(ratio);
        }

        CheckComponents(pair.Ratios.Count, target, reference);
        return pair;
    }

    /// <summary>|O_T| / |O_R| of equation 5. What the screen did is noted in the pair.</summary>
    private double[] ObservedRatio(Waveform atTarget, Waveform atReference, RecordPair pair)
    {
        double unitFactor = UnitFactor(atTarget, atReference);
        var target = screen.Of(atTarget);
        var reference = screen.Of(atReference);
        if (target.IsInDoubt)
            pair.Unscreened.Add(pair.Target);
        if (reference.IsInDoubt)
            pair.Unscreened.Add(pair.Reference);

        var ratio = new double[screen.Frequencies.Length];
        for (int i = 0; i < ratio.Length; i++)
        {
            ratio[i] = unitFactor * target.AboveNoise[i] / reference.AboveNoise[i];
            if (double.IsNaN(ratio[i]) && double.IsFinite(target.All[i] / reference.All[i]))
                pair.NoisyFrequencies.Add(screen.Frequencies[i]);
        }

        return ratio;
    }

    /// <summary>Multiplies by |P_R| / |P_T| of equation 10.</summary>
    private void CorrectForPaths(double[] ratio, double targetKm, double referenceKm)
    {
        for (int i = 0; i < ratio.Length; i++)
        {
            double f = screen.Frequencies[i];
            ratio[i] *= path!.At(f, referenceKm) / path.At(f, targetKm);
        }
    }

    private bool SourceIsNear(Recording target, Recording reference)
    {
        bool distancesAreKnown = !double.IsNaN(target.DistanceKm) && !double.IsNaN(reference.DistanceKm);
        if (distancesAreKnown)
        {
            double spacingKm = Sphere.Between(target.Position!.Value, reference.Position!.Value).Km;
            return target.DistanceKm < FarSpacings * spacingKm;
        }

        // Two sensors of one station share their path, wherever the source is.
        if (target.Components[0].Station != reference.Components[0].Station)
        {
            context.Warn(
                "Where a source or a station has no place, the source is taken to be far from both stations. "
                    + "To have that checked, give events and sites."
            );
        }

        return false;
    }

    private double UnitFactor(Waveform atTarget, Waveform atReference)
    {
        double? factor = atTarget.Unit == atReference.Unit ? 1 : Units.Factor(atTarget.Unit, atReference.Unit);
        if (factor is null)
        {
            throw new BadInputException(
                $"{atTarget.Source} is in {UnitOf(atTarget)}, and {atReference.Source} in {UnitOf(atReference)}. "
                    + "Give --record-unit for records that state none. Where they need different units or gains, "
                    + "give responses, or sites with the columns gain and unit."
            );
        }

        if (atTarget.Unit is null or "counts" && atTarget.Station != atReference.Station)
        {
            context.Warn(
                "The records state no unit, and are taken to have the same one. "
                    + "Counts from different instruments are not comparable."
            );
        }

        return factor.Value;
    }

    private static string UnitOf(Waveform wave) => wave.Unit ?? "no stated unit";

    private void RequirePath(Recording target, Recording reference) =>
        BadInputException.ThrowIf(
            path is null,
            "q0",
            $"The source of {target.EventId} is {target.DistanceKm:0} km from {target.Site}, "
                + $"under ten times the distance to {reference.Site}, so the paths differ. "
                + "Give the region's Q with q0 and q-exponent, or leave out that earthquake."
        );

    private void CheckRadiation(Recording target, Recording reference)
    {
        var epicentre = target.Event!.Epicentre!.Value;
        double toTarget = Sphere.Between(epicentre, target.Position!.Value).Azimuth;
        double toReference = Sphere.Between(epicentre, reference.Position!.Value).Azimuth;
        double degreesApart = Math.Abs(Math.IEEERemainder(toTarget - toReference, 360));
        if (degreesApart > SameRadiationDegrees)
        {
            context.Warn(
                $"From the source of {target.EventId}, {target.Site} and {reference.Site} "
                    + $"lie over {SameRadiationDegrees} degrees apart, so it may have radiated differently to each."
            );
        }
    }

    private void CheckMagnitude(Recording target)
    {
        double? magnitude = target.Event?.Magnitude;
        if (magnitude < LeastMagnitude)
        {
            context.Warn(
                $"{target.EventId} has a magnitude of {magnitude}. "
                    + $"Under {LeastMagnitude}, records are often mere noise at 0.2 to 2 Hz: check theirs."
            );
        }
    }

    private void CheckComponents(int inCommon, Recording target, Recording reference)
    {
        if (inCommon < 2)
        {
            string components = Words.Count(inCommon, "horizontal component");
            context.Warn($"{target.Label} and {reference.Site} have {components} in common, and not two.");
        }
    }
}
