using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Ground that reaches a half-space, and how much of its soil no input describes.</summary>
/// <param name="Profile">As it is used.</param>
/// <param name="Join">How it came to reach the half-space.</param>
/// <param name="Gap">Metres from the log's end down to the top of the deep model.</param>
internal readonly record struct CompletedGround(Profile Profile, Join Join, double Gap = 0)
{
    private const double RoundingMetres = 1e-6;

    public bool HasGap => Gap > 0;

    /// <summary>In metres, at the top or under the log.</summary>
    public double MissingSoil => Profile.MissingSoil + Gap;

    public static CompletedGround Of(Profile log, Profile? deep)
    {
        var (profile, join) = GroundRules.Complete(log, deep);
        double gap = join == Join.ToModelTop ? deep!.MissingSoil - log.Depth : 0;
        return new CompletedGround(profile, join, gap > RoundingMetres ? gap : 0);
    }

    public static string FilledTop(GroundOptions options) =>
        $"{options.Profiles.Source} does not describe the soil above its first depth, D0. That soil is missing from "
        + "the result: the layer below is carried up in its place, so that the depths stay. "
        + "To supply it, give logs as profiles, and this model as deep-model";

    public static string FilledGap(GroundOptions options) =>
        $"{options.Profiles.Source} ends above D0, the top of {options.DeepModel?.Source}. The soil between them is "
        + "missing from both, and the last layer above is carried down in its place. To supply it, extend the log";
}
