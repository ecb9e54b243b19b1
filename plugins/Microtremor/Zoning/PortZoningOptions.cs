using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

internal sealed record PortZoningOptions : ICheckedOptions
{
    [Option("The H/V curves of the survey's points.", Label = "H/V curves")]
    public required Spectra Hv { get; init; }

    [Option("A table with the points' places, matched by name, if the curves have none.", Label = "Sites")]
    public Table? Sites { get; init; }

    [Option("The port's outline. The run's region by default.", Label = "Port outline")]
    public Table? Outline { get; init; }

    [Option(
        "The most that two curves of a zone may differ, as the root mean square of log10 H/V. 0.15 by default.",
        Positive = true,
        Max = 2,
        Label = "Tolerance",
        Advanced = true
    )]
    public double? Tolerance { get; init; }

    [Option("Instead of a tolerance: how many zones there are to be.", Min = 1, Max = 100, Label = "Number of zones")]
    public int? Zones { get; init; }

    [Option("The frequencies over which curves are compared, in Hz.", Label = "Frequency band", Advanced = true)]
    public FrequencyBand Band { get; init; } = new(0.2, 5);

    [Option(
        "Where each zone's peak is sought, in Hz. By default 0.2,10, and as far beyond that as band reaches.",
        Label = "Peak band",
        Advanced = true
    )]
    public FrequencyBand? PeakBand { get; init; }

    public FrequencyBand BandOfPeaks =>
        PeakBand ?? new(Math.Min(Band.Low, PeakClarity.UsualBand.Low), Math.Max(Band.High, PeakClarity.UsualBand.High));

    public void Check() =>
        BadInputException.ThrowIf(
            Tolerance is not null && Zones is not null,
            "zones",
            "Give tolerance or zones, not both."
        );
}
