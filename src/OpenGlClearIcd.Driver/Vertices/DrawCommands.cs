namespace OpenGlClearIcd.Driver;

/// <summary>
/// The commands that draw from arrays (section 10.4) or run a compute shader (chapter 19). A bad call gets its own error, so that a
/// program's mistake is not blamed on the driver; any other is unsupported.
/// </summary>
[Commands, Refused]
public static class DrawCommands
{
    public static void DrawArrays(Context gl, GLenum mode, int first, int count) => DrawArraysInstanced(gl, mode, first, count, 1);

    [Family("DrawArraysInstancedBaseInstance")]
    public static void DrawArraysInstanced(Context gl, GLenum mode, int first, int count, int instances)
    {
        GLException.ThrowIfNegative(first);
        Refuse(gl, mode, count, instances);
    }

    [Family("DrawElements(BaseVertex)?")]
    public static void DrawIndexed(Context gl, GLenum mode, int count, GLenum type) => DrawIndexedInstances(gl, mode, count, type, 0, 1);

    [Family("DrawElementsInstanced(BaseVertex)?(BaseInstance)?")]
    public static void DrawIndexedInstances(Context gl, GLenum mode, int count, GLenum type, nint indices, int instances)
    {
        CheckIndexType(type);
        Refuse(gl, mode, count, instances);
    }

    [Family("DrawRangeElements(BaseVertex)?")]
    public static void DrawIndexedRange(Context gl, GLenum mode, uint start, uint end, int count, GLenum type)
    {
        if (end < start)
            throw GLException.InvalidValue("end is less than start");
        DrawIndexed(gl, mode, count, type);
    }

    public static void DrawArraysIndirect(Context gl, GLenum mode, nint indirect)
    {
        CheckOffset(indirect);
        Refuse(gl, mode, 1, 1);
    }

    public static void DrawElementsIndirect(Context gl, GLenum mode, GLenum type, nint indirect)
    {
        CheckIndexType(type);
        DrawArraysIndirect(gl, mode, indirect);
    }

    public static void DispatchCompute(Context gl, uint x, uint y, uint z)
    {
        Check.Index(Math.Max(x, Math.Max(y, z)), Limits.WorkGroups + 1, "the number of groups");
        throw new UnsupportedException();
    }

    public static void DispatchComputeIndirect(Context gl, nint indirect)
    {
        CheckOffset(indirect);
        throw new UnsupportedException();
    }

    private static void CheckIndexType(GLenum type) => Check.OneOf(type, [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]);

    private static void CheckOffset(nint indirect)
    {
        if (indirect < 0 || indirect % sizeof(uint) != 0)
            throw GLException.InvalidValue("indirect is negative, or not a multiple of 4");
    }

    private static void Refuse(Context gl, GLenum mode, int count, int instances)
    {
        if (mode > GL_PATCHES || (mode is >= GL_QUADS and <= GL_POLYGON && gl.Api != GLApi.Compatibility))
            throw GLException.InvalidEnum(mode);
        GLException.ThrowIfNegative(count);
        GLException.ThrowIfNegative(instances);
        gl.Framebuffers.Draw.RequireComplete();
        throw new UnsupportedException();
    }
}
