using static OpenGlClearIcd.Windowing.Glx.GlxToken;

namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>The version and the strings (sections 3.3.1 and 3.3.2). The driver is both client and server.</summary>
[EntryPoints("glX")]
public static unsafe class GlxQueryCommands
{
    private const string Extensions = "GLX_ARB_context_flush_control GLX_ARB_create_context GLX_ARB_create_context_no_error "
        + "GLX_ARB_create_context_profile GLX_ARB_create_context_robustness GLX_ARB_framebuffer_sRGB GLX_ARB_get_proc_address "
        + "GLX_ARB_multisample GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile GLX_EXT_framebuffer_sRGB "
        + "GLX_EXT_no_config_context GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control "
        + "GLX_SGI_swap_control";

    public static bool QueryExtension(nint display, int* firstError, int* firstEvent)
    {
        GlxDisplay glx = GlxDisplay.Meet(display);
        ClientMemory.Store(firstError, glx.FirstError);
        ClientMemory.Store(firstEvent, glx.FirstEvent);
        return true;
    }

    public static bool QueryVersion(nint display, int* major, int* minor)
    {
        GlxDisplay.Meet(display);
        ClientMemory.Store(major, 1);
        ClientMemory.Store(minor, 4);
        return true;
    }

    public static byte* QueryExtensionsString(nint display, int screen) => QueryServerString(display, screen, GLX_EXTENSIONS);

    public static byte* QueryServerString(nint display, int screen, GlxToken name) =>
        (uint)screen < GlxDisplay.Meet(display).X.ScreenCount ? GetClientString(display, name) : null;

    public static byte* GetClientString(nint display, GlxToken name) => name switch
    {
        GLX_VENDOR => LastingText.Of(Product.Name),
        GLX_VERSION => LastingText.Of("1.4"),
        GLX_EXTENSIONS => LastingText.Of(Extensions),
        _ => null,
    };

    /// <summary>Stores the answer to a query and returns Success, or returns GLX_BAD_ATTRIBUTE if there is none.</summary>
    internal static int Answer(int? answer, int* value)
    {
        if (answer is { } known)
            ClientMemory.Store(value, known);
        return answer is null ? (int)GLX_BAD_ATTRIBUTE : 0;
    }
}
