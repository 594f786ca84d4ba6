namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Replace mode over a driver that answers as Mesa never does; see tests/c/layer/fixtures/odd-driver.c.</summary>
internal static class OddDriverTests
{
    private static readonly Lazy<GLStack> Stack = new(() =>
    {
        string library = CProgram.BuildWith("cc", "tests/c/layer/fixtures/odd-driver.c", "libEGL_odd.so.0", "-shared", "-fPIC");
        string manifest = $"{library}.json";
        File.WriteAllText(manifest, $$"""{ "file_format_version": "1.0.0", "ICD": { "library_path": "{{library}}" } }""");
        return GLStack.Mesa.With("__EGL_VENDOR_LIBRARY_FILENAMES", manifest).UnderLayer();
    });

    [TestCase("srgb_window_that_says_it_is_linear")]
    [TestCase("unclamped_depth_range")]
    public static void ClearsUnnoticed(string name) =>
        Assert.That(Stack.Value.RunCase("oddities", name).AssertSuccess().Messages, Is.Empty);

    [Test]
    public static void ARefusedQueryIsNotBelieved() => Assert.That(
        Stack.Value.With("REFUSE_A_QUERY", "1").RunCase("oddities", "depth").AssertSuccess().Messages,
        Has.Exactly(1).Items.And.All.StartWith("clearicd: glClear was forwarded to the driver: the driver refused"));
}
