using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>The samples, with the driver loaded in each of the ways of docs/loading.md.</summary>
[FullRun]
internal static class SampleTests
{
    private static readonly Dictionary<string, string[]> Libraries = new()
    {
        ["headless"] = ["-lEGL", "-lGL"],
        ["window"] = ["-lGL", "-lX11"],
        ["osmesa"] = ["-lOSMesa"],
    };

    internal enum Way
    {
        Linked,
        DroppedBeside,
        LibraryPath,
        Preloaded,
    }

    [Test]
    public static void MakeTheScene([Values("headless", "osmesa", "window")] string sample, [Values] Way way)
    {
        string folder = Scratch.NewFolder(), saved = $"{folder}/saved.png", frames = $"{folder}/new folder";
        (GLStack stack, string program) = Prepare(way, $"samples/{sample}.c", Libraries[sample]);
        Outcome outcome = stack.WithDisplay().With("CLEARICD_DUMP", frames).Run(program, sample == "window" ? "--once" : saved);
        Assert.That(outcome.AssertSuccess().Output, Does.StartWith(Loadings.Renderer));
        Assert.That(outcome.Errors, Is.Empty);
        Assert.That(Directory.GetFiles(frames), Is.EqualTo([$"{frames}/frame-000001.png"]));
        Picture.AssertIsScene($"{frames}/frame-000001.png");
        if (sample != "window")
            Picture.AssertIsScene(saved);
    }

    /// <summary>GLFW opens libGLX.so.0 by name, which neither a runpath nor LD_PRELOAD redirects.</summary>
    [Test]
    public static void AToolkitFindsTheSameDriver([Values] Way way)
    {
        (GLStack stack, string program) = Prepare(way, "tests/c/toolkits/client.c", ["-lglfw", "-lGL", "-lX11"]);
        ToolkitTests.AssertShowsScene(stack.WithDisplay().Run(program));
    }

    [Test]
    public static void TheWindowIsRightOnScreenAfterAResizeToo([Values] Loading loading)
    {
        string watcher = CProgram.Build("tests/c/toolkits/watcher.c", "-lX11");
        using Process sample = Shell.Start([CProgram.Build("samples/window.c", Libraries["window"])], loading.Stack().Variables);
        Outcome watched = loading.Stack().Run(watcher);
        Assert.That(Shell.Finish(sample).Lines(), Is.EqualTo([Loadings.Renderer]));
        watched.AssertSuccess();
    }

    [Test]
    public static void ADumpFolderThatCannotBeMadeIsReported()
    {
        Outcome outcome = GLStack.Driver.With("CLEARICD_DUMP", "/dev/null/frames")
            .Run(CProgram.Build("samples/headless.c", Libraries["headless"]));
        Assert.That(outcome.AssertSuccess().Messages, Is.EqualTo(["clearicd: cannot write frames to CLEARICD_DUMP=/dev/null/frames"]));
    }

    [Test]
    public static void TheCommittedPictureIsTheScene() => Picture.AssertIsScene(Repository.PathOf("docs/demo.png"));

    private static (GLStack Stack, string Program) Prepare(Way way, string source, string[] libraries)
    {
        string driver = Loadings.DriverFolder;
        switch (way)
        {
            case Way.Linked:
                return (GLStack.WithoutMesa, CProgram.Build(source, ["-L", driver, $"-Wl,-rpath,{driver}", .. libraries]));
            case Way.DroppedBeside:
                string folder = Scratch.NewFolder("with space");
                string program = CProgram.Build(source, ["-Wl,-rpath,$ORIGIN", .. libraries]);
                foreach (string file in Directory.GetFiles(driver, "*.so.*").Append(program))
                    File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
                return (GLStack.WithoutMesa, Path.Combine(folder, Path.GetFileName(program)));
            case Way.LibraryPath:
                return (GLStack.Driver, CProgram.Build(source, libraries));
            default:
                return (GLStack.WithoutMesa.With("LD_PRELOAD", $"{driver}/libGL.so.1"), CProgram.Build(source, libraries));
        }
    }
}
