namespace SiteAmpGeo.Seismology;

/// <summary>How a log came to reach a half-space.</summary>
public enum Join
{
    /// <summary>It had its own, or is a column of a model.</summary>
    None,

    /// <summary>With no deep model, its last layer was taken as the half-space.</summary>
    LastLayer,

    /// <summary>The deep model has one layer: the log's last layer goes on for 30 m.</summary>
    Rule1,

    /// <summary>
    /// The deep model is over three times as stiff at the log's end: the last layer goes on for 30 m.
    /// </summary>
    Rule2,

    /// <summary>The last layer goes down to the base of the deep layer that it ends in.</summary>
    Rule3,

    /// <summary>
    /// It ends in the deep model's half-space, which has no base and so starts at the log's end. The paper does not
    /// cover this.
    /// </summary>
    InBedrock,

    /// <summary>
    /// It ends in soil that the deep model does not describe, and its last layer goes down to the model's top. This is
    /// our reading of rule 3, with that soil as the layer that the log ends in.
    /// </summary>
    ToModelTop,
}
