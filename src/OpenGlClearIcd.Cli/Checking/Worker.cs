using System.Diagnostics;
using System.Text.Json;
using OpenGlClearIcd.Cli.Contexts;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>Our end of a <see cref="WorkerCommand"/>.</summary>
internal sealed class Worker : IDisposable
{
    /// <summary>A call on images this small takes milliseconds.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Process _process;
    private readonly Timer _watchdog;
    private readonly bool _isSilent;
    private volatile bool _hasHung;

    static Worker() => WorkerProcess.ExpectChildren();

    public Worker(Route route, WorkerSetting setting)
    {
        ProcessStartInfo start = new(Environment.ProcessPath!, [WorkerCommand.Verb, $"{route}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = _isSilent = setting.IsSilent,
        };
        foreach ((string name, string value) in setting.Variables)
        {
            if (value == "")
                start.Environment.Remove(name);
            else
                start.Environment[name] = value;
        }
        _process = Process.Start(start)!;
        if (_isSilent)
            _process.BeginErrorReadLine();
        _watchdog = new(_ =>
        {
            _hasHung = true;
            _process.Kill(entireProcessTree: true);
        });
    }

    public bool HasHung => _hasHung;

    /// <summary>What the driver did to the worker, once <see cref="Listen"/> has found it gone.</summary>
    public string Fate => HasHung ? $"the driver hung for {Patience.TotalSeconds} seconds"
        : WorkerProcess.CrashOf(_process.ExitCode) is { } crash ? $"the driver crashed ({crash})"
        : $"the driver ended the process with exit code {_process.ExitCode}";

    public void Ask(Trial trial)
    {
        try
        {
            _process.StandardInput.WriteLine(JsonSerializer.Serialize(trial, Json.Default.Trial));
        }
        catch (IOException)
        {
            // It has died since its last answer, as Listen will find.
        }
    }

    /// <summary>Null if the worker is gone.</summary>
    public Message? Listen()
    {
        _watchdog.Change(Patience, Timeout.InfiniteTimeSpan);
        string? line;
        while ((line = _process.StandardOutput.ReadLine()) is not null && !line.StartsWith(WorkerCommand.Mark))
        {
            if (line != "" && !_isSilent)
                Console.Error.WriteLine(line); // from a preloaded library, before the worker could keep such output apart
        }
        if (line is null)
            _process.WaitForExit();
        _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
        return line is null ? null : JsonSerializer.Deserialize(line.AsSpan(1), Json.Default.Message);
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
