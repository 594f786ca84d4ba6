using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Windowing;

/// <summary>A private Wayland compositor, with a bare desktop: a window of the screen's size covers it.</summary>
internal sealed class Weston : IDisposable
{
    /// <summary>Only there to end a hang; no test measures time.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly string _folder = Scratch.NewFolder("weston");
    private readonly Process _server;

    /// <param name="hasSeat">The headless back end has no keyboard or pointer, so for those it runs in an X server.</param>
    public Weston(int width = 480, int height = 270, bool hasSeat = false)
    {
        File.WriteAllText($"{_folder}/weston.ini", "[shell]\npanel-position=none\nstartup-animation=none\n[input-method]\npath=\n");
        _server = Shell.Start(
            [
                "weston", $"--backend={(hasSeat ? "x11" : "headless")}-backend.so", "--use-pixman", $"--config={_folder}/weston.ini",
                "--socket=wayland", $"--width={width}", $"--height={height}", $"--log={_folder}/log", "--idle-time=0",
                "--debug", // allows screenshots
            ],
            (hasSeat ? Serving(GLStack.Mesa).WithDisplay() : Serving(GLStack.Mesa)).Variables);
        Assert.That(Eventually(() => Path.Exists($"{_folder}/wayland") || _server.HasExited) && !_server.HasExited, "weston did not start");
    }

    /// <summary>The stack with this compositor, and no X server to fall back on.</summary>
    public GLStack Serving(GLStack stack) => stack.With("XDG_RUNTIME_DIR", _folder).With("WAYLAND_DISPLAY", "wayland").With("DISPLAY", "");

    /// <summary>Runs a program until the screen shows what is wanted, and returns the last screenshot and the program's messages.</summary>
    public (Picture Screen, string[] Messages) Watch(GLStack stack, Func<Picture, bool> isWanted, params string[] command)
    {
        using Process client = Shell.Start(command, Serving(stack).Variables);
        Picture? screen = null;
        Eventually(() => isWanted(screen = Screenshot()) || client.HasExited);
        bool hasEnded = client.HasExited;
        client.Kill();
        Outcome outcome = Shell.Finish(client);
        Assert.That(hasEnded, Is.False, outcome.ToString());
        return (screen!, outcome.Messages);
    }

    public void Dispose()
    {
        _server.Kill(entireProcessTree: true);
        _server.Dispose();
    }

    private static bool Eventually(Func<bool> holds)
    {
        for (Stopwatch clock = Stopwatch.StartNew(); !holds(); Thread.Sleep(50))
        {
            if (clock.Elapsed > Patience)
                return false;
        }
        return true;
    }

    private Picture Screenshot()
    {
        string folder = Scratch.NewFolder("screenshot");
        Shell.Run(["weston-screenshooter"], Serving(GLStack.Mesa).With("XDG_PICTURES_DIR", folder).Variables, folder).AssertSuccess();
        return new(Directory.GetFiles(folder).Single());
    }
}
