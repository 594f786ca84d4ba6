using System.Collections.Concurrent;
using System.Diagnostics;

namespace OpenGlClearIcd.Tests.Harness;

/// <summary>A private Xvfb for each test worker, so that windows never overlap.</summary>
internal static class XServer
{
    private static readonly ConcurrentDictionary<string, (Process Server, string Display)> ByWorker = [];

    public static string Display => ByWorker.GetOrAdd(TestContext.CurrentContext.WorkerId ?? "", _ => Start()).Display;

    public static void StopAll()
    {
        foreach ((Process server, _) in ByWorker.Values)
            Shell.Run(["kill", $"{server.Id}"]); // SIGTERM lets it remove its socket and lock
    }

    private static (Process, string) Start()
    {
        Process server = Shell.Start(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"]);
        server.BeginErrorReadLine();
        return (server, $":{server.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Xvfb did not start")}");
    }
}
