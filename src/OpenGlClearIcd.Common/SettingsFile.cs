using System.Runtime.InteropServices;
using System.Text;

namespace OpenGlClearIcd;

/// <summary>
/// The variables of <see cref="Settings"/> as lines of NAME=VALUE, for a Windows program that cannot be given an environment. People
/// write it by hand, so case, spaces, quotes, the kind of line end and the encoding do not matter, and CLEARICD_ may be left out.
/// </summary>
public sealed class SettingsFile
{
    public const string Name = "clearicd.ini";

    private const string Prefix = "CLEARICD_";
    private const int LargestSize = 1 << 16;

    private static readonly string[] Words =
        [Settings.LayerVariable, Settings.ExplainVariable, Settings.StrictVariable, Settings.ThreadsVariable, Settings.FullVariable];

    private static readonly string[] Paths = [Settings.LogVariable, Settings.DumpVariable];

    private readonly string _path;

    /// <summary>Only once the file is read can the log know where to write.</summary>
    static SettingsFile() => BesideProgram.Problems.ForEach(Log.Write);

    private SettingsFile(string path) => _path = path;

    public static SettingsFile BesideProgram { get; } = Read(Path.Join(Path.GetDirectoryName(Environment.ProcessPath), Name));

    /// <summary>By the names of the variables. Paths are absolute.</summary>
    public Dictionary<string, string> Values { get; } = [];

    /// <summary>A message for each thing that was ignored.</summary>
    public List<string> Problems { get; } = [];

    /// <summary>A file that is not there is empty.</summary>
    public static SettingsFile Read(string path)
    {
        SettingsFile file = new(path);
        try
        {
            if (File.Exists(path) && new FileInfo(path).Length > LargestSize)
                file.Problems.Add($"{path} is ignored: it is too large for a file of settings");
            else if (File.Exists(path))
                file.Parse(Decode(File.ReadAllBytes(path)));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            file.Problems.Add($"{path} is ignored: it cannot be read");
        }
        return file;
    }

    /// <summary>Notepad and PowerShell write UTF-8, UTF-16 or the system's code page. No other of them has a zero byte.</summary>
    private static unsafe string Decode(byte[] bytes)
    {
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
        fixed (byte* start = bytes)
            return encoding?.GetString(bytes) ?? Marshal.PtrToStringAnsi((nint)start, bytes.Length);
    }

    private static string Unquoted(string value) => value switch
    {
        ['"' or '“', ..] when value.IndexOfAny(['"', '”'], 1) is > 0 and var end => value[1..end],
        ['\'', .., '\''] => value[1..^1],
        _ => value,
    };

    private void Parse(string text)
    {
        int number = 0;
        foreach (ReadOnlySpan<char> raw in text.Replace("\uFEFF", "").TrimEnd('\x1A', '\0').AsSpan().EnumerateLines())
        {
            number++;
            if (raw.Trim() is not ([] or ['#' or ';', ..] or ['[', .., ']']) and var line && Take(line.ToString()) is { } problem)
                Problems.Add($"{_path}, line {number}, is ignored: {problem}");
        }
    }

    /// <summary>Returns what is wrong with the line, or null.</summary>
    private string? Take(string line)
    {
        if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var word, var value])
            return "it is not NAME=VALUE";
        string name = word.ToUpperInvariant() is var upper && upper.StartsWith(Prefix, StringComparison.Ordinal) ? upper : Prefix + upper;

        // Only a word can be followed by a comment, since a path may have # or ; in it.
        if (Words.Contains(name))
        {
            value = Unquoted(value.Split('#', ';')[0].Trim()).ToLowerInvariant();
            Values[name] = value switch { "true" or "yes" or "on" => "1", "false" or "no" or "off" => "0", _ => value };
        }
        else if (Paths.Contains(name))
            Values[name] = Unquoted(value) is [_, ..] path ? Path.Combine(Path.GetDirectoryName(_path)!, path) : "";
        else
            return $"there is no setting {word}";
        return null;
    }
}
