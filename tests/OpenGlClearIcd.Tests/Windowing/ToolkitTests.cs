namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>The toolkits and tools of docs/toolkits.md, unmodified.</summary>
[FullRun]
internal static class ToolkitTests
{
    internal static readonly string[] Clients =
    [
        "-lglfw -lGL", "-DWITH_EGL -lglfw -lOpenGL", "-DWITH_ES -lglfw -lGLESv2", "-DWITH_ES -DWITH_EGL -lglfw -lGLESv2",
        "-DWITH_GLEW -lglfw -lGLEW -lGL", "-DWITH_EPOXY -lglfw -lepoxy", "-DWITH_SDL -lSDL2 -lGL", "-DWITH_GLUT -lglut -lGL",
    ];

    private static readonly string[] Tools =
    [
        "glxinfo", "glxinfo -B", "wflinfo --platform glx --api gl --profile core --version 4.6",
        "wflinfo --platform x11_egl --api gles2", "wflinfo --platform surfaceless_egl --api gles3",
    ];

    [Test]
    public static void ShowsTheScene([Values] Loading loading, [ValueSource(nameof(Clients))] string flags) =>
        AssertShowsScene(loading.Stack().Run(CProgram.Build("tests/c/toolkits/client.c", [.. flags.Split(' '), "-lX11"])));

    [Test]
    public static void DescribesTheDriver([Values] Loading loading, [ValueSource(nameof(Tools))] string command)
    {
        Outcome outcome = loading.Stack().Run(command.Split(' ')).AssertSuccess();
        Assert.That(outcome.Output, Does.Contain($"renderer string: {Loadings.Renderer}"));
        Assert.That(outcome.Errors, Is.Empty);
    }

    [Test]
    public static void EglInfoListsEachPlatform([Values] Loading loading)
    {
        using Weston weston = new();
        string output = weston.Serving(loading.Stack()).WithDisplay().Run("eglinfo").AssertSuccess().Output;
        foreach (string platform in (string[])["X11", "Wayland", "Surfaceless", "Device"])
            Assert.That(output, Does.Match($"{platform} platform:(?s:(?!platform:).)*EGL vendor string: OpenGlClearIcd"));
    }

    [Test]
    public static void Python([Values] Loading loading, [Values("moderngl", "pyopengl")] string binding) =>
        AssertPrintsOrange(loading.Stack().Run("/usr/bin/python3", Repository.PathOf($"tests/python/with_{binding}.py")));

    [Test]
    public static void SilkNet([Values] Loading loading) =>
        AssertPrintsOrange(loading.Stack().Run("dotnet", Path.Combine(AppContext.BaseDirectory, "SilkClient.dll")));

    /// <summary>The trace is taken on Mesa. Only our driver writes the frame that the replay is checked by.</summary>
    [Test]
    public static void ApitraceReplaysASample([Values] Loading loading)
    {
        string folder = Scratch.NewFolder(), trace = $"{folder}/window.trace";
        string sample = CProgram.Build("samples/window.c", "-lGL", "-lX11");
        GLStack.Mesa.WithDisplay().Run("apitrace", "trace", "--output", trace, sample, "--once").AssertSuccess();
        Outcome replay = loading.Stack().With("CLEARICD_DUMP", folder).Run("glretrace", trace).AssertSuccess();
        Assert.That(replay.Messages, Is.Empty);
        Picture.AssertIsScene(Directory.GetFiles(folder, "*.png").Max()!);
    }

    internal static void AssertShowsScene(Outcome outcome)
    {
        Assert.That(outcome.Lines(), Is.EqualTo([Loadings.Renderer, "000033 FF0000 FFFFFF"]));
        Assert.That(outcome.Messages, Is.Empty);
    }

    private static void AssertPrintsOrange(Outcome outcome)
    {
        Assert.That(outcome.Lines(), Is.EqualTo([$"{Loadings.Renderer} FF6600"]));
        Assert.That(outcome.Messages, Is.Empty);
    }
}
