using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>Keeps what is written, and acts on each line as it ends.</summary>
internal sealed class Listener(Action<string> onLine) : TextWriter
{
    private readonly StringBuilder all = new();
    private readonly StringBuilder line = new();

    public override Encoding Encoding => Encoding.UTF8;

    public string Text => all.ToString();

    public override void Write(char value)
    {
        all.Append(value);
        if (value != '\n')
        {
            line.Append(value);
            return;
        }

        string ended = line.ToString();
        line.Clear();
        onLine(ended);
    }
}
