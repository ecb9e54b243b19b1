namespace SiteAmpGeo.IO;

/// <summary>Settles the datum of a table's mesh codes. One code means cells about 450 m apart on the two.</summary>
internal static class MeshDatum
{
    private const string HowToState = "put a line '# JGD2011' or '# Tokyo datum' above its header";

    private static readonly Lazy<Crs> TokyoDegrees = new(() => Crs.Parse("EPSG:4301"));

    public static Crs Tokyo => TokyoDegrees.Value;

    public static Crs Of(string path, MeshLayout layout, ReadOptions options)
    {
        // Codes stand for degrees, so a projected system is meant for the user's other files.
        var given = options.InputCrs is { IsGeographic: true } ? options.InputCrs : null;
        if (given is not null)
            options.Used("input-crs");

        var evidence = DatumEvidence.In(path, layout);
        if (DatumEvidence.NamesBoth(layout))
            evidence = given is null ? throw BothNamed(path) : null;

        if (given is null)
            return ByFile(path, evidence, options);
        if (evidence is { IsAssumed: false } && evidence.IsTokyo != IsOnTokyo(given))
            throw Contradicted(path, evidence, given);

        WarnOfGiven(path, evidence, given, options);
        return Noted(IsOnTokyo(given), "from --input-crs", options);
    }

    private static Crs ByFile(string path, DatumEvidence? evidence, ReadOptions options)
    {
        if (evidence is null)
        {
            if (options.InputCrs is { } plane && IsOnTokyo(plane))
            {
                options.Warn(
                    $"{path} names no datum, and its mesh codes were taken to be on JGD2011, "
                        + $"though {plane} is on the Tokyo datum. To settle it, {HowToState}."
                );
            }

            return Noted(isTokyo: false, "assumed", options);
        }

        if (evidence.IsAssumed)
        {
            options.Warn(
                $"{path} was assumed to be on the Tokyo datum, since {evidence.Reason}. "
                    + $"That moves its cells about 450 m. To settle it, give --input-crs, or {HowToState}."
            );
        }

        return Noted(evidence.IsTokyo, $"since {evidence.Reason}", options);
    }

    /// <summary>The setting holds for all of a run's files, and may have been meant for another.</summary>
    private static void WarnOfGiven(string path, DatumEvidence? evidence, Crs given, ReadOptions options)
    {
        if (evidence is null && IsOnTokyo(given))
        {
            options.Warn(
                $"{path} names no datum, so --input-crs puts its cells on the Tokyo datum, which moves them about "
                    + $"450 m. If the setting is meant for other files only, {HowToState}."
            );
        }

        if (evidence is { IsTokyo: true } && !IsOnTokyo(given))
        {
            options.Warn(
                $"{path} seems to be on the Tokyo datum, since {evidence.Reason}, "
                    + $"but --input-crs puts its cells on JGD2011. To settle it, {HowToState}."
            );
        }
    }

    private static Crs Noted(bool isTokyo, string why, ReadOptions options)
    {
        var datum = isTokyo ? Tokyo : Crs.Jgd2011;
        options.Note("system", $"{datum}, {why}");
        return datum;
    }

    private static bool IsOnTokyo(Crs crs) =>
        crs.Wkt.Contains("DATUM[\"Tokyo\"", StringComparison.OrdinalIgnoreCase)
        || crs.Wkt.Contains("ELLIPSOID[\"Bessel 1841\"", StringComparison.Ordinal);

    private static BadInputException BothNamed(string path) =>
        new(
            $"The header of {path} names both the Tokyo datum and the world datum. "
                + "Say which its mesh codes are on, with --input-crs EPSG:4301 or --input-crs EPSG:6668."
        );

    private static BadInputException Contradicted(string path, DatumEvidence evidence, Crs given)
    {
        string datum = evidence.IsTokyo ? "the Tokyo datum" : "the world datum";
        return new BadInputException(
            $"{path} is on {datum}, since {evidence.Reason}, but --input-crs gives {given}. "
                + "Leave out --input-crs. If it is meant for another file, state the system in that file."
        );
    }
}
