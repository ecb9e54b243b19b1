using System.Text;
using SiteAmpGeo.Host;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Writes synthetic files in the layout of JMA's format_j.txt, and reads them as a run does.</summary>
public abstract class BulletinSandbox : TableSandbox
{
    protected const string Stations =
        "1000000\t北町＊\t3530\t13515\t199604011200\t\r\n2000000\t南町\t3401\t13559\t187699999999\t";

    protected static Encoding Cp932 => Encoding.GetEncoding(932);

    /// <summary>The region has four kanji, which are eight of its 22 bytes.</summary>
    protected static string Quake(
        string time = "2010030405060789",
        string place = " 353000 020 1353000 032 1234",
        string magnitudes = "45D43V",
        char kind = 'A',
        string stations = "1",
        char flag = 'K'
    ) => $"{kind}{time, -16} 006{place}   {magnitudes}5112  5183架空北部{"", 14}{stations, 5}{flag}";

    protected static string Report(
        string station = "1000000",
        string intensity = "2 16",
        string peaks = "00106 N00052 E00095 Z00046"
    ) => $"{station} 040506123 {intensity} 06130 {peaks}".PadRight(96);

    protected static byte[] Year(params string[] lines) => Cp932.GetBytes(string.Join("\r\n", lines) + "\r\n");

    protected string Put(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(In(name))!);
        File.WriteAllBytes(In(name), content);
        return In(name);
    }

    private protected SourceTable ReadInput(string path, ReadOptions? options = null)
    {
        using var reader = new InputReader();
        return reader.Read(ValueKind.Table, FileSpec.Parse(path), options ?? Options).Table!;
    }

    private protected SourceTable ReadYear(params string[] lines)
    {
        if (!File.Exists(In("code_p.dat")))
            Put("code_p.dat", Year(Stations));
        return ReadInput(Put("i2010.dat", Year(lines)));
    }
}
