namespace OpenGlClearIcd.Driver;

/// <summary>The current values of vertex attributes (section 10.2).</summary>
[Commands, DrawingOnly, Listed, Unshared, InsideBeginEnd]
public static class CurrentValueCommands
{
    private const string AnyType = "(u?[bsi]|[fdx])v?", Packed = "P(?<size>[1-4])uiv?";

    [Family($"VertexAttrib[IL]?[1-4]{AnyType}")]
    public static void VertexAttrib(Context gl, uint index, Numbers value)
    {
        // There, attribute 0 is a vertex.
        if (index == 0 && gl.IsBetweenBeginAndEnd)
            throw new UnsupportedException();
        gl.Plain[GL_CURRENT_VERTEX_ATTRIB, Check.Index(index, Limits.VertexAttributes)] = value.AsVector();
    }

    [Family($"VertexAttrib4N{AnyType}")]
    public static void VertexAttribN(Context gl, uint index, [Normalized] Numbers value) => VertexAttrib(gl, index, value);

    [Family($"VertexAttrib{Packed}")]
    public static void VertexAttribP(Context gl, uint index, GLenum type, bool normalized, int size, Numbers word) =>
        VertexAttrib(gl, index, type == GL_UNSIGNED_INT_10F_11F_11F_REV && size < 4
            ? UnpackFloats(word, size)
            : Unpack(word, type, size, normalized));

    [Family($"Color[34]{AnyType}")]
    public static void Color(Context gl, [Normalized] Numbers value)
    {
        gl.Plain[GL_CURRENT_COLOR] = value.AsVector();
        LightingCommands.TrackColor(gl);
    }

    [Family($"Color{Packed}")]
    public static void ColorP(Context gl, GLenum type, int size, Numbers word) => Color(gl, Unpack(word, type, size, normalized: true));

    [Family($"SecondaryColor3{AnyType}")]
    public static void SecondaryColor(Context gl, [Normalized] Numbers value) => gl.Plain[GL_CURRENT_SECONDARY_COLOR] = value.AsVector();

    [Family($"SecondaryColor{Packed}")]
    public static void SecondaryColorP(Context gl, GLenum type, int size, Numbers word) =>
        SecondaryColor(gl, Unpack(word, type, size, normalized: true));

    [Family($"Normal3{AnyType}")]
    public static void Normal(Context gl, [Normalized] Numbers value) => gl.Plain[GL_CURRENT_NORMAL] = value;

    [Family($"Normal{Packed}")]
    public static void NormalP(Context gl, GLenum type, int size, Numbers word) => Normal(gl, Unpack(word, type, size, normalized: true));

    [Family($"TexCoord[1-4]{AnyType}")]
    public static void TexCoord(Context gl, Numbers value) => MultiTexCoord(gl, GL_TEXTURE0, value);

    [Family($"TexCoord{Packed}")]
    public static void TexCoordP(Context gl, GLenum type, int size, Numbers word) => MultiTexCoordP(gl, GL_TEXTURE0, type, size, word);

    [Family($"MultiTexCoord[1-4]{AnyType}")]
    public static void MultiTexCoord(Context gl, GLenum unit, Numbers value) =>
        gl.Plain[GL_CURRENT_TEXTURE_COORDS, Check.CoordinateSet(unit)] = value.AsVector();

    [Family($"MultiTexCoord{Packed}")]
    public static void MultiTexCoordP(Context gl, GLenum unit, GLenum type, int size, Numbers word) =>
        MultiTexCoord(gl, unit, Unpack(word, type, size, normalized: false));

    [Family($"Index{AnyType}")]
    public static void Index(Context gl, Numbers value) => gl.Plain[GL_CURRENT_INDEX] = value;

    [Family($"FogCoord{AnyType}")]
    public static void FogCoord(Context gl, Numbers value) => gl.Plain[GL_CURRENT_FOG_COORD] = value;

    [Family("EdgeFlagv?")]
    public static void SetEdgeFlag(Context gl, Numbers value) => gl.Plain.Set(GL_EDGE_FLAG, value[0] != 0 ? 1 : 0);

    /// <summary>Section 10.3.8.</summary>
    private static Numbers Unpack(in Numbers word, GLenum type, int size, bool normalized)
    {
        bool isSigned = Check.OneOf(type, [GL_INT_2_10_10_10_REV, GL_UNSIGNED_INT_2_10_10_10_REV]) == GL_INT_2_10_10_10_REV;
        Span<double> values = stackalloc double[size];
        for (int i = 0; i < size; i++)
        {
            int bits = i < 3 ? 10 : 2, atTop = (int)(uint)word[0] << (32 - bits - 10 * i);
            double value = isSigned ? atTop >> (32 - bits) : atTop >>> (32 - bits);
            values[i] = normalized ? Math.Max(value / ((1 << (isSigned ? bits - 1 : bits)) - 1), -1) : value;
        }
        return new(values);
    }

    private static Numbers UnpackFloats(in Numbers word, int size)
    {
        // Each is a half float without its sign and its lowest bits.
        static double Small(uint field, int bits) => (double)BitConverter.UInt16BitsToHalf((ushort)(field % (1u << bits) << (15 - bits)));
        uint packed = (uint)word[0];
        ReadOnlySpan<double> values = [Small(packed, 11), Small(packed >> 11, 11), Small(packed >> 22, 10)];
        return new(values[..size]);
    }
}
