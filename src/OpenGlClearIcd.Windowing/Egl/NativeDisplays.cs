using OpenGlClearIcd.Windowing.Unix;
using OpenGlClearIcd.Windowing.Wayland;
using OpenGlClearIcd.Windowing.X11;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>The platforms of eglGetPlatformDisplay. The driver knows some only to say that it lacks them.</summary>
public enum EglPlatform
{
    /// <summary>EGL_DEFAULT_DISPLAY: X11 in a program that uses X and can reach a server, and surfaceless in any other.</summary>
    Default = 0,
    Device = 0x313F,
    X11 = 0x31D5,
    Gbm = 0x31D7,
    Wayland = 0x31D8,
    Xcb = 0x31DC,
    Surfaceless = 0x31DD,
}

/// <summary>Tells what a program has passed as a native display, without loading any window system's library.</summary>
internal static class NativeDisplays
{
    /// <summary>The one EGLDeviceEXT.</summary>
    public static nint Device => field != 0 ? field : field = Handles.Add(new());

    /// <summary>As in Mesa, EGL_PLATFORM chooses the platform of EGL_DEFAULT_DISPLAY. Null for what is no display at all.</summary>
    public static EglPlatform? PlatformOf(nint native) => native switch
    {
        0 => Settings.Text("EGL_PLATFORM") switch
        {
            "x11" => EglPlatform.X11,
            "wayland" => EglPlatform.Wayland,
            "surfaceless" or "device" => EglPlatform.Surfaceless,
            _ => EglPlatform.Default,
        },
        _ when native == Device => EglPlatform.Device,
        _ when WaylandDisplay.Is(native) => EglPlatform.Wayland,
        _ when XDisplay.Is(native) => EglPlatform.X11,
        _ when IsGbmDevice(native) => EglPlatform.Gbm,
        _ => null,
    };

    /// <summary>A struct gbm_device starts with the address of the function that made it, for this very purpose.</summary>
    private static bool IsGbmDevice(nint native) =>
        UnknownPointer.Read<nint>(native) is { } first && UnknownPointer.IsSymbol(first, "gbm_create_device"u8);
}
