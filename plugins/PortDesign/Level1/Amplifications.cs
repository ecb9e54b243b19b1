using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The old and the new amplification of a Level-1 motion, from seismic bedrock.</summary>
internal sealed class Amplifications
{
    /// <summary>The spectra should share 0.2 to 5 Hz. One whose first frequency is just over 0.2 Hz will do.</summary>
    private static readonly FrequencyBand NeededBand = new(0.21, 5);

    /// <summary>To engineering bedrock.</summary>
    public required Spectrum Old { get; init; }

    /// <summary>To engineering bedrock.</summary>
    public required Spectrum New { get; init; }

    /// <summary>The new one as it was given, if that was to the surface.</summary>
    public Spectrum? NewToSurface { get; private init; }

    /// <summary>What it was then taken down through.</summary>
    public ShallowGround? Ground { get; private init; }

    /// <summary>How messages name the two files.</summary>
    public required string Sources { get; init; }

    public static Amplifications From(Level1Options options, RunContext context)
    {
        string sources = $"{options.OldSpectrum.Source} and {options.NewSpectrum.Source}";
        var old = OldOf(options, context);

        if (options.Ground.Profiles is not { } profiles)
        {
            RefuseNewToSurface(options);
            var toBedrock = NewSpanning(SpectrumSpan.SeismicBedrockToEngineeringBedrock, options, context);
            return new Amplifications
            {
                Old = old,
                New = toBedrock,
                Sources = sources,
            };
        }

        // Equation 26. T is taken at the new spectrum's own frequencies, so that this undoes convert-spectrum exactly.
        RefuseNewToBedrock(options, profiles);
        var toSurface = NewSpanning(SpectrumSpan.SeismicBedrockToSurface, options, context);
        string site = options.Site ?? toSurface.Site;
        bool anyName = profiles.ServeAnyName(toSurface.IsLabelled || Words.Key(site) != Words.Key(toSurface.Site));
        var ground = new ShallowGround(profiles, site, anyName, options.Ground.BaseVs, context);
        return new Amplifications
        {
            Old = old,
            New = ground.Convert(toSurface, context),
            NewToSurface = toSurface,
            Ground = ground,
            Sources = sources,
        };
    }

    /// <summary>Equations 23 and 24 as one factor: the new over the old, at the frequencies of both.</summary>
    public Spectrum Correction(RunContext context)
    {
        var shared = SharedBand(context);
        WarnOfGaps(New, context);
        double[] frequencies = [.. Old.Frequencies.Union(New.Frequencies).Where(shared.Contains).Order()];
        var factors = frequencies.Select(f => New.At(f) / Old.At(f));
        return new Spectrum(New.Site, frequencies, factors) { Span = SpectrumSpan.Other };
    }

    /// <summary>Soil is never divided out of a spectrum that stops under it.</summary>
    private static void RefuseNewToBedrock(Level1Options options, Profiles profiles) =>
        BadInputException.ThrowIf(
            options.NewSpectrum.Sites.Any(site => site.Span == SpectrumSpan.SeismicBedrockToEngineeringBedrock),
            "new-spectrum",
            $"{options.NewSpectrum.Source} stops at engineering bedrock, "
                + $"so the soil of {profiles.Source} cannot be divided out of it. "
                + "If site-spectrum made it from a deep model alone, make it again with the log as profiles "
                + "and the model as deep-model: that can give much more. To use it as it is, leave out profiles."
        );

    /// <summary>Pine leaves out frequencies that are lost in noise.</summary>
    private static void WarnOfGaps(Spectrum spectrum, RunContext context)
    {
        var gaps = Gaps.In(spectrum).FindAll(gap => gap.High > NeededBand.Low && gap.Low < NeededBand.High);
        if (gaps.Count > 0)
        {
            context.Warn(
                $"The new spectrum of {spectrum.Site} has no values within {Gaps.Describe(gaps)}. "
                    + "It is interpolated there, and a peak would be missed. Give one that covers those frequencies."
            );
        }
    }

    private static Spectrum NewSpanning(SpectrumSpan span, Level1Options options, RunContext context) =>
        options.NewSpectrum.Spanning(span, "new-spectrum", context).One(options.Site, "site");

    /// <summary>The motion was often made for another site, so a lone spectrum need not have the new name.</summary>
    private static Spectrum OldOf(Level1Options options, RunContext context)
    {
        var spectra = options.OldSpectrum.Spanning(
            SpectrumSpan.SeismicBedrockToEngineeringBedrock,
            "old-spectrum",
            context
        );
        string? site = spectra.Sites.Length > 1 ? options.OldSite ?? options.Site : options.OldSite;
        return spectra.One(site, "old-site");
    }

    private static void RefuseNewToSurface(Level1Options options) =>
        BadInputException.ThrowIf(
            options.NewSpectrum.Sites.Any(site => site.Span == SpectrumSpan.SeismicBedrockToSurface),
            "new-spectrum",
            $"{options.NewSpectrum.Source} is amplification to the surface, "
                + $"and {options.OldSpectrum.Source} to engineering bedrock. "
                + "Give profiles, so that the new one can be taken down."
        );

    private FrequencyBand SharedBand(RunContext context)
    {
        double low = Math.Max(Old.Frequencies[0], New.Frequencies[0]);
        double high = Math.Min(Old.Frequencies[^1], New.Frequencies[^1]);
        BadInputException.ThrowIf(
            low >= high,
            "new-spectrum",
            $"{Sources} have no band of frequencies in common. Check that both are in Hz."
        );
        if (low > NeededBand.Low || high < NeededBand.High)
        {
            context.Warn(
                $"The two spectra share only {Numeral.Format(low)} to {Numeral.Format(high)} Hz. "
                    + "Outside that, the correction is held at its value at the edge, which is a guess. "
                    + "Give spectra that cover 0.2 to 5 Hz."
            );
        }

        return new FrequencyBand(low, high);
    }
}
