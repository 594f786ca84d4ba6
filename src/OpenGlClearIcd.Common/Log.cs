using System.Text;

namespace OpenGlClearIcd;

/// <summary>The one way out for messages: a line on standard error, or in the file that CLEARICD_LOG names.</summary>
public static class Log
{
    private static readonly HashSet<string> Said = [];
    private static bool _hasFileFailed;

    public static string LineOf(string message) => $"clearicd: {message.ReplaceLineEndings(" ")}\n";

    public static void Write(string message)
    {
        string line = LineOf(message);
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        HostOutput.WriteToDebugger(line);
        if (!_hasFileFailed && Settings.Text(Settings.LogVariable) is { } file)
        {
            if (HostOutput.TryAppend(file, bytes))
                return;
            _hasFileFailed = true;
            Write($"cannot write to {Settings.LogVariable}={file}; using standard error");
        }
        HostOutput.WriteToStandardError(bytes);
    }

    /// <summary>True the first time that the process asks about <paramref name="subject"/>.</summary>
    public static bool IsFirst(string subject)
    {
        lock (Said)
            return Said.Add(subject);
    }

    public static void WriteOnce(string message)
    {
        if (IsFirst(message))
            Write(message);
    }

    /// <summary>Follows the report of something that CLEARICD_STRICT does not tolerate.</summary>
    public static void AbortIfStrict()
    {
        if (!Settings.Strict)
            return;
        Write($"aborting, because {Settings.StrictVariable}=1");
        HostOutput.Abort();
    }
}
