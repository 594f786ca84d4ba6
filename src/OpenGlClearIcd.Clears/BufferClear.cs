namespace OpenGlClearIcd.Clears;

/// <summary>A range of a buffer object's bytes.</summary>
public readonly record struct ByteRange(long Offset, long Size)
{
    public long End => Offset + Size;

    /// <summary>Safe for a caller's extreme values, where <see cref="End"/> would wrap.</summary>
    public bool LiesWithin(long size) => Offset >= 0 && Size >= 0 && Offset <= size && Size <= size - Offset;

    public bool Overlaps(ByteRange other) => Math.Max(Offset, other.Offset) < Math.Min(End, other.End);
}

/// <summary>What the rules need to know of a buffer object.</summary>
/// <param name="Locked">The range that is mapped without GL_MAP_PERSISTENT_BIT; empty if there is none.</param>
public readonly record struct BufferObjectShape(long Size, ByteRange Locked);

/// <summary>The fill for a buffer object: <see cref="Texel"/>, repeated over <see cref="Range"/>.</summary>
public readonly record struct RangeFill(Format Format, ByteRange Range, Texel Texel);

/// <summary>The rules of glClearBufferData and glClearBufferSubData (section 6.2.1). No context state affects them.</summary>
public static unsafe class BufferClear
{
    public static GLException NothingBound(GLenum target) => GLException.InvalidValue($"no buffer object is bound to {target.Name()}");

    public static GLException NoSuchBuffer(uint name) => GLException.InvalidOperation($"{name} is not the name of a buffer object");

    /// <param name="part">Null for the whole buffer.</param>
    /// <param name="data">One pixel in client memory, or null for zeros.</param>
    public static RangeFill Plan(
        in BufferObjectShape buffer, GLenum internalFormat, in ByteRange? part, GLenum format, GLenum type, void* data, GLApi api)
    {
        ByteRange range = part ?? new(0, buffer.Size);
        if (!range.LiesWithin(buffer.Size))
            throw GLException.InvalidValue("the range is not inside the buffer");
        if (range.Overlaps(buffer.Locked))
            throw GLException.InvalidOperation("part of the range is mapped");
        if (FormatTable.FindSized(internalFormat) is not { } stored || !stored.Allows(FormatUses.Buffer, api))
            throw GLException.InvalidEnum(internalFormat);
        if (range.Offset % stored.Layout.Size != 0 || range.Size % stored.Layout.Size != 0)
            throw GLException.InvalidValue($"offset and size must be multiples of {stored.Layout.Size} for {stored}");

        // Unlike in a texture clear, integer and non-integer data convert to each other.
        return new(stored, range, TextureClear.TexelOf(stored, ColorData(format, type, api), data));
    }

    /// <summary>This section's error for an unusable format or type is GL_INVALID_VALUE.</summary>
    private static ClientFormat ColorData(GLenum format, GLenum type, GLApi api)
    {
        ClientFormat client;
        try
        {
            client = ClientFormat.Get(format, type, api);
        }
        catch (GLException error)
        {
            throw GLException.InvalidValue(error.Message);
        }
        return (client.Layout.Channels & Channels.Rgba) != 0
            ? client
            : throw GLException.InvalidValue($"{format.Name()} is not a colour format");
    }
}
