using static OpenGlClearIcd.Pixels.ChannelType;

namespace OpenGlClearIcd.Pixels;

/// <summary>Every internal format. Table numbers are those of the OpenGL 4.6 compatibility profile.</summary>
public static class FormatTable
{
    private const FormatUses No = FormatUses.None, T = FormatUses.Texture;
    private const FormatUses TR = T | FormatUses.Render, TB = T | FormatUses.Buffer, TRB = TR | FormatUses.Buffer;

    // Name, fields from the lowest bit up, type, uses in OpenGL, uses in OpenGL ES, view class.
    private static readonly Format[] Rows =
    [
        // Table 8.19: red, green, blue and alpha.
        Row(GL_R8, "r8", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_8_BITS),
        Row(GL_RG8, "r8g8", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RGB8, "r8g8b8", UnsignedNormalized, TR, TR, GL_VIEW_CLASS_24_BITS),
        Row(GL_RGBA8, "r8g8b8a8", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_R16, "r16", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RG16, "r16g16", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB16, "r16g16b16", UnsignedNormalized, TR, T, GL_VIEW_CLASS_48_BITS),
        Row(GL_RGBA16, "r16g16b16a16", UnsignedNormalized, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_R8_SNORM, "r8", SignedNormalized, TR, T, GL_VIEW_CLASS_8_BITS),
        Row(GL_RG8_SNORM, "r8g8", SignedNormalized, TR, T, GL_VIEW_CLASS_16_BITS),
        Row(GL_RGB8_SNORM, "r8g8b8", SignedNormalized, TR, T, GL_VIEW_CLASS_24_BITS),
        Row(GL_RGBA8_SNORM, "r8g8b8a8", SignedNormalized, TR, T, GL_VIEW_CLASS_32_BITS),
        Row(GL_R16_SNORM, "r16", SignedNormalized, TR, T, GL_VIEW_CLASS_16_BITS),
        Row(GL_RG16_SNORM, "r16g16", SignedNormalized, TR, T, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB16_SNORM, "r16g16b16", SignedNormalized, TR, T, GL_VIEW_CLASS_48_BITS),
        Row(GL_RGBA16_SNORM, "r16g16b16a16", SignedNormalized, TR, T, GL_VIEW_CLASS_64_BITS),
        Row(GL_R16F, "r16", Float, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RG16F, "r16g16", Float, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB16F, "r16g16b16", Float, TR, TR, GL_VIEW_CLASS_48_BITS),
        Row(GL_RGBA16F, "r16g16b16a16", Float, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_R32F, "r32", Float, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RG32F, "r32g32", Float, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_RGB32F, "r32g32b32", Float, TRB, TB, GL_VIEW_CLASS_96_BITS),
        Row(GL_RGBA32F, "r32g32b32a32", Float, TRB, TRB, GL_VIEW_CLASS_128_BITS),
        Row(GL_R8I, "r8", SignedInteger, TRB, TRB, GL_VIEW_CLASS_8_BITS),
        Row(GL_RG8I, "r8g8", SignedInteger, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RGB8I, "r8g8b8", SignedInteger, TR, T, GL_VIEW_CLASS_24_BITS),
        Row(GL_RGBA8I, "r8g8b8a8", SignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_R16I, "r16", SignedInteger, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RG16I, "r16g16", SignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB16I, "r16g16b16", SignedInteger, TR, T, GL_VIEW_CLASS_48_BITS),
        Row(GL_RGBA16I, "r16g16b16a16", SignedInteger, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_R32I, "r32", SignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RG32I, "r32g32", SignedInteger, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_RGB32I, "r32g32b32", SignedInteger, TRB, TB, GL_VIEW_CLASS_96_BITS),
        Row(GL_RGBA32I, "r32g32b32a32", SignedInteger, TRB, TRB, GL_VIEW_CLASS_128_BITS),
        Row(GL_R8UI, "r8", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_8_BITS),
        Row(GL_RG8UI, "r8g8", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RGB8UI, "r8g8b8", UnsignedInteger, TR, T, GL_VIEW_CLASS_24_BITS),
        Row(GL_RGBA8UI, "r8g8b8a8", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_R16UI, "r16", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_16_BITS),
        Row(GL_RG16UI, "r16g16", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB16UI, "r16g16b16", UnsignedInteger, TR, T, GL_VIEW_CLASS_48_BITS),
        Row(GL_RGBA16UI, "r16g16b16a16", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_R32UI, "r32", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_32_BITS),
        Row(GL_RG32UI, "r32g32", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_64_BITS),
        Row(GL_RGB32UI, "r32g32b32", UnsignedInteger, TRB, TB, GL_VIEW_CLASS_96_BITS),
        Row(GL_RGBA32UI, "r32g32b32a32", UnsignedInteger, TRB, TRB, GL_VIEW_CLASS_128_BITS),

        // Table 8.19: packed, sRGB and seldom-used sizes. Each is stored with exactly the bits that it names.
        Row(GL_R3_G3_B2, "b2g3r3", UnsignedNormalized, TR, No),
        Row(GL_RGB4, "x4b4g4r4", UnsignedNormalized, TR, No),
        Row(GL_RGB5, "x1b5g5r5", UnsignedNormalized, TR, No),
        Row(GL_RGB565, "b5g6r5", UnsignedNormalized, TR, TR),
        Row(GL_RGB10, "r10g10b10x2", UnsignedNormalized, TR, T),
        Row(GL_RGB12, "r12x4g12x4b12x4", UnsignedNormalized, TR, No),
        Row(GL_RGBA2, "a2b2g2r2", UnsignedNormalized, TR, No),
        Row(GL_RGBA4, "a4b4g4r4", UnsignedNormalized, TR, TR),
        Row(GL_RGB5_A1, "a1b5g5r5", UnsignedNormalized, TR, TR),
        Row(GL_RGBA12, "r12x4g12x4b12x4a12x4", UnsignedNormalized, TR, No),
        Row(GL_RGB10_A2, "r10g10b10a2", UnsignedNormalized, TR, TR, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB10_A2UI, "r10g10b10a2", UnsignedInteger, TR, TR, GL_VIEW_CLASS_32_BITS),
        Row(GL_R11F_G11F_B10F, "r11g11b10", Float, TR, TR, GL_VIEW_CLASS_32_BITS),
        Row(GL_RGB9_E5, "r9g9b9x5", SharedExponent, T, T, GL_VIEW_CLASS_32_BITS),
        Row(GL_SRGB8, "r8g8b8", UnsignedNormalized, TR, T, GL_VIEW_CLASS_24_BITS, srgb: true),
        Row(GL_SRGB8_ALPHA8, "r8g8b8a8", UnsignedNormalized, TR, TR, GL_VIEW_CLASS_32_BITS, srgb: true),
        Row(GL_BGRA8_EXT, "b8g8r8a8", UnsignedNormalized, No, TR),

        // Table 8.20: alpha, luminance and intensity.
        Row(GL_ALPHA4, "a4", UnsignedNormalized, TR, No),
        Row(GL_ALPHA8, "a8", UnsignedNormalized, TRB, T),
        Row(GL_ALPHA12, "a12", UnsignedNormalized, TR, No),
        Row(GL_ALPHA16, "a16", UnsignedNormalized, TRB, No),
        Row(GL_LUMINANCE4, "l4", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE8, "l8", UnsignedNormalized, TRB, T),
        Row(GL_LUMINANCE12, "l12", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE16, "l16", UnsignedNormalized, TRB, No),
        Row(GL_INTENSITY4, "i4", UnsignedNormalized, TR, No),
        Row(GL_INTENSITY8, "i8", UnsignedNormalized, TRB, No),
        Row(GL_INTENSITY12, "i12", UnsignedNormalized, TR, No),
        Row(GL_INTENSITY16, "i16", UnsignedNormalized, TRB, No),
        Row(GL_LUMINANCE4_ALPHA4, "l4a4", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE6_ALPHA2, "l6a2", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE8_ALPHA8, "l8a8", UnsignedNormalized, TRB, T),
        Row(GL_LUMINANCE12_ALPHA4, "l12a4", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE12_ALPHA12, "l12x4a12x4", UnsignedNormalized, TR, No),
        Row(GL_LUMINANCE16_ALPHA16, "l16a16", UnsignedNormalized, TRB, No),
        Row(GL_SLUMINANCE8, "l8", UnsignedNormalized, T, No, srgb: true),
        Row(GL_SLUMINANCE8_ALPHA8, "l8a8", UnsignedNormalized, T, No, srgb: true),

        // The same from ARB_texture_float, EXT_texture_integer and EXT_texture_snorm.
        Row(GL_ALPHA16F_ARB, "a16", Float, TRB, T),
        Row(GL_LUMINANCE16F_ARB, "l16", Float, TRB, T),
        Row(GL_INTENSITY16F_ARB, "i16", Float, TRB, No),
        Row(GL_LUMINANCE_ALPHA16F_ARB, "l16a16", Float, TRB, T),
        Row(GL_ALPHA32F_ARB, "a32", Float, TRB, T),
        Row(GL_LUMINANCE32F_ARB, "l32", Float, TRB, T),
        Row(GL_INTENSITY32F_ARB, "i32", Float, TRB, No),
        Row(GL_LUMINANCE_ALPHA32F_ARB, "l32a32", Float, TRB, T),
        Row(GL_ALPHA8I_EXT, "a8", SignedInteger, TRB, No),
        Row(GL_LUMINANCE8I_EXT, "l8", SignedInteger, TRB, No),
        Row(GL_INTENSITY8I_EXT, "i8", SignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA8I_EXT, "l8a8", SignedInteger, TRB, No),
        Row(GL_ALPHA16I_EXT, "a16", SignedInteger, TRB, No),
        Row(GL_LUMINANCE16I_EXT, "l16", SignedInteger, TRB, No),
        Row(GL_INTENSITY16I_EXT, "i16", SignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA16I_EXT, "l16a16", SignedInteger, TRB, No),
        Row(GL_ALPHA32I_EXT, "a32", SignedInteger, TRB, No),
        Row(GL_LUMINANCE32I_EXT, "l32", SignedInteger, TRB, No),
        Row(GL_INTENSITY32I_EXT, "i32", SignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA32I_EXT, "l32a32", SignedInteger, TRB, No),
        Row(GL_ALPHA8UI_EXT, "a8", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE8UI_EXT, "l8", UnsignedInteger, TRB, No),
        Row(GL_INTENSITY8UI_EXT, "i8", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA8UI_EXT, "l8a8", UnsignedInteger, TRB, No),
        Row(GL_ALPHA16UI_EXT, "a16", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE16UI_EXT, "l16", UnsignedInteger, TRB, No),
        Row(GL_INTENSITY16UI_EXT, "i16", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA16UI_EXT, "l16a16", UnsignedInteger, TRB, No),
        Row(GL_ALPHA32UI_EXT, "a32", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE32UI_EXT, "l32", UnsignedInteger, TRB, No),
        Row(GL_INTENSITY32UI_EXT, "i32", UnsignedInteger, TRB, No),
        Row(GL_LUMINANCE_ALPHA32UI_EXT, "l32a32", UnsignedInteger, TRB, No),
        Row(GL_ALPHA8_SNORM, "a8", SignedNormalized, TR, No),
        Row(GL_LUMINANCE8_SNORM, "l8", SignedNormalized, TR, No),
        Row(GL_INTENSITY8_SNORM, "i8", SignedNormalized, TR, No),
        Row(GL_LUMINANCE8_ALPHA8_SNORM, "l8a8", SignedNormalized, TR, No),
        Row(GL_ALPHA16_SNORM, "a16", SignedNormalized, TR, No),
        Row(GL_LUMINANCE16_SNORM, "l16", SignedNormalized, TR, No),
        Row(GL_INTENSITY16_SNORM, "i16", SignedNormalized, TR, No),
        Row(GL_LUMINANCE16_ALPHA16_SNORM, "l16a16", SignedNormalized, TR, No),

        // Table 8.21: depth and stencil.
        Row(GL_DEPTH_COMPONENT16, "d16", UnsignedNormalized, TR, TR),
        Row(GL_DEPTH_COMPONENT24, "x8d24", UnsignedNormalized, TR, TR),
        Row(GL_DEPTH_COMPONENT32, "d32", UnsignedNormalized, TR, TR),
        Row(GL_DEPTH_COMPONENT32F, "d32", Float, TR, TR),
        Row(GL_DEPTH24_STENCIL8, "s8d24", UnsignedNormalized, TR, TR),
        Row(GL_DEPTH32F_STENCIL8, "d32s8x24", Float, TR, TR),
        Row(GL_STENCIL_INDEX1, "s1", UnsignedInteger, TR, No),
        Row(GL_STENCIL_INDEX4, "s4", UnsignedInteger, TR, No),
        Row(GL_STENCIL_INDEX8, "s8", UnsignedInteger, TR, TR),
        Row(GL_STENCIL_INDEX16, "s16", UnsignedInteger, TR, No),

        // Colour-index buffers, which only a window system makes.
        Row(GL_COLOR_INDEX8_EXT, "c8", UnsignedInteger, No, No),
        Row(GL_COLOR_INDEX16_EXT, "c16", UnsignedInteger, No, No),

        // Table 8.22: specific compressed formats.
        Blocks(GL_COMPRESSED_RED_RGTC1, "r8", UnsignedNormalized, 8, No, GL_VIEW_CLASS_RGTC1_RED),
        Blocks(GL_COMPRESSED_SIGNED_RED_RGTC1, "r8", SignedNormalized, 8, No, GL_VIEW_CLASS_RGTC1_RED),
        Blocks(GL_COMPRESSED_RG_RGTC2, "r8g8", UnsignedNormalized, 16, No, GL_VIEW_CLASS_RGTC2_RG),
        Blocks(GL_COMPRESSED_SIGNED_RG_RGTC2, "r8g8", SignedNormalized, 16, No, GL_VIEW_CLASS_RGTC2_RG),
        Blocks(GL_COMPRESSED_RGBA_BPTC_UNORM, "r8g8b8a8", UnsignedNormalized, 16, No, GL_VIEW_CLASS_BPTC_UNORM),
        Blocks(GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM, "r8g8b8a8", UnsignedNormalized, 16, No, GL_VIEW_CLASS_BPTC_UNORM, srgb: true),
        Blocks(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, "r16g16b16", Float, 16, No, GL_VIEW_CLASS_BPTC_FLOAT),
        Blocks(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, "r16g16b16", Float, 16, No, GL_VIEW_CLASS_BPTC_FLOAT),
        Blocks(GL_COMPRESSED_RGB8_ETC2, "r8g8b8", UnsignedNormalized, 8, T, GL_VIEW_CLASS_ETC2_RGB),
        Blocks(GL_COMPRESSED_SRGB8_ETC2, "r8g8b8", UnsignedNormalized, 8, T, GL_VIEW_CLASS_ETC2_RGB, srgb: true),
        Blocks(GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, "r8g8b8a1", UnsignedNormalized, 8, T, GL_VIEW_CLASS_ETC2_RGBA),
        Blocks(GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, "r8g8b8a1", UnsignedNormalized, 8, T, GL_VIEW_CLASS_ETC2_RGBA, srgb: true),
        Blocks(GL_COMPRESSED_RGBA8_ETC2_EAC, "r8g8b8a8", UnsignedNormalized, 16, T, GL_VIEW_CLASS_ETC2_EAC_RGBA),
        Blocks(GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, "r8g8b8a8", UnsignedNormalized, 16, T, GL_VIEW_CLASS_ETC2_EAC_RGBA, srgb: true),
        Blocks(GL_COMPRESSED_R11_EAC, "r11", UnsignedNormalized, 8, T, GL_VIEW_CLASS_EAC_R11),
        Blocks(GL_COMPRESSED_SIGNED_R11_EAC, "r11", SignedNormalized, 8, T, GL_VIEW_CLASS_EAC_R11),
        Blocks(GL_COMPRESSED_RG11_EAC, "r11g11", UnsignedNormalized, 16, T, GL_VIEW_CLASS_EAC_RG11),
        Blocks(GL_COMPRESSED_SIGNED_RG11_EAC, "r11g11", SignedNormalized, 16, T, GL_VIEW_CLASS_EAC_RG11),

        // EXT_texture_compression_s3tc and EXT_texture_sRGB.
        Blocks(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, "r8g8b8", UnsignedNormalized, 8, T, GL_VIEW_CLASS_S3TC_DXT1_RGB),
        Blocks(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, "r8g8b8a8", UnsignedNormalized, 8, T, GL_VIEW_CLASS_S3TC_DXT1_RGBA),
        Blocks(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, "r8g8b8a8", UnsignedNormalized, 16, T, GL_VIEW_CLASS_S3TC_DXT3_RGBA),
        Blocks(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, "r8g8b8a8", UnsignedNormalized, 16, T, GL_VIEW_CLASS_S3TC_DXT5_RGBA),
        Blocks(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, "r8g8b8", UnsignedNormalized, 8, No, GL_VIEW_CLASS_S3TC_DXT1_RGB, srgb: true),
        Blocks(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, "r8g8b8a8", UnsignedNormalized, 8, No, GL_VIEW_CLASS_S3TC_DXT1_RGBA, srgb: true),
        Blocks(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, "r8g8b8a8", UnsignedNormalized, 16, No, GL_VIEW_CLASS_S3TC_DXT3_RGBA, srgb: true),
        Blocks(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, "r8g8b8a8", UnsignedNormalized, 16, No, GL_VIEW_CLASS_S3TC_DXT5_RGBA, srgb: true),

        // OpenGL ES 3.2, table 8.17.
        .. AstcRows(),
    ];

    private static readonly Dictionary<GLenum, Format> ByName = Rows.ToDictionary(row => row.Name);

    public static ReadOnlySpan<Format> All => Rows;

    /// <summary>The row of a format that is known to have one.</summary>
    public static Format Get(GLenum sizedFormat) => ByName[sizedFormat];

    public static Format? FindSized(GLenum internalFormat) => ByName.GetValueOrDefault(internalFormat);

    /// <summary>The row of any internal format; an unsized one gets the size chosen for it here.</summary>
    public static Format? Find(GLenum internalFormat) => FindSized(SizeOf(internalFormat));

    /// <summary>Whether the format only asks for compression (table 8.22). Section 8.5 lets these be stored uncompressed.</summary>
    public static bool IsGenericCompressed(GLenum internalFormat) => internalFormat
        is (>= GL_COMPRESSED_ALPHA and <= GL_COMPRESSED_RGBA) or GL_COMPRESSED_RED or GL_COMPRESSED_RG
        or (>= GL_COMPRESSED_SRGB and <= GL_COMPRESSED_SLUMINANCE_ALPHA);

    /// <summary>The specific format chosen for a generic compressed one, where there is any.</summary>
    public static Format? FindCompressed(GLenum generic) => FindSized(generic switch
    {
        GL_COMPRESSED_RED => GL_COMPRESSED_RED_RGTC1,
        GL_COMPRESSED_RG => GL_COMPRESSED_RG_RGTC2,
        GL_COMPRESSED_RGB => GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
        GL_COMPRESSED_RGBA => GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
        GL_COMPRESSED_SRGB => GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,
        GL_COMPRESSED_SRGB_ALPHA => GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
        _ => GL_NONE,
    });

    private static GLenum SizeOf(GLenum internalFormat) => internalFormat switch
    {
        GL_RED or GL_COMPRESSED_RED => GL_R8,
        GL_RG or GL_COMPRESSED_RG => GL_RG8,
        GL_RGB or GL_COMPRESSED_RGB or (GLenum)3 => GL_RGB8,
        GL_RGBA or GL_COMPRESSED_RGBA or (GLenum)4 => GL_RGBA8,
        GL_BGRA => GL_BGRA8_EXT,
        GL_ALPHA or GL_COMPRESSED_ALPHA => GL_ALPHA8,
        GL_LUMINANCE or GL_COMPRESSED_LUMINANCE or (GLenum)1 => GL_LUMINANCE8,
        GL_LUMINANCE_ALPHA or GL_COMPRESSED_LUMINANCE_ALPHA or (GLenum)2 => GL_LUMINANCE8_ALPHA8,
        GL_INTENSITY or GL_COMPRESSED_INTENSITY => GL_INTENSITY8,
        GL_SRGB or GL_COMPRESSED_SRGB => GL_SRGB8,
        GL_SRGB_ALPHA or GL_COMPRESSED_SRGB_ALPHA => GL_SRGB8_ALPHA8,
        GL_SLUMINANCE or GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE8,
        GL_SLUMINANCE_ALPHA or GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE8_ALPHA8,
        GL_RED_SNORM => GL_R8_SNORM,
        GL_RG_SNORM => GL_RG8_SNORM,
        GL_RGB_SNORM => GL_RGB8_SNORM,
        GL_RGBA_SNORM => GL_RGBA8_SNORM,
        GL_ALPHA_SNORM => GL_ALPHA8_SNORM,
        GL_LUMINANCE_SNORM => GL_LUMINANCE8_SNORM,
        GL_LUMINANCE_ALPHA_SNORM => GL_LUMINANCE8_ALPHA8_SNORM,
        GL_INTENSITY_SNORM => GL_INTENSITY8_SNORM,
        GL_DEPTH_COMPONENT => GL_DEPTH_COMPONENT24,
        GL_DEPTH_STENCIL => GL_DEPTH24_STENCIL8,
        GL_STENCIL_INDEX => GL_STENCIL_INDEX8,
        _ => internalFormat,
    };

    private static Format Row(
        GLenum name, string fields, ChannelType type, FormatUses desktop, FormatUses es, GLenum viewClass = GL_NONE, bool srgb = false) =>
        new(name, fields, type) { DesktopUses = desktop, ESUses = es, ViewClass = viewClass, IsSrgb = srgb };

    private static Format Blocks(
        GLenum name, string fields, ChannelType type, int blockSize, FormatUses es, GLenum viewClass, bool srgb = false) =>
        new(name, fields, type)
        {
            DesktopUses = T,
            ESUses = es,
            ViewClass = viewClass,
            IsSrgb = srgb,
            BlockSize = blockSize,
            Block = (4, 4),
        };

    /// <summary>The linear formats, the sRGB ones and the view classes each have consecutive names, by block size.</summary>
    private static Format[] AstcRows()
    {
        ReadOnlySpan<byte> widths = [4, 5, 5, 6, 6, 8, 8, 8, 10, 10, 10, 10, 12, 12];
        ReadOnlySpan<byte> heights = [4, 4, 5, 5, 6, 5, 6, 8, 5, 6, 8, 10, 10, 12];
        Format[] rows = new Format[2 * widths.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            (int size, bool srgb) = (i / 2, i % 2 == 1);
            GLenum first = srgb ? GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4 : GL_COMPRESSED_RGBA_ASTC_4x4;
            rows[i] = new(first + (uint)size, "r8g8b8a8", UnsignedNormalized)
            {
                ESUses = T,
                ViewClass = GL_VIEW_CLASS_ASTC_4x4_RGBA + (uint)size,
                IsSrgb = srgb,
                BlockSize = 16,
                Block = (widths[size], heights[size]),
            };
        }
        return rows;
    }
}
