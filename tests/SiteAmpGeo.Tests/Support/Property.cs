using CsCheck;

namespace SiteAmpGeo.Tests;

/// <summary>Property tests by CsCheck, which try the same cases on every run.</summary>
internal static class Property
{
    private const int ShrinkingSeconds = 10;

    /// <summary>Checks some cases. If one fails, the smallest failing case that can be found is reported.</summary>
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> check)
    {
        // CsCheck seeds only the first case of a sample, so each case is a sample of its own.
        var seeds = new PCG(stream: 1, seed: 1);
        for (int i = 0; i < count; i++)
        {
            string seed = new PCG(stream: 1, seed: seeds.Next64()).ToString();
            try
            {
                cases.Sample(check, seed: seed, iter: 1, threads: 1);
            }
            catch (CsCheckException)
            {
                cases.Sample(check, seed: seed, time: ShrinkingSeconds, threads: 1);
                throw;
            }
        }
    }
}
