using OpenGlClearIcd.Windowing.Unix;
using OpenGlClearIcd.Windowing.X11;
using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>Making, querying and posting surfaces (sections 3.5, 3.6 and 3.10).</summary>
[EntryPoints("egl")]
public static unsafe class EglSurfaceCommands
{
    public static nint CreateWindowSurface(nint display, nint config, nuint window, int* attributes) =>
        NativeSurfaces.Create(SurfaceKind.Window, display, config, window, new(attributes, EGL_NONE));

    public static nint CreatePlatformWindowSurface(nint display, nint config, nuint* window, nint* attributes) =>
        CreateForPlatform(SurfaceKind.Window, display, config, window, new(attributes, EGL_NONE, isWide: true));

    public static nint CreatePlatformWindowSurfaceEXT(nint display, nint config, nuint* window, int* attributes) =>
        CreateForPlatform(SurfaceKind.Window, display, config, window, new(attributes, EGL_NONE));

    public static nint CreatePixmapSurface(nint display, nint config, nuint pixmap, int* attributes) =>
        NativeSurfaces.Create(SurfaceKind.Pixmap, display, config, pixmap, new(attributes, EGL_NONE));

    public static nint CreatePlatformPixmapSurface(nint display, nint config, nuint* pixmap, nint* attributes) =>
        CreateForPlatform(SurfaceKind.Pixmap, display, config, pixmap, new(attributes, EGL_NONE, isWide: true));

    public static nint CreatePlatformPixmapSurfaceEXT(nint display, nint config, nuint* pixmap, int* attributes) =>
        CreateForPlatform(SurfaceKind.Pixmap, display, config, pixmap, new(attributes, EGL_NONE));

    public static nint CreatePbufferSurface(nint display, nint config, int* attributes)
    {
        EglSurfaceOptions options = new(SurfaceKind.Pbuffer, EglDisplay.Initialized(display).Config(config), new(attributes, EGL_NONE));
        Require(options.IsLargest || Math.Max(options.Size.Width, options.Size.Height) <= Limits.ImageSize, EglError.BadAlloc);
        return new EglSurface(options).Handle;
    }

    /// <summary>The only client buffers are OpenVG's.</summary>
    public static nint CreatePbufferFromClientBuffer(nint display, EglToken type, nint buffer, nint config, int* attributes)
    {
        EglDisplay.Initialized(display).Config(config);
        throw new EglException(EglError.BadParameter);
    }

    public static bool DestroySurface(nint display, nint surface)
    {
        EglDisplay.Initialized(display).Surface(surface).Destroy();
        Handles.Remove(surface);
        return true;
    }

    public static bool QuerySurface(nint display, nint surface, EglToken name, int* value)
    {
        EglSurface queried = EglDisplay.Initialized(display).Surface(surface);
        bool PutIfPbuffer(int result) => queried.Kind != SurfaceKind.Pbuffer || Put(value, result);
        return name switch
        {
            EGL_CONFIG_ID => Put(value, queried.Config.Id),
            EGL_WIDTH => Put(value, queried.CurrentBounds().Width),
            EGL_HEIGHT => Put(value, queried.CurrentBounds().Height),
            EGL_GL_COLORSPACE => Put(value, (int)(queried.Options.IsSrgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR)),
            EGL_RENDER_BUFFER => Put(value, (int)queried.RenderBuffer),
            EGL_SWAP_BEHAVIOR => Put(value, (int)queried.SwapBehavior),
            EGL_MULTISAMPLE_RESOLVE => Put(value, (int)EGL_MULTISAMPLE_RESOLVE_DEFAULT),
            EGL_HORIZONTAL_RESOLUTION or EGL_VERTICAL_RESOLUTION or EGL_PIXEL_ASPECT_RATIO => Put(value, -1), // unknown
            EGL_VG_ALPHA_FORMAT => Put(value, (int)EGL_VG_ALPHA_FORMAT_NONPRE),
            EGL_VG_COLORSPACE => Put(value, (int)EGL_GL_COLORSPACE_SRGB),
            EGL_LARGEST_PBUFFER => PutIfPbuffer(queried.Options.IsLargest ? 1 : 0),
            EGL_TEXTURE_FORMAT or EGL_TEXTURE_TARGET => PutIfPbuffer((int)EGL_NO_TEXTURE),
            EGL_MIPMAP_TEXTURE => PutIfPbuffer(queried.Options.HasMipmaps ? 1 : 0),
            EGL_MIPMAP_LEVEL => PutIfPbuffer(queried.MipmapLevel),
            _ => throw new EglException(EglError.BadAttribute),
        };
    }

    public static bool SurfaceAttrib(nint display, nint surface, EglToken name, int value)
    {
        EglSurface changed = EglDisplay.Initialized(display).Surface(surface);
        switch (name, (EglToken)value)
        {
            case (EGL_MIPMAP_LEVEL, _):
                changed.MipmapLevel = value;
                return true;
            case (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED or EGL_BUFFER_DESTROYED):
                Require(value == (int)EGL_BUFFER_DESTROYED || changed.Config.HasWindows, EglError.BadMatch);
                changed.SwapBehavior = (EglToken)value;
                return true;
            case (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT or EGL_MULTISAMPLE_RESOLVE_BOX):
                Require(value == (int)EGL_MULTISAMPLE_RESOLVE_DEFAULT, EglError.BadMatch);
                return true;
            case (EGL_SWAP_BEHAVIOR or EGL_MULTISAMPLE_RESOLVE, _):
                throw new EglException(EglError.BadParameter);
            default:
                throw new EglException(EglError.BadAttribute);
        }
    }

    /// <summary>No config binds to textures, so every pbuffer has EGL_NO_TEXTURE.</summary>
    public static bool BindTexImage(nint display, nint surface, EglToken buffer)
    {
        Require(EglDisplay.Initialized(display).Surface(surface).Kind == SurfaceKind.Pbuffer, EglError.BadSurface);
        throw new EglException(buffer == EGL_BACK_BUFFER ? EglError.BadMatch : EglError.BadParameter);
    }

    public static bool ReleaseTexImage(nint display, nint surface, EglToken buffer) => BindTexImage(display, surface, buffer);

    [Unlocked]
    public static bool SwapBuffers(nint display, nint surface)
    {
        EglSurface swapped;
        lock (WindowSystem.Lock)
            swapped = CurrentDraw(display, surface);
        swapped.SwapBuffers();
        Require(swapped.Kind != SurfaceKind.Window || !swapped.WasOrphaned, EglError.BadNativeWindow);
        return true;
    }

    public static bool CopyBuffers(nint display, nint surface, nuint pixmap)
    {
        EglSurface source = CurrentDraw(display, surface);
        using XTarget target = NativeSurfaces.PixmapTarget(source.Config, pixmap);
        lock (source.Lock)
        {
            Require(target.QuerySize() == (source.Bounds.Width, source.Bounds.Height), EglError.BadMatch);
            target.Show(source[BufferSlot.BackLeft] ?? source[BufferSlot.FrontLeft]!);
        }
        return true;
    }

    public static bool SwapInterval(nint display, int interval)
    {
        Require(EglDisplay.Initialized(display) == EglContext.Current?.Display, EglError.BadContext);
        (EglContext.Current!.Draw ?? throw new EglException(EglError.BadSurface)).SwapInterval = interval;
        return true;
    }

    private static EglSurface CurrentDraw(nint display, nint handle)
    {
        EglSurface surface = EglDisplay.Initialized(display).Surface(handle);
        return surface == EglContext.Current?.Draw ? surface : throw new EglException(EglError.BadSurface);
    }

    /// <summary>X11 passes the address of an XID, and Wayland the window itself. Programs do confuse the two.</summary>
    private static nint CreateForPlatform(SurfaceKind kind, nint display, nint config, nuint* native, AttributeList<EglToken> attributes)
    {
        bool isWayland = EglDisplay.Initialized(display).Platform == EglPlatform.Wayland;
        nuint id = isWayland ? (nuint)native : UnknownPointer.Read<nuint>((nint)native) ?? 0;
        return NativeSurfaces.Create(kind, display, config, id, attributes);
    }
}
