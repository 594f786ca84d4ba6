namespace OpenGlClearIcd.Driver;

/// <summary>The types of vertex data, as a set.</summary>
[Flags]
public enum VertexTypes
{
    None = 0,
    Byte = 1 << 0,
    UnsignedByte = 1 << 1,
    Short = 1 << 2,
    UnsignedShort = 1 << 3,
    Int = 1 << 4,
    UnsignedInt = 1 << 5,
    Half = 1 << 6,
    Float = 1 << 7,
    Double = 1 << 8,
    Fixed = 1 << 9,

    /// <summary>The two types of 2, 10, 10 and 10 bits.</summary>
    Packed = 1 << 10,
    PackedFloat = 1 << 11,
    Integers = Byte | UnsignedByte | Short | UnsignedShort | Int | UnsignedInt,
    Reals = Half | Float | Double,
}

/// <summary>How a shader would see an array's values.</summary>
public enum VertexClass : byte { Float, Normalized, Integer, Long }

/// <summary>The layout of one element of a vertex array.</summary>
/// <param name="Size">The number of components, or GL_BGRA.</param>
public readonly record struct VertexFormat(int Size, GLenum Type, VertexClass Class = VertexClass.Float)
{
    public bool IsBgra => Size == (int)GL_BGRA;

    public int Bytes => KindOf(Type) switch
    {
        _ when IsBgra => 4,
        VertexTypes.Packed or VertexTypes.PackedFloat => 4,
        VertexTypes.Byte or VertexTypes.UnsignedByte => Size,
        VertexTypes.Short or VertexTypes.UnsignedShort or VertexTypes.Half => 2 * Size,
        VertexTypes.Double => 8 * Size,
        _ => 4 * Size,
    };

    public static VertexTypes KindOf(GLenum type) => type switch
    {
        >= GL_BYTE and <= GL_UNSIGNED_INT => (VertexTypes)(1 << (int)(type - GL_BYTE)),
        GL_HALF_FLOAT => VertexTypes.Half,
        GL_FLOAT => VertexTypes.Float,
        GL_DOUBLE => VertexTypes.Double,
        GL_FIXED => VertexTypes.Fixed,
        GL_INT_2_10_10_10_REV or GL_UNSIGNED_INT_2_10_10_10_REV => VertexTypes.Packed,
        GL_UNSIGNED_INT_10F_11F_11F_REV => VertexTypes.PackedFloat,
        _ => VertexTypes.None,
    };
}

/// <summary>The sizes and types that a command takes: one row of table 10.3.</summary>
public readonly record struct VertexRules(int LeastSize, int MostSize, VertexTypes Types, bool TakesBgra = false)
{
    public static VertexRules Of(VertexClass kind) => kind switch
    {
        VertexClass.Integer => new(1, 4, VertexTypes.Integers),
        VertexClass.Long => new(1, 4, VertexTypes.Double),
        _ => new(1, 4, VertexTypes.Integers | VertexTypes.Reals | VertexTypes.Fixed | VertexTypes.Packed | VertexTypes.PackedFloat, true),
    };

    public VertexFormat Validate(Context gl, VertexFormat format)
    {
        VertexTypes kind = VertexFormat.KindOf(format.Type);
        VertexTypes allowed = gl.Options.IsES1 ? Types | VertexTypes.Byte | VertexTypes.Fixed
            : gl.IsES ? Types & ~(VertexTypes.Double | VertexTypes.PackedFloat)
            : Types;
        if ((kind & allowed) == 0)
            throw GLException.InvalidEnum(format.Type, "type");
        if (format.IsBgra ? !TakesBgra || gl.IsES : format.Size < LeastSize || format.Size > MostSize)
            throw GLException.InvalidValue($"size is outside {LeastSize} to {MostSize}");
        bool suits = format.IsBgra ? kind is VertexTypes.UnsignedByte or VertexTypes.Packed && format.Class == VertexClass.Normalized
            : kind == VertexTypes.Packed ? format.Size == MostSize
            : kind != VertexTypes.PackedFloat || format.Size == 3;
        return suits ? format : throw GLException.InvalidOperation($"that size does not go with {format.Type.Name()}");
    }
}
