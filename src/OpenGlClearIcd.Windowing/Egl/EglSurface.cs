using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>The attributes that a surface is made with (section 3.5).</summary>
public sealed class EglSurfaceOptions
{
    public EglSurfaceOptions(SurfaceKind kind, EglConfig config, AttributeList<EglToken> attributes)
    {
        (Kind, Config, RenderBuffer) = (kind, config, kind == SurfaceKind.Pixmap ? EGL_SINGLE_BUFFER : EGL_BACK_BUFFER);
        bool hasTextureFormat = false, hasTextureTarget = false;
        foreach ((EglToken name, int value) in attributes)
        {
            switch (name, (EglToken)value, kind)
            {
                case (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR or EGL_GL_COLORSPACE_SRGB, _):
                    IsSrgb = value == (int)EGL_GL_COLORSPACE_SRGB;
                    break;
                case (EGL_RENDER_BUFFER, EGL_BACK_BUFFER or EGL_SINGLE_BUFFER, SurfaceKind.Window):
                    RenderBuffer = (EglToken)value;
                    break;
                case (EGL_WIDTH or EGL_HEIGHT, _, SurfaceKind.Pbuffer):
                    Require(value >= 0, EglError.BadParameter);
                    Size = name == EGL_WIDTH ? (value, Size.Height) : (Size.Width, value);
                    break;
                case (EGL_LARGEST_PBUFFER, _, SurfaceKind.Pbuffer):
                    IsLargest = value != 0;
                    break;
                case (EGL_MIPMAP_TEXTURE, _, SurfaceKind.Pbuffer):
                    HasMipmaps = value != 0;
                    break;
                case (EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE or EGL_TEXTURE_RGB or EGL_TEXTURE_RGBA, SurfaceKind.Pbuffer):
                    hasTextureFormat = value != (int)EGL_NO_TEXTURE;
                    break;
                case (EGL_TEXTURE_TARGET, EGL_NO_TEXTURE or EGL_TEXTURE_2D, SurfaceKind.Pbuffer):
                    hasTextureTarget = value != (int)EGL_NO_TEXTURE;
                    break;
                case (EGL_VG_COLORSPACE, EGL_GL_COLORSPACE_SRGB, _) or (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE, _):
                    break;
                case (EGL_VG_COLORSPACE, EGL_GL_COLORSPACE_LINEAR, _) or (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE, _):
                    throw new EglException(EglError.BadMatch);
                default:
                    throw new EglException(EglError.BadAttribute);
            }
        }
        Require(hasTextureFormat == hasTextureTarget, EglError.BadMatch);
        Require(!hasTextureFormat, EglError.BadAttribute); // no config binds to textures
        Format color = !IsSrgb ? config.Visual.Color : FormatTable.Get(config.Visual.Color.Name switch
        {
            GL_RGBA8 => GL_SRGB8_ALPHA8,
            GL_RGB8 => GL_SRGB8,
            _ => throw new EglException(EglError.BadMatch),
        });
        Visual = config.Visual with { Color = color, IsDoubleBuffered = RenderBuffer == EGL_BACK_BUFFER };
    }

    public SurfaceKind Kind { get; }

    public EglConfig Config { get; }

    public Visual Visual { get; }

    public EglToken RenderBuffer { get; }

    /// <summary>Of a pbuffer.</summary>
    public (int Width, int Height) Size { get; }

    public bool IsSrgb { get; }

    public bool IsLargest { get; }

    public bool HasMipmaps { get; }
}

/// <summary>An EGLSurface.</summary>
public class EglSurface : Surface, IEglResource
{
    /// <param name="native">The XID of a window or pixmap, or a wl_egl_window.</param>
    public EglSurface(EglSurfaceOptions options, INativeTarget? target = null, nuint native = 0)
        : base(options.Kind, options.Visual, target?.QuerySize() ?? options.Size, target) =>
        (Options, Native, Handle) = (options, native, Handles.Add(this));

    public EglSurfaceOptions Options { get; }

    public nuint Native { get; }

    public nint Handle { get; }

    public EglConfig Config => Options.Config;

    public EglDisplay Display => Config.Display;

    public EglToken RenderBuffer => Options.RenderBuffer;

    /// <summary>What the program has asked for. The back buffer is preserved either way.</summary>
    public EglToken SwapBehavior { get; set; } = EGL_BUFFER_DESTROYED;

    public int MipmapLevel { get; set; }

    protected override bool Swaps => base.Swaps && Kind == SurfaceKind.Window;
}
