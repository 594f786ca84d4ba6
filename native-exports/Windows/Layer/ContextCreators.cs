using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Exports;

/// <summary>
/// Hooks wglCreateContextAttribsARB. Each driver has its own, and a program may call it with another driver's context current or with
/// none. So only the hook's own address can tell which is meant.
/// </summary>
internal static unsafe class ContextCreators
{
    private static readonly delegate* unmanaged<nint, nint, nint, nint>[] Hooks = [&First, &Second, &Third, &Fourth];
    private static readonly nint[] Real = new nint[Hooks.Length];

    public static nint HookFor(nint real)
    {
        for (int i = 0; i < Hooks.Length; i++)
        {
            if (Interlocked.CompareExchange(ref Real[i], real, 0) is var taken && (taken == 0 || taken == real))
                return (nint)Hooks[i];
        }
        Log.WriteOnce($"wglCreateContextAttribsARB: the layer follows {Hooks.Length} drivers, and will not see another's contexts begin");
        return real;
    }

    [UnmanagedCallersOnly]
    private static nint First(nint dc, nint share, nint attributes) => WglExports.CreateWithAttributes(Real[0], dc, share, attributes);

    [UnmanagedCallersOnly]
    private static nint Second(nint dc, nint share, nint attributes) => WglExports.CreateWithAttributes(Real[1], dc, share, attributes);

    [UnmanagedCallersOnly]
    private static nint Third(nint dc, nint share, nint attributes) => WglExports.CreateWithAttributes(Real[2], dc, share, attributes);

    [UnmanagedCallersOnly]
    private static nint Fourth(nint dc, nint share, nint attributes) => WglExports.CreateWithAttributes(Real[3], dc, share, attributes);
}
