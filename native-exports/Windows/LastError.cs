using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>What GetLastError gives the host after this call. Guest/border.c undoes any other change.</summary>
internal static partial class LastError
{
#if GUEST
    [LibraryImport("guest", EntryPoint = "clearicd_set_host_error")]
    public static partial void Set(int error);
#else
    public static void Set(int error) => Marshal.SetLastSystemError(error);
#endif
}
