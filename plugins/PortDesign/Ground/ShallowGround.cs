using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The ground above engineering bedrock at one site, and its transfer function.</summary>
internal sealed class ShallowGround
{
    public const string BaseHelp =
        "Engineering bedrock is the first layer with at least this Vs. "
        + "By default it is the first of 300 m/s or more, unless that is a thin crust or lens over softer soil.";

    /// <summary>The share by which T(f), interpolated between a spectrum's frequencies, may be off.</summary>
    private const double SamplingTolerance = 0.1;

    private readonly SoilColumn column;
    private readonly Level bedrock;

    /// <param name="profiles">With this site, or with one site alone if <paramref name="anyName"/>.</param>
    /// <param name="site">The site's name.</param>
    /// <param name="anyName">A lone profile is meant for this site, whatever it is called.</param>
    /// <param name="baseVs">See <see cref="BaseHelp"/>.</param>
    /// <param name="context">Takes the warnings.</param>
    public ShallowGround(Profiles profiles, string site, bool anyName, double? baseVs, RunContext context)
    {
        var log = LogOf(profiles, site, anyName);
        var profile = GroundRules.Complete(log).Profile;
        string logName = $"{profiles.Source}: {log.Site}";

        var (depth, vs) = EngineeringBedrock.Of(profile, baseVs, logName, context);
        if (profile.Layers.Any(layer => layer.Density is null))
            context.Warn($"{profiles.Source}: a missing density is taken as {GroundRules.DensityRule}.");

        column = new SoilColumn(profile);
        bedrock = new Level(depth, Motion.Outcrop);
        Description = $"{log.Site}: engineering bedrock has Vs {vs} m/s, at {Numeral.Format(depth)} m.";
    }

    public string Description { get; }

    /// <summary>T(f) of equations 26 and 27: the motion at the surface over that at the bedrock's outcrop.</summary>
    public Complex Transfer(double frequency) => column.Transfer(frequency, new Level(0, Motion.Within), bedrock);

    /// <summary>A spectrum that reaches the surface is taken down to engineering bedrock; any other, up.</summary>
    public Spectrum Convert(Spectrum spectrum, RunContext context)
    {
        var transfer = TransferOnFrequenciesOf(spectrum, context);
        if (spectrum.Span == SpectrumSpan.SeismicBedrockToSurface)
        {
            var down = spectrum.Map((f, amplitude) => amplitude / transfer.At(f), keepDeviations: true);
            return down with { Span = SpectrumSpan.SeismicBedrockToEngineeringBedrock };
        }

        var up = spectrum.Map((f, amplitude) => amplitude * transfer.At(f), keepDeviations: true);
        return up with { Span = SpectrumSpan.SeismicBedrockToSurface };
    }

    private static Profile LogOf(Profiles profiles, string site, bool anyName)
    {
        if (anyName && profiles.Sites is [var only])
            return only;
        if (profiles.ByName().TryGetValue(Words.Key(site), out var log))
            return log;

        string others = Words.Some([.. profiles.Sites.Select(other => other.Site)]);
        string instead = profiles.IsModel ? ": it is a ground model" : $", only of {others}";
        throw new BadInputException(
            $"{profiles.Source} has no log of {site}{instead}. "
                + "Add that site's log, or give it that name in the column site."
        );
    }

    private Spectrum TransferOnFrequenciesOf(Spectrum spectrum, RunContext context)
    {
        var sampled = spectrum.Map((f, _) => Transfer(f).Magnitude);

        var errors = SpectrumShape.ValidBand.Steps().Select(f => Math.Abs(sampled.At(f) / Transfer(f).Magnitude - 1));
        if (errors.Any(error => error > SamplingTolerance))
        {
            context.Warn(
                $"The spectrum of {spectrum.Site} has too few frequencies "
                    + "to follow the peaks of its ground's transfer function. "
                    + "Between them, the result is off by over 10%."
            );
        }

        return sampled;
    }
}
