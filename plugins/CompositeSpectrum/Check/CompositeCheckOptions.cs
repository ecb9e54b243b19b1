using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeCheckOptions : CompositeOptions
{
    [Option("Earthquake records at the surface.", Label = "Records")]
    public required Records Records { get; init; }

    [Option("Each station's ground, down to seismic bedrock.", Label = "Ground profiles")]
    public required Profiles Profiles { get; init; }

    [Option(
        "Bedrock is the first layer with at least this Vs. By default it is the last.",
        Positive = true,
        Unit = "m/s",
        Label = "Base Vs",
        Advanced = true
    )]
    public double? BaseVs { get; init; }

    [Option("The stations' composite parameters, matched by name, and perhaps their places.", Label = "Sites")]
    public required Table Sites { get; init; }

    [Option(
        "A catalogue (event, time, mw, lon, lat, depth_km), "
            + "which may also have m0_dyne_cm, short_period_level, fc_hz and fmax_hz.",
        Label = "Events"
    )]
    public Table? Events { get; init; }

    [Option(SitesAndEvents.ResponsesHelp, Label = "Instrument responses", Advanced = true)]
    public IReadOnlyList<Table> Responses { get; init; } = [];

    [Option(SitesAndEvents.GainHelp, Positive = true, Label = "Instrument gain", Advanced = true)]
    public double? Gain { get; init; }

    /// <summary>Not a group of options, since here the sites are required and hold the composites too.</summary>
    public SitesAndEvents SitesAndEvents =>
        new()
        {
            Sites = Sites,
            Events = Events,
            Responses = Responses,
            Gain = Gain,
        };

    [Option(
        "Records whose three-component peak is under this are too noisy.",
        Min = 0,
        Unit = "cm/s2",
        Label = "Min PGA",
        Advanced = true
    )]
    public double MinPga { get; init; } = 5;

    [Option(
        "From this peak up, the ground is no longer linear.",
        Positive = true,
        Unit = "cm/s2",
        Label = "Max PGA",
        Advanced = true
    )]
    public double MaxPga { get; init; } = 200;
}
