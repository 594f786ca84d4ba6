namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Replace mode over drivers that are not like llvmpipe: softpipe, zink and tests/c/layer/fixtures/odd-driver.c.</summary>
internal static class OddDriverTests
{
    private static readonly Lazy<GLStack> Stack = new(() =>
    {
        string library = CProgram.BuildWith("cc", "tests/c/layer/fixtures/odd-driver.c", "libEGL_odd.so.0", "-shared", "-fPIC");
        string manifest = $"{library}.json";
        File.WriteAllText(manifest, $$"""{ "file_format_version": "1.0.0", "ICD": { "library_path": "{{library}}" } }""");
        return GLStack.Mesa.With("__EGL_VENDOR_LIBRARY_FILENAMES", manifest).UnderLayer();
    });

    private static GLStack Softpipe => GLStack.Gallium("softpipe").UnderLayer();

    [TestCase("negative_values")]
    [TestCase("srgb_window_that_says_it_is_linear")]
    [TestCase("unclamped_depth_range")]
    public static void ClearsUnnoticed(string name) =>
        Assert.That(Stack.Value.RunCase("oddities", name).AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void AQuadThatWouldBeClampedIsNotDrawn() => Assert.That(
        Softpipe.RunCase("oddities", "negative_values").AssertSuccess().Messages,
        Has.Exactly(1).Items.And.All.Contain("signed normalized"));

    [Test, FullRun]
    public static void ZinkWritesStencilBesideAGapInTheDrawBuffers([Values("egl-core", "egl-es3")] string context) => Assert.That(
        GLStack.Gallium("zink").UnderLayer().RunCase("oddities", "gap_in_the_draw_buffers", context).AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void ARefusedQueryIsNotBelieved() => Assert.That(
        Stack.Value.With("REFUSE_A_QUERY", "1").RunCase("oddities", "depth").AssertSuccess().Messages,
        Has.Exactly(1).Items.And.All.StartWith("clearicd: glClear was forwarded to the driver: the driver refused"));
}
