using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Errors, displays and their strings (sections 3.1 to 3.3), and the one device.</summary>
[EntryPoints("egl")]
public static unsafe class EglDisplayCommands
{
    public const string PlatformExtensions =
        "EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";

    private const string ClientExtensions = "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration "
        + $"EGL_EXT_device_query EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses {PlatformExtensions}";

    private const string DisplayExtensions = "EGL_EXT_create_context_robustness EGL_EXT_pixel_format_float "
        + "EGL_KHR_context_flush_control EGL_KHR_create_context EGL_KHR_create_context_no_error EGL_KHR_fence_sync "
        + "EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context EGL_KHR_surfaceless_context "
        + "EGL_KHR_wait_sync EGL_MESA_configless_context";

    private static nint Device => field != 0 ? field : field = Handles.Add(new());

    [Unlocked]
    public static EglError GetError() => Previous;

    /// <summary>As in Mesa, EGL_PLATFORM chooses the platform of the default display.</summary>
    public static nint GetDisplay(nint native) => EglDisplay.Get(
        native != 0 ? EglPlatform.X11 : Settings.Text("EGL_PLATFORM") switch
        {
            "x11" => EglPlatform.X11,
            "surfaceless" or "device" => EglPlatform.Surfaceless,
            _ => EglPlatform.Default,
        },
        native,
        screen: null).Handle;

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
        bool isKnown = platform switch
        {
            EglPlatform.X11 => true,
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
        return EglDisplay.Get(platform, native, screen).Handle;
    }
}
