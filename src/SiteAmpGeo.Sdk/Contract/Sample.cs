namespace SiteAmpGeo.Sdk;

/// <param name="Name">The station's name, or its row if it has none.</param>
/// <param name="Value">In the band's unit, not transformed.</param>
/// <param name="Error">The measurement error, a standard deviation on the band's scale.</param>
/// <param name="Rows">Its rows in the table, from 0: several where stations were merged.</param>
public sealed record Sample(string Name, double Value, double Error, ImmutableArray<int> Rows);
