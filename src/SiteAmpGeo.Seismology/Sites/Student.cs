using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Seismology;

/// <summary>Student's t, for intervals whose deviation is itself estimated from few values.</summary>
public static class Student
{
    /// <summary>Each takes a search for a root, and a spectrum asks for the same ones many times.</summary>
    private static readonly ConcurrentDictionary<int, double> Found = new();

    /// <summary>How many deviations a 95 % interval reaches to each side. NaN with no degree of freedom.</summary>
    public static double T95(int freedom) => freedom < 1 ? double.NaN : Found.GetOrAdd(freedom, Find);

    private static double Find(int freedom) => StudentT.InvCDF(location: 0, scale: 1, freedom, p: 0.975);
}
