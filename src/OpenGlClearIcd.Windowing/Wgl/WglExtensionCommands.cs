using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>The list of WGL extensions.</summary>
[EntryPoints("wgl")]
public static unsafe class WglExtensionCommands
{
    private static ReadOnlySpan<byte> Extensions =>
        "WGL_ARB_context_flush_control WGL_ARB_create_context WGL_ARB_create_context_no_error WGL_ARB_create_context_profile "u8
        + "WGL_ARB_create_context_robustness WGL_ARB_extensions_string WGL_ARB_framebuffer_sRGB WGL_ARB_make_current_read "u8
        + "WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format WGL_EXT_create_context_es2_profile "u8
        + "WGL_EXT_create_context_es_profile WGL_EXT_extensions_string WGL_EXT_framebuffer_sRGB WGL_EXT_swap_control"u8;

    [Unlocked]
    public static byte* GetExtensionsStringARB(nint dc)
    {
        WglSurface.RequireDC(dc);
        return GetExtensionsStringEXT();
    }

    [Unlocked]
    public static byte* GetExtensionsStringEXT() => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Extensions));
}
