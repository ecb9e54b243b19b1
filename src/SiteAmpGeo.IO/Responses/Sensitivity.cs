namespace SiteAmpGeo.IO;

/// <param name="Value">Counts for one unit of the ground's motion.</param>
/// <param name="Unit">Of that motion, as the file spells it.</param>
/// <param name="Flat">Where the value holds within 3 dB, if the file shows that.</param>
internal sealed record Sensitivity(double Value, string? Unit, FrequencyBand? Flat = null);
