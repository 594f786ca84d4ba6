using static OpenGlClearIcd.Windowing.Wgl.WglException;
using static OpenGlClearIcd.Windowing.Wgl.WglToken;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>WGLSWAP.</summary>
public struct SwapRequest
{
    public nint DC;
    public uint Planes;
}

/// <summary>Swaps, WGL_EXT_swap_control and WGL_ARB_pbuffer.</summary>
[EntryPoints("wgl")]
public static unsafe class WglSurfaceCommands
{
    /// <summary>gdi32's SwapBuffers calls this.</summary>
    [Unlocked]
    public static bool SwapBuffers(nint dc)
    {
        WglSurface surface;
        lock (WindowSystem.Lock)
            surface = WglSurface.Require(dc);
        surface.UseThrough(dc);
        surface.SwapBuffers();
        return true;
    }

    [Unlocked]
    public static bool SwapLayerBuffers(nint dc, uint planes)
    {
        const uint MainPlane = 1;
        Require((planes & MainPlane) != 0, WglError.InvalidParameter);
        return SwapBuffers(dc);
    }

    /// <summary>Returns a bit for each swap that was done.</summary>
    [Unlocked]
    public static uint SwapMultipleBuffers(uint count, SwapRequest* requests)
    {
        const int MostRequests = 16;
        Require(count <= MostRequests && (requests != null || count == 0), WglError.InvalidParameter);
        uint done = 0;
        for (int i = 0; i < count; i++)
        {
            try
            {
                done |= SwapBuffers(requests[i].DC) ? 1u << i : 0;
            }
            catch (WglException failure)
            {
                WglErrors.Set(failure.Error);
            }
        }
        return done;
    }

    public static bool SwapIntervalEXT(int interval)
    {
        Require(interval >= 0, WglError.InvalidData);
        CurrentSurface().SwapInterval = interval;
        return true;
    }

    public static int GetSwapIntervalEXT() => CurrentSurface().SwapInterval;

    public static nint CreatePbufferARB(nint dc, int format, int width, int height, int* attributes)
    {
        WglSurface.RequireDC(dc);
        WglPixelFormat chosen = WglPixelFormat.Require(format);
        bool takesLargest = false;
        foreach ((WglToken name, int value) in new AttributeList<WglToken>(attributes, 0))
        {
            Require(name == WGL_PBUFFER_LARGEST_ARB, WglError.InvalidData);
            takesLargest = value != 0;
        }
        Require(width > 0 && height > 0, WglError.InvalidData);
        Require(takesLargest || Math.Max(width, height) <= Limits.ImageSize, WglError.NoSystemResources);
        nint ownDC = Win32.CreateCompatibleDC(dc); // one that is made from none ends with its thread
        Require(ownDC != 0, WglError.NoSystemResources);
        PbufferSurface pbuffer = new(ownDC, chosen, (width, height));
        WglSurface.Add(pbuffer);
        return Handles.Add(pbuffer);
    }

    public static nint GetPbufferDCARB(nint pbuffer) => Pbuffer(pbuffer).DC;

    public static bool ReleasePbufferDCARB(nint pbuffer, nint dc)
    {
        Require(Pbuffer(pbuffer).DC == dc, WglError.DCNotFound);
        return true;
    }

    public static bool DestroyPbufferARB(nint pbuffer)
    {
        Pbuffer(pbuffer).Remove();
        return true;
    }

    public static bool QueryPbufferARB(nint pbuffer, WglToken name, int* value)
    {
        Rect bounds = Pbuffer(pbuffer).Bounds;
        ClientMemory.Store(value, name switch
        {
            WGL_PBUFFER_WIDTH_ARB => bounds.Width,
            WGL_PBUFFER_HEIGHT_ARB => bounds.Height,
            WGL_PBUFFER_LOST_ARB => 0,
            _ => throw new WglException(WglError.InvalidData),
        });
        return true;
    }

    private static Surface CurrentSurface() => WglContext.Current?.Draw ?? throw new WglException(WglError.DCNotFound);

    private static PbufferSurface Pbuffer(nint handle) =>
        Handles.Find<PbufferSurface>(handle) ?? throw new WglException(WglError.InvalidHandle);
}
