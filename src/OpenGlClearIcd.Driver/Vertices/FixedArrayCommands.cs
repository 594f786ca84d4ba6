namespace OpenGlClearIcd.Driver;

/// <summary>The compatibility profile's fixed-function vertex arrays (sections 10.3.3 and 10.5.1).</summary>
[Commands, DrawingOnly]
public static class FixedArrayCommands
{
    // Table 10.6, from GL_V2F on: the sizes of the texture coordinate, colour, normal and vertex. A colour of 1 is four bytes.
    private static ReadOnlySpan<byte> Interleavings =>
    [
        0, 0, 0, 2, 0, 0, 0, 3, 0, 1, 0, 2, 0, 1, 0, 3, 0, 3, 0, 3, 0, 0, 3, 3, 0, 4, 3, 3,
        2, 0, 0, 3, 4, 0, 0, 4, 2, 1, 0, 3, 2, 3, 0, 3, 2, 0, 3, 3, 2, 4, 3, 3, 4, 4, 3, 4,
    ];

    public static void ClientActiveTexture(Context gl, GLenum unit) =>
        gl.Plain.Set(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0 + (uint)Check.CoordinateSet(unit));

    public static void EnableClientState(Context gl, GLenum array) => Require(gl, array).In(gl).IsEnabled = true;

    public static void DisableClientState(Context gl, GLenum array) => Require(gl, array).In(gl).IsEnabled = false;

    public static void VertexPointer(Context gl, int size, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_VERTEX_ARRAY, size, type, stride, pointer);

    public static void NormalPointer(Context gl, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_NORMAL_ARRAY, 3, type, stride, pointer);

    public static void ColorPointer(Context gl, int size, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_COLOR_ARRAY, size, type, stride, pointer);

    public static void SecondaryColorPointer(Context gl, int size, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_SECONDARY_COLOR_ARRAY, size, type, stride, pointer);

    public static void IndexPointer(Context gl, GLenum type, int stride, nint pointer) => Set(gl, GL_INDEX_ARRAY, 1, type, stride, pointer);

    public static void FogCoordPointer(Context gl, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_FOG_COORD_ARRAY, 1, type, stride, pointer);

    public static void EdgeFlagPointer(Context gl, int stride, nint pointer) =>
        Set(gl, GL_EDGE_FLAG_ARRAY, 1, GL_UNSIGNED_BYTE, stride, pointer);

    public static void TexCoordPointer(Context gl, int size, GLenum type, int stride, nint pointer) =>
        Set(gl, GL_TEXTURE_COORD_ARRAY, size, type, stride, pointer);

    public static void InterleavedArrays(Context gl, GLenum format, int stride, nint pointer)
    {
        ReadOnlySpan<GLenum> arrays = [GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_VERTEX_ARRAY];
        ReadOnlySpan<byte> words = format is >= GL_V2F and <= GL_T4F_C4F_N3F_V4F
            ? Interleavings.Slice(arrays.Length * (int)(format - GL_V2F), arrays.Length)
            : throw GLException.InvalidEnum(format);
        if (gl.Buffers.VertexArray is not null && gl.Buffers.Slot(GL_ARRAY_BUFFER, gl.Api) is null)
            throw GLException.InvalidOperation("a vertex array object cannot point into client memory");
        stride = stride != 0 ? stride : sizeof(float) * (words[0] + words[1] + words[2] + words[3]);
        for (int i = 0; i < arrays.Length; pointer += sizeof(float) * words[i++])
        {
            if (words[i] != 0)
                Set(gl, arrays[i], words[i] == 1 ? 4 : words[i], words[i] == 1 ? GL_UNSIGNED_BYTE : GL_FLOAT, stride, pointer);
        }
        for (int i = 0; i < arrays.Length; i++)
            Require(gl, arrays[i]).In(gl).IsEnabled = words[i] != 0;
        foreach (GLenum other in (ReadOnlySpan<GLenum>)[GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY])
            DisableClientState(gl, other);
    }

    private static FixedArray Require(Context gl, GLenum array) =>
        FixedArray.Owning(gl, array) is { } row && row.Name == array ? row : throw GLException.InvalidEnum(array);

    private static void Set(Context gl, GLenum array, int size, GLenum type, int stride, nint pointer)
    {
        FixedArray row = Require(gl, array);
        VertexArray.SetPointer(gl, row.IndexIn(gl), row.Rules.Validate(gl, new(size, type, VertexClass.Normalized)), stride, pointer);
    }
}
