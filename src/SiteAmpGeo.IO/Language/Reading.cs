namespace SiteAmpGeo.IO;

/// <summary>One way to translate a text.</summary>
/// <param name="Text">The result.</param>
/// <param name="Letters">How many English letters the catalogues account for. With none, the text is a copy.</param>
/// <param name="Doubts">How many of its holes hold something unlikely.</param>
internal sealed record Reading(string Text, int Letters = 0, int Doubts = 0)
{
    /// <summary>It is one text of a catalogue, too long to fit by chance.</summary>
    public bool IsSure { get; init; }

    /// <summary>Some of it is a sentence of a catalogue, or as long as one.</summary>
    public bool HasSentence { get; init; }

    public bool IsCopy => Letters == 0;

    /// <summary>The one that explains more, then the one with fewer doubts, and then this.</summary>
    public Reading OrBetter(Reading? other)
    {
        if (other is null || other.IsCopy)
            return this;
        return other.Letters > Letters || (other.Letters == Letters && other.Doubts < Doubts) ? other : this;
    }

    public Reading Then(string joint, Reading next) =>
        new(Text + joint + next.Text, Letters + next.Letters, Doubts + next.Doubts)
        {
            HasSentence = HasSentence || next.HasSentence,
        };
}
