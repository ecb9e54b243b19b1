using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The ground above engineering bedrock at one site, and its transfer function: the surface over the bedrock's outcrop.</summary>
internal sealed class ShallowGround
{
    public const string BaseHelp =
        "Engineering bedrock is the first layer with at least this Vs. By default it is the profile's last layer.";
    private readonly SoilColumn column;
    private readonly Level bedrock;

    /// <param name="profiles">With this site, or with one site alone if <paramref name="anyName"/>.</param>
    /// <param name="site">The site's name.</param>
    /// <param name="anyName">A lone profile is meant for this site, whatever it is called.</param>
    /// <param name="baseVs">See <see cref="BaseHelp"/>.</param>
    /// <param name="context">Takes the warnings.</param>
    public ShallowGround(Profiles profiles, string site, bool anyName, double? baseVs, RunContext context)
    {
        var log =
            anyName && profiles.Sites is [var only]
                ? only
                : profiles.ByName().GetValueOrDefault(Words.Key(site))
                    ?? throw new BadInputException(
                        $"{profiles.Source} has no log of {site}{(profiles.IsModel ? ": it is a ground model" : $", only of {Words.Some([.. profiles.Sites.Select(one => one.Site)])}")}. Add that site's log."
                    );
        var profile = GroundRules.Complete(log).Profile;
        var (depth, vs) = baseVs is not { } least
            ? (profile.Depth, profile.Layers[^1].Vs)
            : GroundRules.FirstStiff(profile, least)
                ?? throw new BadInputException(
                    $"{profiles.Source}: {log.Site} has no layer with Vs of {least} m/s or more. Lower base-vs, or give a deeper log."
                )
                {
                    Option = "base-vs",
                };
        BadInputException.ThrowIf(
            baseVs is null && vs >= GroundRules.SeismicBedrockVs,
            "base-vs",
            $"{profiles.Source}: {log.Site} goes down to seismic bedrock. Say where engineering bedrock is with base-vs, such as 300."
        );
        if (vs < GroundRules.EngineeringBedrockVs)
        {
            context.Warn(
                $"{profiles.Source}: {log.Site} ends at Vs {vs} m/s, under the {GroundRules.EngineeringBedrockVs} of engineering bedrock, but is taken to reach it."
            );
        }

        if (profile.Layers.Any(layer => layer.Density is null))
            context.Warn($"{profiles.Source}: a missing density is taken as {GroundRules.DensityRule}.");
        (column, bedrock, Description) = (
            new SoilColumn(profile),
            new Level(depth, Motion.Outcrop),
            $"{log.Site}: engineering bedrock has Vs {vs} m/s, at {Numeral.Format(depth)} m."
        );
    }

    public string Description { get; }

    public Complex Transfer(double frequency) => column.Transfer(frequency, new Level(0, Motion.Within), bedrock);

    /// <summary>From seismic bedrock to the surface, or else to engineering bedrock, whichever the spectrum is not.</summary>
    public Spectrum Convert(Spectrum spectrum, RunContext context)
    {
        bool down = spectrum.Span == SpectrumSpan.SeismicBedrockToSurface;
        var sampled = spectrum.Map((f, _) => Transfer(f).Magnitude);
        if (SpectrumShape.ValidBand.Steps().Any(f => Math.Abs(sampled.At(f) / Transfer(f).Magnitude - 1) > 0.1))
        {
            context.Warn(
                $"The spectrum of {spectrum.Site} has too few frequencies to follow the peaks of its ground's transfer function. Between them, the result is off by over 10%."
            );
        }

        return spectrum.Map(
            (f, amplitude) => down ? amplitude / sampled.At(f) : amplitude * sampled.At(f),
            keepDeviations: true
        ) with
        {
            Span = down ? SpectrumSpan.SeismicBedrockToEngineeringBedrock : SpectrumSpan.SeismicBedrockToSurface,
        };
    }
}
