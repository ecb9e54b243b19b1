using System.Globalization;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>One epoch of a channel in StationXML.</summary>
internal sealed class XmlChannel(XElement channel)
{
    /// <summary>How SEED writes a blank location code. An empty cell would stand for any location.</summary>
    private const string BlankLocation = "--";

    public string? Network => Attribute(channel.Parent!.Parent!, "code");

    public string? Station => Attribute(channel.Parent!, "code");

    public string Location => Attribute(channel, "locationCode") ?? BlankLocation;

    public string? Code => Attribute(channel, "code");

    public string? OutputUnit => Overall.Child("OutputUnits").TextOf("Name");

    private XElement? Overall => channel.Child("Response").Child("InstrumentSensitivity");

    public double Number(string name) => channel.NumberOf(name) ?? double.NaN;

    public double Coordinate(string name) => channel.NumberOf(name) ?? channel.Parent.NumberOf(name) ?? double.NaN;

    /// <summary>With its zone, which is UTC where the file gives none.</summary>
    public string? Time(string attribute)
    {
        if (Attribute(channel, attribute) is not { } text)
            return null;
        if (!DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time))
            throw new InvalidDataException($"{attribute} is '{text}', which is no time.");

        // A year such as 9999 stands for an epoch that is still open.
        if (!HeaderValues.IsYear(time.Year))
            return null;
        return time.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ss.FFFZ", CultureInfo.InvariantCulture);
    }

    /// <summary>Null if the file gives none.</summary>
    public Sensitivity? Sensitivity()
    {
        if (Overall.NumberOf("Value") is not { } value)
            return null;

        var stated = new Sensitivity(value, Overall.Child("InputUnits").TextOf("Name"));
        var filter = new PolesAndZeros(channel.Child("Response"));
        if (filter.IsEmpty || Overall.NumberOf("Frequency") is not (>= 0 and var hz))
            return stated;

        int derivatives = hz > 0 ? DerivativesToSensed(stated.Unit) : 0;
        return new Sensitivity(
            value / Math.Pow(2 * Math.PI * hz, derivatives),
            stated.Unit + string.Concat(Enumerable.Repeat("/s", derivatives)),
            filter.FlatBandAround(hz, derivatives)
        );
    }

    /// <summary>Some networks state every response for displacement, whatever the sensor is flat to.</summary>
    private int DerivativesToSensed(string? unit)
    {
        if (Words.Key(unit ?? "") is not ("m" or "nm"))
            return 0;

        return Code switch
        {
            [_, 'H', _] => 1,
            [_, 'N', _] => 2,
            _ => 0,
        };
    }

    private static string? Attribute(XElement element, string name)
    {
        string? text = element.Attribute(name)?.Value.Trim();
        return text is "" ? null : text;
    }
}
