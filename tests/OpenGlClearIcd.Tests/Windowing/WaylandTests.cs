using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>EGL on Wayland: the protocol against a compositor of the tests' own, and what weston then has on its screen.</summary>
[FullRun]
internal static class WaylandTests
{
    private const string XdgShell = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml";

    private static readonly string[] Libraries = ["-lEGL", "-lOpenGL", "-lwayland-client", "-lwayland-egl"];
    private static readonly Lazy<string> Sample = new(BuildSample);

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/wayland" })]
    public static void OnTheDriver(string source, string name) => AssertHolds(GLStack.Driver, source, name);

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/wayland" })]
    public static void OnTheIcd(string source, string name) => AssertHolds(GLStack.Icd, source, name);

    [Test]
    public static void TheSampleShowsTheScene([Values] Loading loading) => AssertShowsScene(loading.Stack(), throughSdl: false);

    [Test]
    public static void TheSampleTakesTheSizeThatTheCompositorAsksFor([Values] Loading loading)
    {
        using Weston weston = new(960, 540);
        Picture screen = weston.Watch(loading.Stack(), screen => screen[959, 539] == "000033", Sample.Value, "--fullscreen").Screen;
        Assert.That((screen[959, 539], screen[60, 479], screen[690, 270]), Is.EqualTo(("000033", "FF0000", "FFFFFF")));
    }

    [Test]
    public static void SdlShowsTheScene([Values] Loading loading) => AssertShowsScene(loading.Stack(), throughSdl: true);

    /// <summary>The real driver's clears do nothing, so the picture is the layer's.</summary>
    [Test]
    public static void TheLayerShowsTheScene([Values] bool dropIn, [Values] bool throughSdl) =>
        AssertShowsScene(dropIn ? FaultyDriver.Broken.UnderDropIn() : FaultyDriver.Broken.UnderLayer(), throughSdl);

    [Test]
    public static void WflinfoNamesTheDriver([Values] Loading loading)
    {
        using Weston weston = new();
        Outcome outcome = weston.Serving(loading.Stack()).Run("wflinfo", "--platform", "wayland", "--api", "gl");
        Assert.That(outcome.AssertSuccess().Output, Does.Contain(Loadings.Renderer));
    }

    [Test]
    public static void AProgramThatDrawsEndsInOrderWithOneMessage([Values] Loading loading)
    {
        using Weston weston = new();
        Outcome outcome = weston.Serving(loading.Stack()).Run("weston-simple-egl");
        Assert.That(outcome.ExitCode, Is.EqualTo(1), outcome.ToString());
        Assert.That(outcome.Messages, Has.Length.EqualTo(1).And.All.Contains("layer"));
    }

    private static void AssertHolds(GLStack stack, string source, string name) =>
        Assert.That(stack.Run(CProgram.Build(source, [.. Libraries, "-lwayland-server"]), name).AssertSuccess().Messages, Is.Empty);

    /// <summary>SDL 2.26 crashes on a compositor without a seat, whatever the driver.</summary>
    private static void AssertShowsScene(GLStack stack, bool throughSdl)
    {
        string program = throughSdl ? CProgram.Build("tests/c/toolkits/sdl_loop.c", "-lSDL2", "-lGL") : Sample.Value;
        using Weston weston = new(hasSeat: throughSdl);
        (Picture screen, string[] messages) = weston.Watch(stack.With("SDL_VIDEODRIVER", "wayland"), screen => screen.IsScene, program);
        screen.AssertIsScene();
        Assert.That(messages, Is.Empty);
    }

    private static string BuildSample()
    {
        string folder = Scratch.NewFolder("xdg-shell");
        Shell.Run(["wayland-scanner", "client-header", XdgShell, $"{folder}/xdg-shell.h"]).AssertSuccess();
        Shell.Run(["wayland-scanner", "private-code", XdgShell, $"{folder}/xdg-shell.c"]).AssertSuccess();
        return CProgram.Build("samples/wayland.c", ["-I", folder, $"{folder}/xdg-shell.c", .. Libraries]);
    }
}
