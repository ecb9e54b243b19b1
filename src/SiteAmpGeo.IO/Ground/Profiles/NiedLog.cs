using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// NIED's borehole logs: K-NET's soil files and KiK-net's velocity logs. Neither has coordinates, and the site's name
/// is the file's.
/// </summary>
internal static partial class NiedLog
{
    private enum Network
    {
        Knet,
        Kiknet,
    }

    public static bool Recognizes(FileSpec file, ReadOptions options) => NetworkOf(file, options) is not null;

    /// <summary>Null if the file is neither.</summary>
    public static Profile? TryRead(FileSpec file, ReadOptions options)
    {
        if (NetworkOf(file, options) is not { } network)
            return null;

        options.Opened(file.Path);
        options.Note("format", network == Network.Knet ? "K-NET soil file" : "KiK-net log");

        string site = SiteOf(file);
        var lines = TextFile
            .Read(file.Path, options.Encoding)
            .Split('\n')
            .Select((text, i) => new LogLine(Words.Narrow(text), $"{file.Path}, row {i + 1} ({site})"));
        var layers = network == Network.Knet ? KnetSoilFile.Read(lines, options) : KiknetLog.Read(lines, options);
        if (layers.Count == 0)
            throw new BadInputException($"{file.Path} has no layer with a Vs. Leave out this file.");
        return new Profile(site, layers) { IsLabelled = false };
    }

    private static Network? NetworkOf(FileSpec file, ReadOptions options)
    {
        if (VectorReader.Recognizes(file) || RasterSource.Recognizes(file))
            return null;

        string head = Words.Narrow(TextFile.Head(file.Path, options.Encoding));
        if (KnetHeader().IsMatch(head))
            return Network.Knet;
        return KiknetHeader().IsMatch(head) ? Network.Kiknet : null;
    }

    private static string SiteOf(FileSpec file)
    {
        var code = StationCode().Match(file.Stem);
        return code.Success ? code.Value.ToUpperInvariant() : file.Stem;
    }

    [GeneratedRegex(@"N-Value\s+P,S-Velocity", RegexOptions.IgnoreCase)]
    private static partial Regex KnetHeader();

    [GeneratedRegex(@"^ *No\.? +Thickness +Depth +Vp +Vs\s", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex KiknetHeader();

    /// <summary>As in AIC001 or FKSH14.</summary>
    [GeneratedRegex("^[A-Za-z]{3}[0-9Hh][0-9]{2}(?![0-9A-Za-z])")]
    private static partial Regex StationCode();
}
