using System.Collections.Concurrent;
using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>A private Xvfb for each test worker, so that windows never overlap.</summary>
internal static class XServer
{
    private static readonly ConcurrentDictionary<string, (Process Server, string Display)> ByWorker = [];

    public static string Display => With("-screen 0 1280x1024x24");

    /// <summary>The display of a server that was started with these options.</summary>
    public static string With(string options) =>
        ByWorker.GetOrAdd($"{TestContext.CurrentContext.WorkerId} {options}", _ => Start(options)).Display;

    public static void StopAll()
    {
        foreach ((Process server, _) in ByWorker.Values)
            Shell.Run(["kill", $"{server.Id}"]); // SIGTERM lets it remove its socket and lock
    }

    private static (Process, string) Start(string options)
    {
        Process server = Shell.Start(["Xvfb", "-displayfd", "1", .. options.Split(' '), "-nolisten", "tcp", "-noreset"]);
        server.BeginErrorReadLine();
        return (server, $":{server.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Xvfb did not start")}");
    }
}
