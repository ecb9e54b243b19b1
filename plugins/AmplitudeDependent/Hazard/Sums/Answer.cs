namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What an answer rests on that the inputs do not tell.</summary>
[Flags]
internal enum Doubts
{
    None = 0,
    SoilHeld = 1,
    LevelHeld = 2,

    /// <summary>What lies beyond an end of the bedrock curve could raise it.</summary>
    NearEnd = 4,

    /// <summary>It lies under the curve's first level, so the sum is only a lower bound.</summary>
    BeforeStart = 8,

    /// <summary>It lies beyond the curve's last level or least probability, so it has no value.</summary>
    BeyondEnd = 16,
}

/// <summary>A probability or a motion, which is NaN if the curve does not give it.</summary>
internal readonly record struct Answer(double Value, Doubts Doubts)
{
    public static Answer None(Doubts why) => new(double.NaN, why);

    /// <summary>A map has no room to say that a value is only a lower bound.</summary>
    public Answer ForMap => Doubts.HasFlag(Doubts.BeforeStart) ? None(Doubts.BeforeStart) : this;
}
