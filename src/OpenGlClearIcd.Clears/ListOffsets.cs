using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Clears;

/// <summary>The array of glCallLists.</summary>
public static class ListOffsets
{
    public static int SizeOf(GLenum type) => type switch
    {
        GL_BYTE or GL_UNSIGNED_BYTE => 1,
        GL_SHORT or GL_UNSIGNED_SHORT or GL_2_BYTES => 2,
        GL_3_BYTES => 3,
        GL_INT or GL_UNSIGNED_INT or GL_FLOAT or GL_4_BYTES => 4,
        _ => 0,
    };

    public static uint Read(GLenum type, ReadOnlySpan<byte> bytes) => type switch
    {
        GL_BYTE => (uint)(sbyte)bytes[0],
        GL_UNSIGNED_BYTE => bytes[0],
        GL_SHORT => (uint)MemoryMarshal.Read<short>(bytes),
        GL_UNSIGNED_SHORT => MemoryMarshal.Read<ushort>(bytes),
        GL_INT or GL_UNSIGNED_INT => MemoryMarshal.Read<uint>(bytes),
        GL_FLOAT => (uint)(int)MemoryMarshal.Read<float>(bytes),
        _ => bytes.IsEmpty ? 0 : Read(type, bytes[..^1]) << 8 | bytes[^1], // GL_n_BYTES: the highest first
    };
}
