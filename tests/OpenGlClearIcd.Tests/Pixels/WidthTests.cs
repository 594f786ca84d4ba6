using System.Numerics;
using System.Runtime.Intrinsics.X86;

namespace OpenGlClearIcd.Tests.Pixels;

/// <summary>The kernels are right at each width of vector, and a process gets the one build that suits its processor.</summary>
internal static class WidthTests
{
    private const string NoAvx = "DOTNET_EnableAVX", NoIntrinsics = "DOTNET_EnableHWIntrinsic";

    /// <summary>The runtime fixes the width as it starts, so the property tests run again in another process.</summary>
    /// <param name="variable">No AVX gives the kernels of the build for any x86-64, and no intrinsics the portable ones.</param>
    [FullRun]
    [TestCase(NoAvx)]
    [TestCase(NoIntrinsics)]
    public static void ThePropertiesHoldIn128Bits(string variable)
    {
        string[] names = [nameof(CopierTests), nameof(KernelTests), nameof(AccumulationTests), nameof(PlaneTests), nameof(TheRuntimeObeys)];
        string filter = string.Join('|', names.Select(name => $"FullyQualifiedName~{name}"));
        Outcome outcome = Shell.Run(["dotnet", "test", typeof(WidthTests).Assembly.Location, "--filter", filter, "-e", $"{variable}=0"]);
        Assert.That(outcome.AssertSuccess().Output, Does.Match(@"Failed: +0, Passed: +[1-9]\d+, Skipped: +0"));
    }

    [Test]
    public static void TheRuntimeObeys()
    {
        bool isNarrowed = Environment.GetEnvironmentVariable(NoAvx) == "0" || Environment.GetEnvironmentVariable(NoIntrinsics) == "0";
        Assert.That(Vector<byte>.Count, Is.EqualTo(Avx2.IsSupported && !isNarrowed ? 32 : 16));
    }

    [TestCase("libEGL.so.1", "libGL.so.1", "PATH/libGL.so.1", "PATH/libOpenGL.so.0")]
    [TestCase("PATH/libGL.so.1", "libEGL.so.1", "libGLESv2.so.2", "libGL.so.1")]
    [TestCase("PATH/libEGL.so.1", "libOSMesa.so.8", "PATH/libGL.so.1", "libGL.so.1")]
    public static void EveryNameAndPathLeadsToOneBuild(params string[] libraries)
    {
        string folder = Repository.Artifact("linux-x64/driver");
        string program = CProgram.Build("tests/c/performance/fixtures/providers.c");
        string[] command = [program, .. libraries.Select(name => name.Replace("PATH", folder))];
        string wide = Path.GetDirectoryName(Repository.Artifact("linux-x64/driver/glibc-hwcaps/x86-64-v3/libGL.so.1"))!;
        Assert.That(ProviderIn(GLStack.Driver, command), Is.EqualTo(Avx2.IsSupported ? wide : folder));
        Assert.That(ProviderIn(WithoutAvx2, command), Is.EqualTo(folder));
    }

    /// <summary>The other tests get the build for AVX2, where the processor has it.</summary>
    [TestCaseSource(nameof(PixelRules))]
    public static void TheBuildForAnyProcessorKeepsTheRules(string source, string name) =>
        WithoutAvx2.WithDisplay().Run(CProgram.Build(source, "-lGL", "-lEGL", "-lm"), name).AssertSuccess();

    private static GLStack WithoutAvx2 => GLStack.Driver.With("GLIBC_TUNABLES", "glibc.cpu.hwcaps=-AVX2");

    private static IEnumerable<TestCaseData> PixelRules() => CProgram.CasesIn("tests/c/rules")
        .Where(each => Path.GetFileName((string)each.Arguments[0]!) is "accum.c" or "blit.c" or "pixel_formats.c" or "srgb.c");

    /// <summary>The folder of the one file that all the libraries take their functions from.</summary>
    private static string? ProviderIn(GLStack stack, string[] command) =>
        Path.GetDirectoryName(stack.Run(command).Lines().Distinct().Single());
}
