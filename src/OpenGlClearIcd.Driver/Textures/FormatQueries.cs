namespace OpenGlClearIcd.Driver;

/// <summary>glGetInternalformat (section 22.3). Whatever has to do with drawing or shaders is answered as not supported.</summary>
[Commands, Unshared]
public static class FormatQueries
{
    [Implements(GLCommand.glGetInternalformativ, GLCommand.glGetInternalformati64v)]
    public static void GetInternalformat(Context gl, GLenum target, GLenum internalFormat, GLenum pname, int count, Answer answer)
    {
        TextureKind? kind = target == GL_RENDERBUFFER ? null : TextureKind.Require(target, gl.Api);
        Format? format = Find(gl.Api, kind, internalFormat);
        bool hasSamples = format is not null && kind is null or { IsMultisample: true };
        if (gl.IsES && !(hasSamples && pname is GL_SAMPLES or GL_NUM_SAMPLE_COUNTS))
            throw GLException.InvalidEnum(kind is { IsMultisample: false } ? target : format is null ? internalFormat : pname, "argument");
        if (!IsQuery(pname))
            throw GLException.InvalidEnum(pname);
        GLException.ThrowIfNegative(count);

        ReadOnlySpan<double> sampleCounts = !hasSamples ? [] : gl.IsES ? [16, 8, 4] : [16, 8, 4, 2, 1];
        if (pname == GL_SAMPLES)
            answer.Limited(count).Set(sampleCounts);
        else if (pname == GL_NUM_SAMPLE_COUNTS)
            answer.Limited(count).Set(sampleCounts.Length);
        else
            answer.Limited(count).Set(format is null ? 0 : Describe(gl.Api, kind, internalFormat, format, pname));
    }

    private static bool IsQuery(GLenum pname) => pname
        is GL_SAMPLES or GL_NUM_SAMPLE_COUNTS or GL_TEXTURE_COMPRESSED or GL_CLEAR_TEXTURE or GL_IMAGE_FORMAT_COMPATIBILITY_TYPE
        or (>= GL_INTERNALFORMAT_SUPPORTED and <= GL_IMAGE_PIXEL_TYPE)
        or (>= GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST and <= GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE)
        or (>= GL_TEXTURE_COMPRESSED_BLOCK_WIDTH and <= GL_VIEW_COMPATIBILITY_CLASS);

    /// <summary>The format, if an image of it can be made for the target; a null kind is a renderbuffer.</summary>
    private static Format? Find(GLApi api, TextureKind? kind, GLenum internalFormat) => kind switch
    {
        null or { IsMultisample: true } => Renderbuffer.FindFormat(internalFormat, api),
        { IsBuffer: true } => FormatTable.FindSized(internalFormat) is { } sized && sized.Allows(FormatUses.Buffer, api) ? sized : null,
        _ => ImageRules.FindFormat(internalFormat, kind, 0, api) is { } format && ImageRules.Suits(format, kind) ? format : null,
    };

    private static long Describe(GLApi api, TextureKind? kind, GLenum internalFormat, Format format, GLenum pname)
    {
        static long Truth(bool holds) => holds ? 1 : 0;
        static long Support(bool holds) => (long)(holds ? GL_FULL_SUPPORT : GL_NONE);
        bool isBuffer = kind is { IsBuffer: true }, renders = format.Allows(FormatUses.Render, api) && !isBuffer;
        bool converts = kind is { TakesPixels: true } && (!format.IsCompressed || BlockCodec.Handles(format));
        bool mipmaps = kind is { HasMipmaps: true } && converts && !format.IsInteger && !format.HasStencil;
        bool isImage = kind is not null && format.Name == internalFormat && ImageUnitFormats.Contains(format);
        ClientFormat natural = NaturalClientFormat.Of(format);
        int axes = kind?.Axes ?? 2;
        long size = isBuffer ? Limits.TextureBufferTexels : kind?.MaxSize ?? Limits.ImageSize;
        long layers = kind is { IsArray: true } ? Limits.Layers : 0;
        long height = axes > 1 ? size : layers, depth = axes > 2 ? size : axes > 1 ? layers : 0;
        return pname switch
        {
            GL_INTERNALFORMAT_SUPPORTED => 1,
            GL_INTERNALFORMAT_PREFERRED => (long)internalFormat,
            GL_INTERNALFORMAT_RED_SIZE => format.IsLegacy ? 0 : format.Bits(Channel.Red),
            >= GL_INTERNALFORMAT_GREEN_SIZE and <= GL_INTERNALFORMAT_STENCIL_SIZE =>
                format.Bits((Channel)(pname - GL_INTERNALFORMAT_RED_SIZE)),
            GL_INTERNALFORMAT_SHARED_SIZE => format.Name == GL_RGB9_E5 ? 5 : 0,
            GL_INTERNALFORMAT_RED_TYPE => format.IsLegacy ? 0 : (long)format.ComponentType(Channel.Red),
            >= GL_INTERNALFORMAT_GREEN_TYPE and <= GL_INTERNALFORMAT_STENCIL_TYPE =>
                (long)format.ComponentType((Channel)(pname - GL_INTERNALFORMAT_RED_TYPE)),
            GL_MAX_WIDTH => size,
            GL_MAX_HEIGHT => height,
            GL_MAX_DEPTH => depth,
            GL_MAX_LAYERS => layers,
            GL_MAX_COMBINED_DIMENSIONS => size * Math.Max(height, 1) * Math.Max(depth, 1) * (kind is { IsCubeShaped: true } ? 6 : 1)
                * (kind is { IsMultisample: true } ? Limits.Samples : 1),
            GL_COLOR_COMPONENTS => Truth(format.IsColor),
            GL_DEPTH_COMPONENTS => Truth(format.HasDepth),
            GL_STENCIL_COMPONENTS => Truth(format.HasStencil),
            GL_COLOR_RENDERABLE => Truth(renders && format.IsColor),
            GL_DEPTH_RENDERABLE => Truth(renders && format.HasDepth),
            GL_STENCIL_RENDERABLE => Truth(renders && format.HasStencil),
            GL_FRAMEBUFFER_RENDERABLE or GL_READ_PIXELS => Support(renders),
            GL_FRAMEBUFFER_RENDERABLE_LAYERED => Support(renders && kind is { HasLayers: true }),
            GL_READ_PIXELS_FORMAT => renders ? (long)natural.Format : 0,
            GL_READ_PIXELS_TYPE => renders ? (long)natural.Type : 0,
            GL_TEXTURE_IMAGE_FORMAT or GL_GET_TEXTURE_IMAGE_FORMAT => converts ? (long)natural.Format : 0,
            GL_TEXTURE_IMAGE_TYPE or GL_GET_TEXTURE_IMAGE_TYPE => converts ? (long)natural.Type : 0,
            GL_MIPMAP => Truth(kind is { HasMipmaps: true }),
            GL_MANUAL_GENERATE_MIPMAP => Support(mipmaps),
            GL_AUTO_GENERATE_MIPMAP => Support(mipmaps && api == GLApi.Compatibility),
            GL_COLOR_ENCODING => (long)(!format.IsColor ? GL_NONE : format.IsSrgb ? GL_SRGB : GL_LINEAR),
            GL_SRGB_READ => Support(format.IsSrgb),
            GL_SRGB_WRITE => Support(format.IsSrgb && renders),
            GL_TEXTURE_COMPRESSED => Truth(format.IsCompressed),
            GL_TEXTURE_COMPRESSED_BLOCK_WIDTH => format.IsCompressed ? format.Block.Width : 0,
            GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT => format.IsCompressed ? format.Block.Height : 0,
            GL_TEXTURE_COMPRESSED_BLOCK_SIZE => format.BlockSize,
            GL_IMAGE_TEXEL_SIZE => isImage ? 8 * format.ElementSize : 0,
            GL_IMAGE_COMPATIBILITY_CLASS => isImage ? (long)ImageUnitFormats.ClassOf(format) : 0,
            GL_IMAGE_PIXEL_FORMAT => isImage ? (long)natural.Format : 0,
            GL_IMAGE_PIXEL_TYPE => isImage ? (long)natural.Type : 0,
            GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => kind is { IsBuffer: false } ? (long)GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE : 0,
            GL_CLEAR_BUFFER => Support(isBuffer),
            GL_CLEAR_TEXTURE => Support(kind is { IsBuffer: false } && !format.IsCompressed),
            GL_TEXTURE_VIEW => Support(kind is { IsBuffer: false } && format.Name == internalFormat),
            GL_VIEW_COMPATIBILITY_CLASS => kind is { IsBuffer: false } && format.Name == internalFormat ? (long)format.ViewClass : 0,
            _ => 0,
        };
    }
}
