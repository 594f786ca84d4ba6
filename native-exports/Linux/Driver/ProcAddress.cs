using System.Runtime.InteropServices;
using System.Text;
using OpenGlClearIcd.Windowing;
using OpenGlClearIcd.Windowing.Egl;

namespace OpenGlClearIcd.Exports;

/// <summary>The one resolver behind every GetProcAddress of Linux. Each knows every export, and returns NULL for any other name.</summary>
public static unsafe class ProcAddress
{
    [UnmanagedCallersOnly(EntryPoint = "eglGetProcAddress")]
    public static nint ForEgl(byte* name)
    {
        EglErrors.BeginCall();
        return Find(name);
    }

    [UnmanagedCallersOnly(EntryPoint = "glXGetProcAddress")]
    public static nint ForGlx(byte* name) => Find(name);

    [UnmanagedCallersOnly(EntryPoint = "glXGetProcAddressARB")]
    public static nint ForGlxArb(byte* name) => Find(name);

    [UnmanagedCallersOnly(EntryPoint = "OSMesaGetProcAddress")]
    public static nint ForOSMesa(byte* name) => Find(name);

    private static nint Find(byte* name)
    {
        try
        {
            ReadOnlySpan<byte> bytes = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);
            return Names.FindCommand(bytes) is { } command ? GLExports.AddressOf(command) : Encoding.ASCII.GetString(bytes) switch
            {
                "eglGetProcAddress" => (nint)(delegate* unmanaged<byte*, nint>)&ForEgl,
                "glXGetProcAddress" => (nint)(delegate* unmanaged<byte*, nint>)&ForGlx,
                "glXGetProcAddressARB" => (nint)(delegate* unmanaged<byte*, nint>)&ForGlxArb,
                "OSMesaGetProcAddress" => (nint)(delegate* unmanaged<byte*, nint>)&ForOSMesa,
                ['e', ..] text => EglExports.AddressOf(text),
                ['O', ..] text => OSMesaExports.AddressOf(text),
                string text => GlxExports.AddressOf(text),
            };
        }
        catch (Exception exception)
        {
            WindowSystem.ReportUnexpected("GetProcAddress", exception);
            return 0;
        }
    }
}
