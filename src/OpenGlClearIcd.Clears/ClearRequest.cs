namespace OpenGlClearIcd.Clears;

/// <summary>The argument of glClear and glBlitFramebuffer.</summary>
[Flags]
public enum BufferMask : uint
{
    None = 0,
    Depth = 0x0100,
    Accum = 0x0200,
    Stencil = 0x0400,
    Color = 0x4000,
}

/// <summary>
/// The valid arguments of one framebuffer clear: which buffers, and what values. There is a factory for each command, which throws
/// the errors of section 17.4.3. The bound and named forms share them.
/// </summary>
/// <param name="DrawBuffer">The one draw buffer to clear, or null for all.</param>
public readonly record struct ClearRequest(BufferMask Buffers, ClearValues Values, int? DrawBuffer = null)
{
    public static ClearRequest Clear(BufferMask mask, in ClearValues values, GLApi api)
    {
        BufferMask valid = BufferMask.Color | BufferMask.Depth | BufferMask.Stencil | (api == GLApi.Compatibility ? BufferMask.Accum : 0);
        if ((mask & ~valid) != 0)
            throw GLException.InvalidValue($"mask has bits that name no buffer: 0x{(uint)(mask & ~valid):X}");
        return new(mask, values);
    }

    /// <summary>How many values glClearBuffer*v reads for <paramref name="buffer"/>.</summary>
    public static int ValueCount(GLenum buffer) => buffer switch { GL_COLOR => 4, GL_DEPTH or GL_STENCIL => 1, _ => 0 };

    public static ClearRequest ClearBufferfv(GLenum buffer, int drawBuffer, ReadOnlySpan<float> value, int maxDrawBuffers)
    {
        Validate(buffer, GL_DEPTH, drawBuffer, maxDrawBuffers);
        return buffer == GL_COLOR
            ? new(BufferMask.Color, new() { Color = ClearColor.Of(value[0], value[1], value[2], value[3]) }, drawBuffer)
            : new(BufferMask.Depth, new() { Depth = value[0] });
    }

    public static ClearRequest ClearBufferiv(GLenum buffer, int drawBuffer, ReadOnlySpan<int> value, int maxDrawBuffers)
    {
        Validate(buffer, GL_STENCIL, drawBuffer, maxDrawBuffers);
        return buffer == GL_COLOR
            ? new(BufferMask.Color, new() { Color = ClearColor.Of(value[0], value[1], value[2], value[3]) }, drawBuffer)
            : new(BufferMask.Stencil, new() { Stencil = value[0] });
    }

    public static ClearRequest ClearBufferuiv(GLenum buffer, int drawBuffer, ReadOnlySpan<uint> value, int maxDrawBuffers)
    {
        Validate(buffer, GL_COLOR, drawBuffer, maxDrawBuffers);
        return new(BufferMask.Color, new() { Color = ClearColor.Of(value[0], value[1], value[2], value[3]) }, drawBuffer);
    }

    public static ClearRequest ClearBufferfi(GLenum buffer, int drawBuffer, float depth, int stencil)
    {
        if (buffer != GL_DEPTH_STENCIL)
            throw GLException.InvalidEnum(buffer);
        ValidateDrawBuffer(buffer, drawBuffer, 1);
        return new(BufferMask.Depth | BufferMask.Stencil, new() { Depth = depth, Stencil = stencil });
    }

    private static void Validate(GLenum buffer, GLenum alternativeToColor, int drawBuffer, int maxDrawBuffers)
    {
        if (buffer != GL_COLOR && buffer != alternativeToColor)
            throw GLException.InvalidEnum(buffer);
        ValidateDrawBuffer(buffer, drawBuffer, buffer == GL_COLOR ? maxDrawBuffers : 1);
    }

    private static void ValidateDrawBuffer(GLenum buffer, int drawBuffer, int count)
    {
        if ((uint)drawBuffer >= count)
            throw GLException.InvalidValue($"drawbuffer is an index, and for {buffer.Name()} it must be below {count}");
    }
}
