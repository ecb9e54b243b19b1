using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>FDSN StationXML, as a table with a row for each epoch of each channel.</summary>
internal static class StationXml
{
    private const string RootName = "FDSNStationXML";
    private const int StartBytes = 4096;

    public static bool Recognizes(FileSpec file)
    {
        // Keeping only ASCII drops a byte-order mark, and the zeros of UTF-16.
        byte[] ascii = [.. TextFile.Start(file.Path, StartBytes).Where(code => code is > 0 and < 128)];
        string head = Encoding.ASCII.GetString(ascii).TrimStart();
        return head.StartsWith('<') && head.Contains(RootName, StringComparison.Ordinal);
    }

    public static Table Read(FileSpec file, ReadOptions options)
    {
        if (file.Part is not null)
            throw new BadInputException($"{file.Path} is StationXML, which has no layers. Leave out #{file.Part}.");

        options.Opened(file.Path);
        options.Note("format", "StationXML");
        try
        {
            return TableOf(ChannelsIn(file.Path), file.Path);
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw new BadInputException(
                $"{file.Path} cannot be read as StationXML: {error.Message} Download it again.",
                error
            );
        }
    }

    private static List<XmlChannel> ChannelsIn(string path)
    {
        Limits.CheckSize(path, Limits.TableBytes);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        using var stream = TextFile.Open(path);
        using var reader = XmlReader.Create(stream, settings);

        var stations = XElement.Load(reader).Children("Network").SelectMany(network => network.Children("Station"));
        List<XmlChannel> channels = [];
        foreach (var station in stations)
            channels.AddRange(station.Children("Channel").Select(channel => new XmlChannel(channel)));

        if (channels.Count == 0)
            throw new BadInputException($"{path} lists no channels. Download it again, with level=response.");
        return channels;
    }

    private static Table TableOf(List<XmlChannel> channels, string path)
    {
        var sensors = channels.ConvertAll(channel => channel.Sensitivity());
        Column[] columns =
        [
            new("network", channels.Select(channel => channel.Network)),
            new("station", channels.Select(channel => channel.Station)),
            new("location", channels.Select(channel => channel.Location)),
            new("channel", channels.Select(channel => channel.Code)),
            new("start_date", channels.Select(channel => channel.Time("startDate"))),
            new("end_date", channels.Select(channel => channel.Time("endDate"))),
            new("sensitivity", sensors.Select(sensor => sensor?.Value ?? double.NaN)),
            new("unit", sensors.Select(sensor => sensor?.Unit)),
            new("output_unit", channels.Select(channel => channel.OutputUnit)),
            new("flat_from_hz", sensors.Select(sensor => sensor?.Flat?.Low ?? double.NaN)),
            new("flat_to_hz", sensors.Select(sensor => sensor?.Flat?.High ?? double.NaN)),
            new("azimuth", channels.Select(channel => channel.Number("Azimuth"))),
            new("dip", channels.Select(channel => channel.Number("Dip"))),
            new("lon", channels.Select(channel => channel.Coordinate("Longitude"))),
            new("lat", channels.Select(channel => channel.Coordinate("Latitude"))),
        ];
        return new Table(columns) { Source = path };
    }
}
