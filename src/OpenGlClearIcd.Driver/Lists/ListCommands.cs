using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>Display lists (section 21.4).</summary>
[Commands]
public static class ListCommands
{
    public static uint GenLists(Context gl, int range)
    {
        GLException.ThrowIfNegative(range);
        return gl.Shared.Lists.GenerateRange(range, name => new(name));
    }

    public static bool IsList(Context gl, uint name) => gl.Shared.Lists.IsInUse(name);

    public static void DeleteLists(Context gl, uint first, int range)
    {
        GLException.ThrowIfNegative(range);
        gl.Shared.Lists.DeleteRange(first, range);
    }

    public static void NewList(Context gl, uint name, GLenum mode)
    {
        if (name == 0)
            throw GLException.InvalidValue("list is zero");
        Check.OneOf(mode, [GL_COMPILE, GL_COMPILE_AND_EXECUTE]);
        if (gl.Lists.Open is not null)
            throw GLException.InvalidOperation("another list is being compiled");
        gl.Lists.Begin(new(name), mode);
    }

    public static void EndList(Context gl)
    {
        gl.Shared.Lists.Add(gl.Lists.Open ?? throw GLException.InvalidOperation("there was no glNewList"));
        gl.Lists.End();
    }

    [Listed, InsideBeginEnd]
    public static void CallList(Context gl, uint name) => gl.Lists.Call(name);

    [Listed, InsideBeginEnd]
    public static void CallLists(Context gl, int count, GLenum type, [Length("(long)n * ListOffsets.SizeOf(type)")] ReadOnlySpan<byte> offsets)
    {
        int size = ListOffsets.SizeOf(type) is > 0 and var known ? known : throw GLException.InvalidEnum(type);
        uint listBase = (uint)gl.Plain[GL_LIST_BASE][0];
        for (int i = 0; i < count; i++)
            gl.Lists.Call(listBase + ListOffsets.Read(type, offsets.Slice(i * size, size)));
    }

    [Listed]
    public static void ListBase(Context gl, uint listBase) => gl.Plain.Set(GL_LIST_BASE, listBase);
}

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
