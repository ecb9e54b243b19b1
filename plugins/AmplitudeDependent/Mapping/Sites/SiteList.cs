namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The sites at some places. Each is made when asked for, since an array of them would be large.</summary>
internal sealed class SiteList(SiteResponse response, SoilAt?[] soils, WeakTerm?[]? observed)
{
    /// <summary>Null for a place that lacks a usable soil.</summary>
    public Site? this[int place] => soils[place] is { } soil ? new Site(response, soil, observed?[place]) : null;

    public bool AnyIsWeakened => Enumerable.Range(0, soils.Length).Any(place => this[place] is { Strength: < 1 });
}
