using static OpenGlClearIcd.Driver.VertexTypes;

namespace OpenGlClearIcd.Driver;

/// <summary>One of the compatibility profile's fixed-function vertex arrays, and the names of its state (tables 10.3 and 23.4).</summary>
public sealed record FixedArray(
    GLenum Name, GLenum Size, GLenum Type, GLenum Stride, GLenum Pointer, GLenum Buffer, VertexFormat Initial, VertexRules Rules)
{
    // The texture coordinates are last, and have one array for each set.
    private static readonly FixedArray[] Rows =
    [
        new(GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE, GL_VERTEX_ARRAY_POINTER,
            GL_VERTEX_ARRAY_BUFFER_BINDING, new(4, GL_FLOAT), new(2, 4, Short | Int | Reals | Packed)),
        new(GL_NORMAL_ARRAY, GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_POINTER,
            GL_NORMAL_ARRAY_BUFFER_BINDING, new(3, GL_FLOAT), new(3, 3, VertexTypes.Byte | Short | Int | Reals | Packed)),
        new(GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE, GL_COLOR_ARRAY_POINTER,
            GL_COLOR_ARRAY_BUFFER_BINDING, new(4, GL_FLOAT), new(3, 4, Integers | Reals | Packed, TakesBgra: true)),
        new(GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
            GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, new(3, GL_FLOAT),
            new(3, 3, Integers | Reals | Packed, TakesBgra: true)),
        new(GL_INDEX_ARRAY, GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_POINTER,
            GL_INDEX_ARRAY_BUFFER_BINDING, new(1, GL_FLOAT), new(1, 1, UnsignedByte | Short | Int | Float | VertexTypes.Double)),
        new(GL_FOG_COORD_ARRAY, GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_POINTER,
            GL_FOG_COORD_ARRAY_BUFFER_BINDING, new(1, GL_FLOAT), new(1, 1, Reals)),
        new(GL_EDGE_FLAG_ARRAY, GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER,
            GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, new(1, GL_UNSIGNED_BYTE), new(1, 1, UnsignedByte)),
        new(GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
            GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, new(4, GL_FLOAT),
            new(1, 4, Short | Int | Reals | Packed)),
    ];

    /// <summary>The number of arrays in a vertex array object.</summary>
    public static int End => Limits.VertexAttributes + Rows.Length - 1 + Limits.TextureCoordinateSets;

    /// <summary>The row for an index into a vertex array object; null for a generic array.</summary>
    public static FixedArray? At(int index) =>
        index < Limits.VertexAttributes ? null : Rows[Math.Min(index - Limits.VertexAttributes, Rows.Length - 1)];

    /// <summary>The array that a name of state belongs to, if the context has it.</summary>
    public static FixedArray? Owning(Context gl, GLenum pname)
    {
        if (pname == GL_NONE || !gl.Offered.HasFlag(GLApi.Compatibility))
            return null;
        foreach (FixedArray row in Rows)
        {
            if (((ReadOnlySpan<GLenum>)[row.Name, row.Size, row.Type, row.Stride, row.Pointer, row.Buffer]).Contains(pname))
                return row;
        }
        return null;
    }

    public int IndexIn(Context gl) => Limits.VertexAttributes + Array.FindIndex(Rows, row => row.Name == Name)
        + (Name == GL_TEXTURE_COORD_ARRAY ? (int)(gl.Plain[GL_CLIENT_ACTIVE_TEXTURE].AsEnum() - GL_TEXTURE0) : 0);

    public ref VertexAttribute In(Context gl) => ref VertexArray.Bound(gl).Attributes[IndexIn(gl)];

    /// <summary>The answer of glGet; null for the pointer, which has a query of its own.</summary>
    public long? Describe(Context gl, GLenum pname) =>
        pname == Name ? In(gl).IsEnabled ? 1 : 0
        : pname == Size ? In(gl).Format.Size
        : pname == Type ? (long)In(gl).Format.Type
        : pname == Stride ? In(gl).Stride
        : pname == Buffer ? VertexArray.Bound(gl).Bindings[IndexIn(gl)].Buffer?.Name ?? 0
        : null;
}
