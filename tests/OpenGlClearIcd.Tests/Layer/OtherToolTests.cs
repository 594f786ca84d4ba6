using System.Text.RegularExpressions;
using OpenGlClearIcd.Tests.Cli;

namespace OpenGlClearIcd.Tests.Layer;

/// <summary>The layer beside other tools. The driver's clears do nothing, so the client passes only if the layer gets its clear.</summary>
[FullRun]
internal static partial class OtherToolTests
{
    private static readonly string[] Routes = ["-lGL -lEGL", "-DBY_DLSYM", "-DBY_GET_PROC_ADDRESS"], WindowSystems = ["glx", "egl"];
    private static readonly string[] MangoHud = ["mangohud", "--dlsym"];

    private static GLStack Broken => FaultyDriver.Broken.WithDisplay();

    private static string LayerFile => Repository.Artifact("linux-x64/layer/libclearicd-layer.so");

    [Test]
    public static void ATraceHoldsTheProgramsOwnCalls(
        [ValueSource(nameof(Routes))] string route, [ValueSource(nameof(WindowSystems))] string system, [Values] bool isToolInside)
    {
        string trace = Path.Combine(Scratch.NewFolder("trace"), "client.trace");
        string[] tool = ["apitrace", "trace", "--api", system == "egl" ? "egl" : "gl", "--output", trace];
        Assert.That(Broken.Run([.. Nested(tool, isToolInside), Client(route), system]).AssertSuccess().Messages, Is.Empty);

        IEnumerable<string> calls = from line in Shell.Run(["apitrace", "dump", trace]).Lines()
                                    where !line.EndsWith("// fake", StringComparison.Ordinal) && GLCall().IsMatch(line)
                                    select GLCall().Match(line).Groups[1].Value;
        Assert.That(calls, Is.EqualTo(["glClearColor", "glClear", "glReadPixels"]));
    }

    [Test]
    public static void MangoHudKeepsTheSwapAndTheLayerTheClear(
        [ValueSource(nameof(Routes))] string route, [ValueSource(nameof(WindowSystems))] string system, [Values] bool isToolInside)
    {
        Outcome outcome = Broken.Run([.. Nested(MangoHud, isToolInside), Client(route), system]).AssertSuccess();
        Assert.That(outcome.Output, Does.Match("swapped by .*libMangoHud"));
        Assert.That(outcome.Messages, Is.Empty);
    }

    [Test]
    public static void SaysWhenAnEarlierDlsymLeadsPastTheLayer()
    {
        string[] layerLast = [.. MangoHud, "sh", "-c", "LD_PRELOAD=$LD_PRELOAD:$0 exec \"$@\"", LayerFile];
        Outcome outcome = GLStack.Mesa.WithDisplay().Run([.. layerLast, Client("-DBY_DLSYM"), "glx"]).AssertSuccess();
        Assert.That(outcome.Messages, Has.One.Match("libMangoHud.* has a dlsym of its own"));
        Assert.That(Broken.Run([.. layerLast, "/bin/true"]).AssertSuccess().Messages, Is.Empty);
    }

    /// <summary>A leak fails the program too.</summary>
    [Test]
    public static void AddressSanitizerFindsNothing(
        [ValueSource(nameof(Routes))] string route, [ValueSource(nameof(WindowSystems))] string system) =>
        Broken.UnderLayer().Run(Client($"{route} -fsanitize=address"), system).AssertSuccess();

    [Test]
    public static void AddressSanitizerStartsWithTheProgramsOwnOptions() => Broken.With("ASAN_OPTIONS", "detect_leaks=1")
        .Run(Clearicd.Program, "run", "--", Client("-DBY_DLSYM -DOWN_SANITIZER_DEFAULTS -fsanitize=address"), "egl").AssertSuccess();

    [Test]
    public static void TheClientFailsWithoutTheLayer([ValueSource(nameof(WindowSystems))] string system) =>
        Assert.That(Broken.Run(Client(Routes[0]), system).Errors, Does.Contain("failed: the pixel"));

    private static string Client(string flags) => CProgram.Build("tests/c/tools/client.c", [.. flags.Split(' '), "-lX11"]);

    private static string[] Nested(string[] tool, bool isToolInside) =>
        isToolInside ? [Clearicd.Program, "run", "--", .. tool] : [.. tool, Clearicd.Program, "run", "--"];

    [GeneratedRegex(@"^\d+ (gl[A-WYZ]\w+)\(")]
    private static partial Regex GLCall();
}
