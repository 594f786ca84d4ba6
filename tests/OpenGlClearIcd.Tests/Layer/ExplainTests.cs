namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Explain mode names each cause once, in the same words wherever it runs.</summary>
internal static class ExplainTests
{
    private static readonly Dictionary<string, string> Causes = new()
    {
        ["depth_mask"] = "glClear cleared no depth: glDepthMask",
        ["stencil_mask"] = "glClear cleared no stencil: glStencilMask",
        ["color_mask"] = "glClear cleared no color: glColorMask",
        ["scissor"] = "the scissor box (glScissor) misses",
        ["rasterizer_discard"] = "GL_RASTERIZER_DISCARD",
        ["draw_buffer_none"] = "the draw buffer is GL_NONE",
        ["absent_buffer"] = "glClearBufferfv cleared no depth: the buffer is absent; the framebuffer has no depth buffer",
        ["wrong_variant"] = "GL_RGBA8UI, an unsigned integer buffer, so use glClearBufferuiv",
        ["unequal_sizes"] = "the attachments are of unequal size",
        ["incomplete_framebuffer"] = "glClear: GL_INVALID_FRAMEBUFFER_OPERATION: the framebuffer is not complete",
        ["texture_error"] = "glClearTexImage: GL_INVALID_OPERATION: GL_RGBA8 needs non-integer data",
    };

    private static readonly string[] Places =
        ["replace egl-core", "replace glx-compat", "supply egl-es3", "verify egl-compat", "driver egl-core", "driver glx-compat"];

    private static IEnumerable<string> Cases => Causes.Keys;

    [Test]
    public static void NamesTheCauseOnce([ValueSource(nameof(Cases))] string name, [ValueSource(nameof(Places))] string place)
    {
        string[] messages = Explanations(name, place);
        Assert.That(messages, Has.Length.EqualTo(1));
        Assert.That(messages[0], Does.Contain(Causes[name]));
    }

    [Test]
    public static void PointsAtTheLine(
        [Values("labelled", "labelled_and_incomplete")] string name, [Values("replace egl-core", "driver glx-compat")] string place)
    {
        string message = Explanations(name, place).Single();
        Assert.That(message, Does.Match(@"; in framebuffer 2 ""shadow map""; called from draw_shadows \(explain\+0x[0-9a-f]+\)$"));

        const string Source = "tests/c/layer/explain.c";
        string program = CProgram.Build(Source, "-lEGL", "-lGL", "-lX11", "-lm"), offset = message.Split('+')[^1].TrimEnd(')');
        int line = Array.FindIndex(File.ReadAllLines(Repository.PathOf(Source)), text => text.Contains("the line that is named")) + 1;
        Assert.That(Shell.Run(["addr2line", "-e", program, offset]).Lines()[0], Does.Match($@"explain\.c:{line}\b"));
    }

    [Test]
    public static void NamesTheWindow([Values("supply glx-compat", "driver egl-core")] string place) =>
        Assert.That(Explanations("depth_mask", place).Single(), Does.Contain("; in the window (framebuffer 0); called from "));

    [TestCaseSource(nameof(Places))]
    public static void SaysNothingOfASoundClear(string place) => Assert.That(Explanations("sound", place), Is.Empty);

    [Test]
    public static void IsOffByDefault([Values("depth_mask", "texture_error")] string name) =>
        Assert.That(GLStack.Mesa.UnderLayer().RunCase("explain", name).AssertSuccess().Messages, Is.Empty);

    private static string[] Explanations(string name, string place)
    {
        string[] words = place.Split(' ');
        GLStack stack = words[0] == "driver" ? GLStack.Driver : GLStack.Mesa.UnderLayer(words[0]);
        Outcome outcome = stack.With("CLEARICD_EXPLAIN", "1").RunCase("explain", name, words[1]).AssertSuccess();
        return [.. outcome.Messages.Where(line => !line.StartsWith("clearicd: verify:", StringComparison.Ordinal))];
    }
}
