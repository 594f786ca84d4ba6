using System.Diagnostics;
using System.Text.Json;
using OpenGlClearIcd.Tests.Layer;

namespace OpenGlClearIcd.Tests.Windows;

/// <summary>An SDL program on both DLLs, with SDL's build for Windows from NuGet.</summary>
[FullRun]
internal static class WindowsToolkitTests
{
    private static readonly Lazy<string> Sdl = new(Restore);

    /// <summary>Below the layer is a driver whose clears do nothing, so the picture is ours there too.</summary>
    [Test]
    public static void SdlShowsTheScene([Values(Dll.Driver, Dll.Layer)] Dll dll)
    {
        string program = Wine.Build("tests/c/windows/fixtures/sdl.c", dll, Sdl.Value);
        string screenshot = CProgram.Build("tests/c/windows/fixtures/screenshot.c", "-lX11");
        lock (Wine.Screen)
        {
            using Process process = (dll == Dll.Driver ? GLStack.WithoutMesa : FaultyDriver.Broken).StartInWine(program, "shows_the_scene");
            Outcome? look = process.StandardOutput.ReadLine() != "shown" ? null
                : GLStack.Mesa.With("DISPLAY", Wine.Display).Run(screenshot, "579,369=000033", "131,339=FF0000", "431,221=FFFFFF");
            Assert.That(Shell.Finish(process).AssertSuccess().Messages, Is.Empty);
            look!.AssertSuccess();
        }
    }

    private static string Restore()
    {
        string project = Repository.PathOf("tests/WindowsSdl");
        Outcome outcome = Shell.Run(["dotnet", "msbuild", project, "-restore", "-t:LocateSdl", "-getItem:Sdl", "-nodeReuse:false"]);
        JsonElement items = JsonElement.Parse(outcome.AssertSuccess().Output).GetProperty("Items");
        return items.GetProperty("Sdl")[0].GetProperty("FullPath").GetString()!;
    }
}
