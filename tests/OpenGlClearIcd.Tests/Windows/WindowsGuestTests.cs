using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>What the DLLs promise the process that loads them, under Wine.</summary>
[FullRun]
internal static class WindowsGuestTests
{
    private const string Folder = "tests/c/windows/guest";
    private const string Refusal = "clearicd: the process's exit ended another thread inside a GL call; later calls do nothing";

    [Test]
    public static void ThreadsFibersAndModes([Values(Dll.Driver, Dll.Layer)] Dll dll) =>
        Assert.That(Run("both.c", dll, CasesOf("both.c")).Messages, Is.Empty);

    [Test]
    public static void AThreadLocalObjectCleansUp([Values(Dll.Driver, Dll.Layer)] Dll dll) => Assert.That(
        Run("owner.cpp", dll).Lines(),
        Has.Length.EqualTo(2).And.All.StartsWith($"255 on {(dll == Dll.Driver ? Loadings.Renderer : "llvmpipe")}"));

    [Test]
    public static void StartAndExit([Values(Dll.Driver, Dll.Layer)] Dll dll, [ValueSource(nameof(WholeProcessCases))] string name)
    {
        Outcome outcome = Run("whole.c", dll, name);
        Assert.That(outcome.Output, Is.EqualTo("done\n"), outcome.Errors);
        Assert.That(outcome.Messages, name.StartsWith("calls_are_refused", StringComparison.Ordinal) ? Is.EqualTo([Refusal]) : Is.Empty);
    }

    /// <summary>Verify mode's summary shows when the layer is detached.</summary>
    [Test]
    public static void TheTestsLastCallsComeAfterOurDetach()
    {
        GLStack verifying = GLStack.Mesa.With("CLEARICD_LAYER", "verify");
        Outcome outcome = verifying.RunInWine(Build("whole.c", Dll.Layer), "a_dll_that_is_detached_after_ours_calls_it").AssertSuccess();
        Assert.That(outcome.Output, Is.EqualTo("done\n"));
        Assert.That(outcome.Messages[0], Does.StartWith("clearicd: verify: 0 clears"));
    }

    [Test]
    public static void TheDriverAlone([ValueSource(nameof(DriverCases))] string name)
    {
        Outcome outcome = Run("alone.c", Dll.Driver, name);
        Assert.That(outcome.Output, Is.EqualTo("done\n"), outcome.Errors);
        Assert.That(outcome.Messages, name == "the_process_ends_while_other_threads_clear" ? Is.SubsetOf([Refusal]) : Is.Empty);
    }

    private static string[] WholeProcessCases() => CasesOf("whole.c");

    private static string[] DriverCases() => CasesOf("alone.c");

    private static string[] CasesOf(string file) =>
        [.. from data in CProgram.CasesIn(Folder) where (string)data.Arguments[0]! == $"{Folder}/{file}" select (string)data.Arguments[1]!];

    private static string Build(string file, Dll dll) =>
        Wine.Build($"{Folder}/{file}", dll, Wine.BuildLibrary($"{Folder}/early.c"), Wine.BuildLibrary($"{Folder}/plugin.c"));

    private static Outcome Run(string file, Dll dll, params string[] cases) =>
        (dll == Dll.Driver ? GLStack.WithoutMesa : GLStack.Mesa).RunInWine(Build(file, dll), cases).AssertSuccess();
}
