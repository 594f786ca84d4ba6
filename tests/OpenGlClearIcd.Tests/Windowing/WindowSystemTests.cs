namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>The rules and errors of EGL, GLX and OSMesa.</summary>
[FullRun]
internal static class WindowSystemTests
{
    private static readonly string[] Libraries = ["-lEGL", "-lGL", "-lX11"];

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/windowing" })]
    public static void OnTheDriver(string source, string name) => AssertHolds(Loading.Driver, CProgram.Build(source, Libraries), name);

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/windowing" })]
    public static void OnTheIcd(string source, string name) => AssertHolds(Loading.Icd, CProgram.Build(source, Libraries), name);

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { "tests/c/osmesa" })]
    public static void OSMesa(string source, string name) =>
        AssertHolds(Loading.Driver, CProgram.Build(source, "-L", Loadings.DriverFolder, "-lOSMesa"), name);

    [TestCase("with_shared_memory", "-screen 0 640x480x24")]
    [TestCase("without_shared_memory", "-screen 0 640x480x24 -extension MIT-SHM")]
    [TestCase("without_glx", "-screen 0 640x480x24 -extension GLX")]
    [TestCase("with_16_bits", "-screen 0 640x480x16")]
    [TestCase("with_a_colour_map", "-screen 0 640x480x8")]
    public static void OnAServer(string name, string options) =>
        GLStack.Driver.With("DISPLAY", XServer.With(options))
            .Run(CProgram.Build("tests/c/toolkits/servers.c", Libraries), name).AssertSuccess();

    [Test]
    public static void AMissingPlatformIsReportedOnce() => Assert.That(
        GLStack.Driver.Run(CProgram.Build("tests/c/windowing/egl.c", Libraries), "a_gbm_device_gives_no_display").AssertSuccess().Messages,
        Is.EqualTo(["clearicd: EGL's GBM platform is not supported by the driver, which has X11, Wayland, surfaceless and device"]));

    [Test]
    public static void PiglitWindowing([Values] Loading loading, [ValueSource(nameof(Windowing))] string test) =>
        Piglit.AssertPasses(loading.Stack(), test);

    [Test]
    public static void PiglitNoConfigContext() => Piglit.AssertPasses(GLStack.Driver, "glx-create-context-ext-no-config-context");

    [TestCaseSource(typeof(Piglit), nameof(Piglit.List), new object[] { "clear" })]
    public static void PiglitClearsOnTheIcd(string test) => Piglit.AssertPasses(GLStack.Icd, test);

    private static IEnumerable<string> Windowing() => Piglit.List("windowing");

    private static void AssertHolds(Loading loading, string program, string name) =>
        Assert.That(loading.Stack().Run(program, name).AssertSuccess().Messages, Has.None.Contains("internal error"));
}
