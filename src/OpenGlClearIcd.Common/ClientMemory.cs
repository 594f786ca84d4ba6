namespace OpenGlClearIcd;

/// <summary>Turns a C caller's pointer and count into a span, or into GL_INVALID_VALUE.</summary>
public static unsafe class ClientMemory
{
    public static Span<T> Span<T>(void* start, long count) where T : unmanaged
    {
        if (count is < 0 or > int.MaxValue)
            throw GLException.InvalidValue("a count is negative or too large");
        if (start == null && count > 0)
            throw GLException.InvalidValue("a pointer is NULL");
        return new(start, (int)count);
    }
}
