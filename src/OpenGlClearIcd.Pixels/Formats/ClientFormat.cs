using static OpenGlClearIcd.Pixels.ChannelType;

namespace OpenGlClearIcd.Pixels;

/// <summary>A valid pair of <c>format</c> and <c>type</c>: pixels as the program holds them (section 8.4.4).</summary>
public sealed class ClientFormat
{
    // Table 8.8. The letters are those of TexelLayout, in the order of the components.
    private static readonly FormatRow[] Formats =
    [
        new(GL_RGBA, "rgba"), new(GL_RGB, "rgb"), new(GL_RG, "rg"), new(GL_RED, "r"),
        new(GL_BGRA, "bgra"), new(GL_BGR, "bgr"), new(GL_GREEN, "g"), new(GL_BLUE, "b"),
        new(GL_DEPTH_COMPONENT, "d"), new(GL_DEPTH_STENCIL, "ds"), new(GL_STENCIL_INDEX, "s"),
        new(GL_RGBA_INTEGER, "rgba", IsInteger: true), new(GL_RGB_INTEGER, "rgb", IsInteger: true),
        new(GL_RG_INTEGER, "rg", IsInteger: true), new(GL_RED_INTEGER, "r", IsInteger: true),
        new(GL_BGRA_INTEGER, "bgra", IsInteger: true), new(GL_BGR_INTEGER, "bgr", IsInteger: true),
        new(GL_GREEN_INTEGER, "g", IsInteger: true), new(GL_BLUE_INTEGER, "b", IsInteger: true),
        new(GL_ALPHA, "a", Apis: GLApi.Compatibility | GLApi.ES),
        new(GL_LUMINANCE, "L", Apis: GLApi.Compatibility | GLApi.ES),
        new(GL_LUMINANCE_ALPHA, "La", Apis: GLApi.Compatibility | GLApi.ES),
        new(GL_ALPHA_INTEGER, "a", IsInteger: true, GLApi.Compatibility),
        new(GL_LUMINANCE_INTEGER_EXT, "L", IsInteger: true, GLApi.Compatibility),
        new(GL_LUMINANCE_ALPHA_INTEGER_EXT, "La", IsInteger: true, GLApi.Compatibility),
        new(GL_COLOR_INDEX, "c", Apis: GLApi.Compatibility),
        new(GL_ABGR_EXT, "abgr", Apis: GLApi.Desktop),
    ];

    // Tables 8.7 and 8.10. A packed type lists its fields from the lowest bit up, with {n} for the format's component n.
    private static readonly TypeRow[] Types =
    [
        new(GL_UNSIGNED_BYTE, 1, UnsignedNormalized), new(GL_BYTE, 1, SignedNormalized),
        new(GL_UNSIGNED_SHORT, 2, UnsignedNormalized), new(GL_SHORT, 2, SignedNormalized),
        new(GL_UNSIGNED_INT, 4, UnsignedNormalized), new(GL_INT, 4, SignedNormalized),
        new(GL_FLOAT, 4, Float), new(GL_HALF_FLOAT, 2, Float), new(GL_HALF_FLOAT_OES, 2, Float, Apis: GLApi.ES),
        new(GL_BITMAP, 1, UnsignedNormalized, Apis: GLApi.Compatibility),
        new(GL_UNSIGNED_BYTE_3_3_2, 1, UnsignedNormalized, "{2}2{1}3{0}3"),
        new(GL_UNSIGNED_BYTE_2_3_3_REV, 1, UnsignedNormalized, "{0}3{1}3{2}2"),
        new(GL_UNSIGNED_SHORT_5_6_5, 2, UnsignedNormalized, "{2}5{1}6{0}5"),
        new(GL_UNSIGNED_SHORT_5_6_5_REV, 2, UnsignedNormalized, "{0}5{1}6{2}5"),
        new(GL_UNSIGNED_SHORT_4_4_4_4, 2, UnsignedNormalized, "{3}4{2}4{1}4{0}4"),
        new(GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, UnsignedNormalized, "{0}4{1}4{2}4{3}4"),
        new(GL_UNSIGNED_SHORT_5_5_5_1, 2, UnsignedNormalized, "{3}1{2}5{1}5{0}5"),
        new(GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, UnsignedNormalized, "{0}5{1}5{2}5{3}1"),
        new(GL_UNSIGNED_INT_8_8_8_8, 4, UnsignedNormalized, "{3}8{2}8{1}8{0}8"),
        new(GL_UNSIGNED_INT_8_8_8_8_REV, 4, UnsignedNormalized, "{0}8{1}8{2}8{3}8"),
        new(GL_UNSIGNED_INT_10_10_10_2, 4, UnsignedNormalized, "{3}2{2}10{1}10{0}10"),
        new(GL_UNSIGNED_INT_2_10_10_10_REV, 4, UnsignedNormalized, "{0}10{1}10{2}10{3}2"),
        new(GL_UNSIGNED_INT_10F_11F_11F_REV, 4, Float, "{0}11{1}11{2}10"),
        new(GL_UNSIGNED_INT_5_9_9_9_REV, 4, SharedExponent, "{0}9{1}9{2}9x5"),
        new(GL_UNSIGNED_INT_24_8, 4, UnsignedNormalized, "{1}8{0}24"),
        new(GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 4, Float, "{0}32{1}8x24"),
    ];

    // Filled on first use. Two threads may both make an entry; either will do.
    private static readonly ClientFormat?[] Pairs = new ClientFormat?[Formats.Length * Types.Length];
    private static ClientFormat? _rgb10;

    private ClientFormat(FormatRow format, TypeRow type)
    {
        (Format, Type, ElementSize, IsPacked) = (format.Name, type.Name, type.Size, type.Packing is not null);
        string fields = "";
        for (int i = 0; i < format.Components.Length; i++)
        {
            char letter = format.Components[i];
            fields = type.Packing is null
                ? $"{fields}{letter}{type.Size * 8}"
                : (i == 0 ? type.Packing : fields).Replace($"{{{i}}}", $"{letter}");
        }
        Layout = new(fields, !format.IsInteger ? type.Encoding : type.Encoding == SignedNormalized ? SignedInteger : UnsignedInteger);
    }

    /// <summary>GL_DEPTH_COMPONENT as GL_UNSIGNED_INT_24_8, a pair that only NV_read_depth has.</summary>
    public static ClientFormat DepthWithoutStencil => field ??= new(
        Formats[IndexOfFormat(GL_DEPTH_COMPONENT, GLApi.ES)],
        Types[IndexOfType(GL_UNSIGNED_INT_24_8, GLApi.ES)] with { Packing = "x8{0}24" });

    public GLenum Format { get; }

    public GLenum Type { get; }

    /// <summary>The pixel's fields. GL_BITMAP is described as one byte per pixel, which is how it is converted.</summary>
    public TexelLayout Layout { get; }

    /// <summary>Bytes per value of <see cref="Type"/>: the unit of byte swapping and of alignment.</summary>
    public int ElementSize { get; }

    public bool IsPacked { get; }

    public bool IsBitmap => Type == GL_BITMAP;

    public bool IsInteger => Layout.IsInteger;

    public bool IsColor => (Layout.Channels & Channels.DepthStencil) == 0;

    public static bool IsFormat(GLenum format, GLApi api) => IndexOfFormat(format, api) >= 0;

    public static bool IsIntegerFormat(GLenum format) => IndexOfFormat(format, GLApi.All) is >= 0 and var row && Formats[row].IsInteger;

    public static bool IsType(GLenum type, GLApi api) => IndexOfType(type, api) >= 0;

    /// <summary>The pair, or the error that the pixel transfer commands give for it.</summary>
    public static ClientFormat Get(GLenum format, GLenum type, GLApi api = GLApi.All)
    {
        int formatIndex = IndexOfFormat(format, api), typeIndex = IndexOfType(type, api);
        if (formatIndex < 0)
            throw GLException.InvalidEnum(format);
        if (typeIndex < 0)
            throw GLException.InvalidEnum(type);
        if (api == GLApi.ES && (format, type) == (GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV)) // EXT_texture_type_2_10_10_10_REV
            return _rgb10 ??= new(Formats[formatIndex], Types[typeIndex] with { Packing = "{0}10{1}10{2}10x2" });
        return Pairs[formatIndex * Types.Length + typeIndex] ??= Pair(Formats[formatIndex], Types[typeIndex]);
    }

    private static ClientFormat Pair(FormatRow format, TypeRow type)
    {
        bool isDepthStencilType = type.Name is GL_UNSIGNED_INT_24_8 or GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
        bool isFloatType = type.Encoding is Float or SharedExponent;
        ErrorCode error = type switch
        {
            { Name: GL_BITMAP } => format.Components is "s" or "c" ? ErrorCode.NoError : ErrorCode.InvalidEnum,
            _ when format.Name == GL_DEPTH_STENCIL => isDepthStencilType ? ErrorCode.NoError : ErrorCode.InvalidEnum,
            _ when isDepthStencilType || (format.IsInteger && isFloatType) => ErrorCode.InvalidOperation,
            { Packing: { } packing } when (packing.Contains("{3}") ? format.Components.Length != 4 : format.Components != "rgb") =>
                ErrorCode.InvalidOperation,
            _ => ErrorCode.NoError,
        };
        return error == ErrorCode.NoError
            ? new(format, type)
            : throw new GLException(error, $"format {format.Name.Name()} does not go with type {type.Name.Name()}");
    }

    private static int IndexOfFormat(GLenum format, GLApi api)
    {
        for (int i = 0; i < Formats.Length; i++)
        {
            if (Formats[i].Name == format && (Formats[i].Apis & api) != 0)
                return i;
        }
        return -1;
    }

    private static int IndexOfType(GLenum type, GLApi api)
    {
        for (int i = 0; i < Types.Length; i++)
        {
            if (Types[i].Name == type && (Types[i].Apis & api) != 0)
                return i;
        }
        return -1;
    }

    private readonly record struct FormatRow(GLenum Name, string Components, bool IsInteger = false, GLApi Apis = GLApi.All);

    private readonly record struct TypeRow(GLenum Name, int Size, ChannelType Encoding, string? Packing = null, GLApi Apis = GLApi.All);
}
