using static OpenGlClearIcd.Windowing.Egl.EglErrors;
using static OpenGlClearIcd.Windowing.Egl.EglToken;

namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>
/// EGLImages (section 3.9). Using one takes a GL extension such as OES_EGL_image, which the driver does not offer, so an image
/// only marks its source as taken.
/// </summary>
[EntryPoints("egl")]
public static unsafe class EglImageCommands
{
    public static nint CreateImage(nint display, nint context, EglToken target, nuint buffer, nint* attributes) =>
        Create(display, context, target, buffer, new(attributes, EGL_NONE, isWide: true));

    public static nint CreateImageKHR(nint display, nint context, EglToken target, nuint buffer, int* attributes) =>
        Create(display, context, target, buffer, new(attributes, EGL_NONE));

    [Alias("KHR")]
    public static bool DestroyImage(nint display, nint image)
    {
        EglDisplay.Initialized(display).Resource<EglImage>(image, EglError.BadParameter);
        Handles.Remove(image);
        return true;
    }

    private static nint Create(nint display, nint context, EglToken target, nuint buffer, AttributeList<EglToken> attributes)
    {
        EglDisplay owner = EglDisplay.Initialized(display);

        // Only the targets of GL need a context.
        Require(context != 0 || target is >= EGL_GL_TEXTURE_2D and <= EGL_GL_RENDERBUFFER, EglError.BadParameter);
        ShareGroup objects = owner.Context(context).GL.Shared;
        (int level, int layer) = (0, 0);
        foreach ((EglToken name, int value) in attributes)
        {
            Require(name is EGL_GL_TEXTURE_LEVEL or EGL_GL_TEXTURE_ZOFFSET or EGL_IMAGE_PRESERVED, EglError.BadParameter);
            level = name == EGL_GL_TEXTURE_LEVEL ? value : level;
            layer = name == EGL_GL_TEXTURE_ZOFFSET && target == EGL_GL_TEXTURE_3D ? value : layer;
        }
        lock (objects.Lock)
        {
            Image? source = target == EGL_GL_RENDERBUFFER
                ? objects.Renderbuffers.Find((uint)buffer)?.Image
                : LevelOf(objects.Textures.Find((uint)buffer), target, level);
            Require(source is { Samples: 0 } && (uint)layer < source.Layers, EglError.BadParameter);
            Plane plane = source![layer];
            Require(!Handles.Any<EglImage>(image => image.Source == plane), EglError.BadAccess);
            return Handles.Add(new EglImage(owner, plane));
        }
    }

    /// <summary>Null unless the texture is of the target's kind, and is either complete or has level 0 alone.</summary>
    private static Image? LevelOf(Texture? texture, EglToken target, int level)
    {
        (GLenum kind, int face) = target switch
        {
            EGL_GL_TEXTURE_2D => (GL_TEXTURE_2D, 0),
            EGL_GL_TEXTURE_3D => (GL_TEXTURE_3D, 0),
            >= EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X and <= EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z =>
                (GL_TEXTURE_CUBE_MAP, target - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X),
            _ => (GL_NONE, 0),
        };
        if (texture?.Kind.Target != kind)
            return null;
        bool hasOnlyLevel0 = texture.FindVolume(0) is not null
            && Enumerable.Range(1, Limits.Levels).All(above => texture[above, face] is null);
        if (!texture.IsComplete() && !(level == 0 && hasOnlyLevel0))
            return null;
        return texture[level, face]?.Texels ?? throw new EglException(EglError.BadMatch);
    }

    private sealed record EglImage(EglDisplay Display, Plane Source) : IEglResource
    {
        public void Destroy() { }
    }
}
