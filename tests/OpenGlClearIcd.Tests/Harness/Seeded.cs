using CsCheck;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>Property tests that try the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> check)
    {
        PCG random = new(1, 2);
        for (int i = 0; i < count; i++)
        {
            string seed = random.ToString();
            T next = cases.Generate(random, null, out _);
            try
            {
                check(next);
            }
            catch (Exception)
            {
                cases.Sample(check, seed: seed, iter: count, threads: 1); // fails again, and shrinks the case
                throw;
            }
        }
    }
}
