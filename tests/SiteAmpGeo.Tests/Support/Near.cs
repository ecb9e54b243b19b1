namespace SiteAmpGeo.Tests;

/// <summary>Comparisons of numbers. NaN is near nothing, and an empty list passes for nothing.</summary>
internal static class Near
{
    public static void Absolute(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Compare(expected, actual, _ => tolerance);

    public static void Relative(IEnumerable<double> expected, IEnumerable<double> actual, double share) =>
        Compare(expected, actual, value => share * Math.Abs(value));

    public static void Relative(double expected, double actual, double share) => Relative([expected], [actual], share);

    private static void Compare(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        Func<double, double> tolerance
    )
    {
        double[] wanted = [.. expected];
        double[] found = [.. actual];
        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Length, found.Length);
        for (int i = 0; i < wanted.Length; i++)
        {
            bool isNear = Math.Abs(wanted[i] - found[i]) <= tolerance(wanted[i]);
            Assert.True(isNear, $"At {i}: expected {wanted[i]}, but found {found[i]}.");
        }
    }
}
