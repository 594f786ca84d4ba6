using OpenGlClearIcd.Tests.Layer;
using OpenGlClearIcd.Tests.Windowing;

namespace OpenGlClearIcd.Tests.Guest;

/// <summary>The libraries inside hosts that use signals, threads, fork and all the memory that they can get.</summary>
[FullRun]
internal static class HostTests
{
    private const string Folder = "tests/c/guest";
    private const string Reloader = $"{Folder}/fixtures/reloader.c";

    /// <summary>The others ask what Mesa, which lies under the layer, cannot give.</summary>
    private static readonly string[] ForLayer = [$"{Folder}/careless.c", $"{Folder}/process.c", $"{Folder}/signals.c"];

    /// <summary>What happens when memory runs out does not depend on how the driver is loaded.</summary>
    private static readonly string[] NotForIcd = [$"{Folder}/limits.c", $"{Folder}/scarcity.c"];

    [TestCaseSource(typeof(CProgram), nameof(CProgram.CasesIn), new object[] { Folder })]
    public static void OnTheDriver(string source, string name) => Pass(GLStack.Driver.WithDisplay(), Build(source), name);

    [TestCaseSource(nameof(IcdCases))]
    public static void OnTheIcd(string source, string name) => Pass(GLStack.Icd, Build(source), name);

    [TestCaseSource(nameof(LayerCases))]
    public static void OnTheLayer(string source, string name) => Pass(Layer, Build(source, "-DRENDERER=\"llvmpipe\""), name);

    [Test]
    public static void TheDriverIsOpenedAndClosedInALoop([Values] Loading loading) =>
        Pass(loading.Stack(), CProgram.Build(Reloader), "reloads");

    [Test]
    public static void TheLayerIsOpenedAndClosedInALoop([Values] bool isDropIn) =>
        Pass(isDropIn ? FaultyDriver.Broken.UnderDropIn() : Layer, CProgram.Build(Reloader), "reloads");

    [Test]
    public static void TheLayerAnswersALibrarysConstructor()
    {
        string library = CProgram.BuildWith("cc", $"{Folder}/fixtures/early.c", "libearly.so", "-shared", "-fPIC", "-lEGL");
        GLStack.Mesa.With("LD_PRELOAD", library).UnderLayer().Run("false").AssertSuccess();
    }

    /// <summary>Over a driver whose clears do nothing, so that a pass is the layer's.</summary>
    private static GLStack Layer => FaultyDriver.Broken.UnderLayer();

    private static IEnumerable<TestCaseData> IcdCases() => CProgram.CasesIn(Folder).Where(data => !NotForIcd.Contains(data.Arguments[0]));

    private static IEnumerable<TestCaseData> LayerCases() => CProgram.CasesIn(Folder).Where(data => ForLayer.Contains(data.Arguments[0]));

    private static string Build(string source, params string[] flags) =>
        CProgram.Build(source, [.. flags, "-lGL", "-lEGL", "-lX11", "-lm"]);

    private static void Pass(GLStack stack, string program, string name) =>
        Assert.That(stack.Run(program, name).AssertSuccess().Messages, Is.Empty);
}
