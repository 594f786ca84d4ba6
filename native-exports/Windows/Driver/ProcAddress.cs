using System.Runtime.InteropServices;
using System.Text;
using OpenGlClearIcd.Windowing.Wgl;

namespace OpenGlClearIcd.Exports;

/// <summary>The resolver of Windows. It needs a current context, as the system's does, but knows OpenGL 1.1 too.</summary>
public static unsafe class ProcAddress
{
    [UnmanagedCallersOnly(EntryPoint = "wglGetProcAddress")]
    public static nint ForWgl(byte* name)
    {
        try
        {
            ReadOnlySpan<byte> bytes = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);
            nint address = WglContext.Current is null ? 0
                : Names.FindCommand(bytes) is { } command ? GLExports.AddressOf(command)
                : WglExports.AddressOf(Encoding.ASCII.GetString(bytes));
            if (address == 0)
                WglErrors.Set(WglContext.Current is null ? WglError.InvalidHandle : WglError.ProcedureNotFound);
            return address;
        }
        catch (Exception exception)
        {
            WglErrors.Raise("wglGetProcAddress", exception);
            return 0;
        }
    }
}
