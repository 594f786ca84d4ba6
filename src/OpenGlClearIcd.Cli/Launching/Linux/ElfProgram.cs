using System.Buffers.Binary;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Reads from a program's file whether the dynamic loader would preload a library into it.</summary>
[UnsupportedOSPlatform("windows")]
internal static class ElfProgram
{
    private const int ClassOffset = 4, TableOffset = 0x20, CountOffset = 0x38, EntrySize = 56, Interpreter = 3;

    public static string? ObstacleIn(string program)
    {
        IEnumerable<string> places = program.Contains('/') ? [""] : (Settings.Text("PATH") ?? "/bin:/usr/bin").Split(':');
        if (places.Select(place => Path.Join(place, program)).FirstOrDefault(File.Exists) is not { } path)
            return null;
        if ((File.GetUnixFileMode(path) & (UnixFileMode.SetUser | UnixFileMode.SetGroup)) != 0)
            return $"{program} is set-user-ID or set-group-ID, and the dynamic loader preloads nothing into such programs";
        return StartOf(path) switch
        {
            var start when !start.AsSpan().StartsWith("\u007FELF"u8) => null,
            var start when start[ClassOffset] == 1 => $"{program} is a 32-bit program, and the layer is 64-bit",
            var start when !HasInterpreter(start) => $"{program} is linked statically, so nothing can be preloaded into it",
            _ => null,
        };
    }

    private static byte[] StartOf(string path)
    {
        byte[] start = new byte[4096];
        try
        {
            using FileStream file = File.OpenRead(path);
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A program may be executable and not readable.
        }
        return start;
    }

    /// <summary>True too if the table of segments is not at the start, where linkers put it.</summary>
    private static bool HasInterpreter(ReadOnlySpan<byte> start)
    {
        ulong table = BinaryPrimitives.ReadUInt64LittleEndian(start[TableOffset..]);
        for (int i = 0; i < BinaryPrimitives.ReadUInt16LittleEndian(start[CountOffset..]); i++, table += EntrySize)
        {
            if (table > (ulong)(start.Length - EntrySize) || BinaryPrimitives.ReadUInt32LittleEndian(start[(int)table..]) == Interpreter)
                return true;
        }
        return false;
    }
}
