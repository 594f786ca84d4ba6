using System.Runtime.InteropServices;

namespace OpenGlClearIcd;

/// <summary>Finds the place in the host from which the current GL call was made. It walks the stack, so it is only for messages.</summary>
public static unsafe partial class CallSite
{
    private const int MostFrames = 64;

    /// <summary>Such as "draw_scene (game+0x1a2b)", or "game+0x1a2b" without symbols. Null if the stack cannot be walked.</summary>
    public static string? Describe()
    {
        nint* frames = stackalloc nint[MostFrames];
        int count = OperatingSystem.IsWindows() ? RtlCaptureStackBackTrace(0, MostFrames, frames, null) : backtrace(frames, MostFrames);
        if (count == 0 || LoadedModule.At(frames[0]) is not { } ours)
            return null;
        for (int i = 1; i < count; i++)
        {
            nint call = frames[i] - 1; // a return address may belong to the next line
            if (LoadedModule.At(call) is not { } module)
                return $"0x{call:x}"; // generated code
            if (module.Base != ours.Base)
                return module.Describe(call);
        }
        return null;
    }

    [LibraryImport("libc")]
    private static partial int backtrace(nint* frames, int count);

    [LibraryImport("kernel32")]
    private static partial ushort RtlCaptureStackBackTrace(uint skipped, uint count, nint* frames, uint* hash);
}
