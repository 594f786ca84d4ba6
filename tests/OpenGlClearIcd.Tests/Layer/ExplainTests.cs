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
        ["absent_buffer"] = "the buffer is absent; the framebuffer has no depth buffer",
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
