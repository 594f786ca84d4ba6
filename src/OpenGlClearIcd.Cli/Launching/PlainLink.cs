using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Cli.Launching;

/// <summary>Gives a folder a second name that the dynamic loader can take. The link stays, for the program's children to use.</summary>
[UnsupportedOSPlatform("windows")]
internal static partial class PlainLink
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public static string To(string target, string avoided)
    {
        foreach (string? place in (string?[])[Settings.Text("XDG_RUNTIME_DIR"), Settings.Text("TMPDIR"), "/tmp", "/var/tmp"])
        {
            bool isUsable = Path.IsPathRooted(place) && !place.AsSpan().ContainsAny(avoided) && Directory.Exists(place);
            if (isUsable && TryLink(Path.Join(place, $"clearicd-{geteuid()}"), target) is { } link)
                return link;
        }
        throw new CommandException(
            ExitCode.Unable, $"the dynamic loader cannot take the path {target}, and no link to it can be made; move it, or set TMPDIR");
    }

    private static string? TryLink(string folder, string target)
    {
        string link = Path.Join(folder, $"{StableHash.Of(target):x16}");
        try
        {
            Directory.CreateDirectory(folder, OwnerOnly);
            if (!IsPrivate(folder))
                return null;
            _ = symlink(target, link); // fails if an earlier or a parallel run has made it
            return new FileInfo(link).LinkTarget == target ? link : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Whoever else could write there would choose the code that the program loads.</summary>
    private static bool IsPrivate(string folder)
    {
        const int CurrentFolder = -100, NoFollow = 0x100, TypeModeAndOwner = 0xB, Directory = 0x4000;
        return statx(CurrentFolder, folder, NoFollow, TypeModeAndOwner, out Status status) == 0
            && status.Owner == geteuid() && status.Mode == (Directory | (int)OwnerOnly);
    }

    [LibraryImport("libc")]
    private static partial uint geteuid();

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int symlink(string target, string link);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int folder, string path, int flags, uint mask, out Status status);

    /// <summary>struct statx, which is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(20)] public uint Owner;
        [FieldOffset(28)] public ushort Mode;
    }
}
