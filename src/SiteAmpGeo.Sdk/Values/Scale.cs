namespace SiteAmpGeo.Sdk;

public enum Scale
{
    Linear,
    Log10,
}

public static class ScaleExtensions
{
    public static double Apply(this Scale scale, double value) => scale == Scale.Log10 ? Math.Log10(value) : value;

    public static double Undo(this Scale scale, double value) => scale == Scale.Log10 ? Math.Pow(10, value) : value;
}
