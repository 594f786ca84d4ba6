using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;
using static OpenGlClearIcd.Windowing.Egl.NativeDisplays;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Errors, displays and their strings (sections 3.1 to 3.3), and the one device.</summary>
[EntryPoints("egl")]
public static unsafe class EglDisplayCommands
{
    public const string PlatformExtensions = "EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 "
        + "EGL_KHR_platform_wayland EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";

    private const string ClientExtensions = "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration "
        + $"EGL_EXT_device_query EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses {PlatformExtensions}";

    private const string DisplayExtensions = "EGL_EXT_create_context_robustness EGL_EXT_pixel_format_float "
        + "EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error EGL_KHR_fence_sync "
        + "EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_gl_renderbuffer_image EGL_KHR_gl_texture_2D_image "
        + "EGL_KHR_gl_texture_3D_image EGL_KHR_gl_texture_cubemap_image EGL_KHR_image_base EGL_KHR_no_config_context "
        + "EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";

    [Unlocked]
    public static EglError GetError() => Previous;

    /// <summary>What is no display of ours gives EGL_NO_DISPLAY, and no error.</summary>
    public static nint GetDisplay(nint native) =>
        PlatformOf(native) is { } platform && !ReportIfLacking(platform) ? EglDisplay.Get(platform, native, screen: null).Handle : 0;

    public static nint GetPlatformDisplay(EglPlatform platform, nint native, nint* attributes) =>
        PlatformDisplay(platform, native, new(attributes, EGL_NONE, isWide: true));

    public static nint GetPlatformDisplayEXT(EglPlatform platform, nint native, int* attributes) =>
        PlatformDisplay(platform, native, new(attributes, EGL_NONE));

    public static bool Initialize(nint display, int* major, int* minor)
    {
        EglDisplay.Find(display).Initialize();
        return (major == null || Put(major, 1)) && (minor == null || Put(minor, 5));
    }

    public static bool Terminate(nint display)
    {
        EglDisplay.Find(display).Terminate();
        return true;
    }

    public static byte* QueryString(nint display, EglToken name)
    {
        if (display == 0 && name is EGL_EXTENSIONS or EGL_VERSION)
            return LastingText.Of(name == EGL_VERSION ? $"1.5 {Product.Name}" : ClientExtensions);
        EglDisplay.Initialized(display);
        return LastingText.Of(name switch
        {
            EGL_VENDOR => Product.Name,
            EGL_VERSION => $"1.5 {Product.Name} {Product.Version}",
            EGL_CLIENT_APIS => "OpenGL OpenGL_ES",
            EGL_EXTENSIONS => DisplayExtensions,
            _ => throw new EglException(EglError.BadParameter),
        });
    }

    public static bool QueryDevicesEXT(int capacity, nint* devices, int* count)
    {
        Require(count != null && (devices == null || capacity > 0), EglError.BadParameter);
        return (devices == null || Put(devices, Device)) && Put(count, 1);
    }

    public static byte* QueryDeviceStringEXT(nint device, EglToken name)
    {
        Require(device == Device, EglError.BadDevice);
        Require(name == EGL_EXTENSIONS, EglError.BadParameter);
        return LastingText.Of("EGL_MESA_device_software");
    }

    /// <summary>A software device has no attributes.</summary>
    public static bool QueryDeviceAttribEXT(nint device, EglToken name, nint* value) =>
        throw new EglException(device == Device ? EglError.BadAttribute : EglError.BadDevice);

    public static bool QueryDisplayAttribEXT(nint display, EglToken name, nint* value)
    {
        EglDisplay.Initialized(display);
        Require(name == EGL_DEVICE_EXT, EglError.BadAttribute);
        return Put(value, Device);
    }

    private static nint PlatformDisplay(EglPlatform platform, nint native, AttributeList<EglToken> attributes)
    {
        bool isKnown = !ReportIfLacking(platform) && platform switch
        {
            EglPlatform.X11 or EglPlatform.Wayland => true,
            EglPlatform.Surfaceless => native == 0,
            EglPlatform.Device => native == Device,
            _ => false,
        };
        Require(isKnown, EglError.BadParameter);
        int? screen = null;
        foreach ((EglToken name, int value) in attributes)
        {
            Require(platform == EglPlatform.X11 && name == EGL_PLATFORM_X11_SCREEN_KHR && value >= 0, EglError.BadAttribute);
            screen = value;
        }
        return native == 0 || PlatformOf(native) == platform ? EglDisplay.Get(platform, native, screen).Handle : 0;
    }

    /// <summary>Programs try one platform after another, so strict mode lets this pass.</summary>
    private static bool ReportIfLacking(EglPlatform platform)
    {
        if (platform is not (EglPlatform.Gbm or EglPlatform.Xcb))
            return false;
        string name = platform == EglPlatform.Gbm ? "GBM" : "XCB";
        Log.WriteOnce($"EGL's {name} platform is not supported by the driver, which has X11, Wayland, surfaceless and device");
        return true;
    }
}
