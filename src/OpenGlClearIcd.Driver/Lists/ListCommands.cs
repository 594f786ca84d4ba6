namespace OpenGlClearIcd.Driver;

/// <summary>Display lists (section 21.4).</summary>
[Commands]
public static class ListCommands
{
    public static uint GenLists(Context gl, int range)
    {
        GLException.ThrowIfNegative(range);
        return gl.Shared.Lists.GenerateRange(range);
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

    public static void EndList(Context gl) => gl.Shared.Lists.Add(gl.Lists.End());

    [Listed, InsideBeginEnd]
    public static void CallList(Context gl, uint name) => gl.Lists.Call(name);

    [Listed, InsideBeginEnd]
    public static void CallLists(
        Context gl, int count, GLenum type, [Length("(long)n * ListOffsets.SizeOf(type)")] ReadOnlySpan<byte> offsets)
    {
        int size = ListOffsets.SizeOf(type) is > 0 and var known ? known : throw GLException.InvalidEnum(type);
        uint listBase = (uint)gl.Plain[GL_LIST_BASE][0];
        for (int i = 0; i < count; i++)
            gl.Lists.Call(listBase + ListOffsets.Read(type, offsets.Slice(i * size, size)));
    }

    [Listed]
    public static void ListBase(Context gl, uint listBase) => gl.Plain.Set(GL_LIST_BASE, listBase);
}
