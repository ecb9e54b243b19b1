using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

internal sealed record ListRecordsOptions : RecordOptions;
