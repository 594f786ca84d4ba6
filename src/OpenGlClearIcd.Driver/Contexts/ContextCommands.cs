namespace OpenGlClearIcd.Driver;

/// <summary>Errors, flushing, and the glBegin and glEnd bracket.</summary>
[Commands, Unshared]
public static class ContextCommands
{
    public static ErrorCode GetError(Context gl) => gl.Errors.Take();

    public static ErrorCode GetGraphicsResetStatus(Context gl) => ErrorCode.NoError;

    /// <summary>Commands are complete when they return, so there is only the front buffer to show.</summary>
    [Implements(GLCommand.glFinish)]
    public static void Flush(Context gl) => gl.Flush();

    /// <summary>The bracket itself draws nothing; a vertex inside it is unsupported.</summary>
    [Listed]
    public static void Begin(Context gl, GLenum mode)
    {
        if (mode > GL_PATCHES)
            throw GLException.InvalidEnum(mode);
        gl.IsBetweenBeginAndEnd = true;
    }

    [Listed, InsideBeginEnd]
    public static void End(Context gl)
    {
        if (!gl.IsBetweenBeginAndEnd)
            throw GLException.InvalidOperation("there was no glBegin");
        gl.IsBetweenBeginAndEnd = false;
    }
}
