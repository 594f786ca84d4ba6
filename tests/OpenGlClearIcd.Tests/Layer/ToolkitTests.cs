namespace OpenGlClearIcd.Tests.Layer;

/// <summary>Toolkits, which find GL in their own ways, get our clears over the broken driver.</summary>
[FullRun]
internal static class ToolkitTests
{
    private static IEnumerable<string> Clients => Windowing.ToolkitTests.Clients;

    [Test]
    public static void ShowsTheScene([ValueSource(nameof(Clients))] string flags, [Values] bool dropIn)
    {
        string client = CProgram.Build("tests/c/toolkits/client.c", [.. flags.Split(' '), "-lX11"]);
        Assert.That(Run(dropIn, client), Does.Contain("000033 FF0000 FFFFFF"));
    }

    [Test]
    public static void Python([Values("moderngl", "pyopengl")] string binding, [Values] bool dropIn) =>
        Assert.That(Run(dropIn, "/usr/bin/python3", Repository.PathOf($"tests/python/with_{binding}.py")), Does.Contain("FF6600"));

    [Test]
    public static void SilkNet([Values] bool dropIn) =>
        Assert.That(Run(dropIn, "dotnet", Path.Combine(AppContext.BaseDirectory, "SilkClient.dll")), Does.Contain("FF6600"));

    [Test]
    public static void ToolsSeeTheSameDriver(
        [Values("glxinfo", "wflinfo --platform surfaceless_egl --api gles3 --verbose")] string command, [Values] bool dropIn) =>
        Assert.That(Run(dropIn, command.Split(' ')), Is.EqualTo(FaultyDriver.Broken.WithDisplay().Run(command.Split(' ')).Output));

    private static string Run(bool dropIn, params string[] command)
    {
        GLStack stack = dropIn ? FaultyDriver.Broken.UnderDropIn() : FaultyDriver.Broken.UnderLayer();
        Outcome outcome = stack.WithDisplay().Run(command).AssertSuccess();
        Assert.That(outcome.Messages, Is.Empty);
        return outcome.Output;
    }
}
