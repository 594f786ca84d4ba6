namespace OpenGlClearIcd.Driver;

/// <summary>glGetTexLevelParameter (section 8.11.3).</summary>
[Commands]
public static class TexLevelQueries
{
    [Implements(GLCommand.glGetTexLevelParameteriv, GLCommand.glGetTexLevelParameterfv)]
    [Implements(GLCommand.glGetTextureLevelParameteriv, GLCommand.glGetTextureLevelParameterfv)]
    public static void GetTexLevelParameter(Context gl, ObjectRef which, int level, GLenum pname, Answer answer)
    {
        if (TextureKind.FindProxy(which.Target, gl.Api) is { } proxy)
        {
            if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE)
                throw GLException.InvalidOperation("a proxy has no compressed image");
            answer.Set(Describe(gl, gl.Textures.Proxies.GetValueOrDefault((proxy, Check.Index(level, proxy.Levels))), default, pname));
            return;
        }
        (Texture texture, int? face) = ImageTarget.Select(gl, which);
        ImageSpec? spec = texture[Check.Index(level, texture.Kind.Levels), face ?? 0]?.Spec;
        IndexedBinding store = texture.Buffer;
        if (texture.Kind.IsBuffer)
        {
            if (store.Range.Size == 0)
                store.Range = new(0, store.Buffer?.Size ?? 0);
            long texels = Math.Min(store.Range.Size / texture.BufferFormat.Layout.Size, Limits.TextureBufferTexels);
            int extent = store.Buffer is null ? 0 : 1;
            spec = new(texture.Kind, texture.BufferFormat.Name, texture.BufferFormat, new((int)texels, extent, extent));
        }
        answer.Set(Describe(gl, spec, store, pname));
    }

    private static long Describe(Context gl, ImageSpec? spec, IndexedBinding store, GLenum pname)
    {
        // A buffer texture has a format even without a buffer, but then no channels.
        Format? format = spec is { Kind.IsBuffer: true } && store.Buffer is null ? null : spec?.Format;
        bool isLegacyApi = gl.Api == GLApi.Compatibility;
        Channel? RedIf(bool holds) => holds ? Channel.Red : null;
        Channel? red = RedIf(format is { IsLegacy: false }), intensity = RedIf(format?.BaseFormat == GL_INTENSITY);
        Channel? luminance = RedIf(format?.BaseFormat is GL_LUMINANCE or GL_LUMINANCE_ALPHA);
        long Size(Channel? channel) => channel is { } present ? format?.Bits(present) ?? 0 : 0;
        long Type(Channel? channel) => (long)(channel is { } present ? format?.ComponentType(present) ?? GL_NONE : GL_NONE);
        return pname switch
        {
            GL_TEXTURE_WIDTH => spec?.Bounds.Width ?? 0,
            GL_TEXTURE_HEIGHT => spec?.Bounds.Height ?? 0,
            GL_TEXTURE_DEPTH => spec?.Bounds.Depth ?? 0,
            GL_TEXTURE_BORDER when isLegacyApi => spec?.Border ?? 0,
            GL_TEXTURE_SAMPLES => spec?.Samples ?? 0,
            GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => spec is { FixedSampleLocations: false } ? 0 : 1,
            GL_TEXTURE_INTERNAL_FORMAT => (long)(spec is null ? GL_RGBA : ReportedFormat(spec)),
            GL_TEXTURE_RED_SIZE => Size(red),
            GL_TEXTURE_GREEN_SIZE => Size(Channel.Green),
            GL_TEXTURE_BLUE_SIZE => Size(Channel.Blue),
            GL_TEXTURE_ALPHA_SIZE => Size(Channel.Alpha),
            GL_TEXTURE_DEPTH_SIZE => Size(Channel.Depth),
            GL_TEXTURE_STENCIL_SIZE => Size(Channel.Stencil),
            GL_TEXTURE_LUMINANCE_SIZE when isLegacyApi => Size(luminance),
            GL_TEXTURE_INTENSITY_SIZE when isLegacyApi => Size(intensity),
            GL_TEXTURE_SHARED_SIZE => format?.Name == GL_RGB9_E5 ? 5 : 0,
            GL_TEXTURE_RED_TYPE => Type(red),
            GL_TEXTURE_GREEN_TYPE => Type(Channel.Green),
            GL_TEXTURE_BLUE_TYPE => Type(Channel.Blue),
            GL_TEXTURE_ALPHA_TYPE => Type(Channel.Alpha),
            GL_TEXTURE_DEPTH_TYPE => Type(Channel.Depth),
            GL_TEXTURE_LUMINANCE_TYPE when isLegacyApi => Type(luminance),
            GL_TEXTURE_INTENSITY_TYPE when isLegacyApi => Type(intensity),
            GL_TEXTURE_COMPRESSED => format is { IsCompressed: true } ? 1 : 0,
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE when !gl.IsES =>
                format is { IsCompressed: true } ? spec!.Bytes : throw GLException.InvalidOperation("the image is not compressed"),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => store.Buffer?.Name ?? 0,
            GL_TEXTURE_BUFFER_OFFSET => store.Range.Offset,
            GL_TEXTURE_BUFFER_SIZE => store.Range.Size,
            _ => throw GLException.InvalidEnum(pname),
        };
    }

    /// <summary>A generic compressed format is replaced by the one chosen for it (section 8.5).</summary>
    private static GLenum ReportedFormat(ImageSpec spec) => spec.Format switch
    {
        _ when !FormatTable.IsGenericCompressed(spec.InternalFormat) => spec.InternalFormat,
        { IsCompressed: true } format => format.Name,
        var format => format.BaseFormat,
    };
}
