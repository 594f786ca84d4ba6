namespace OpenGlClearIcd;

/// <summary>A C caller's arrays and result pointers.</summary>
public static unsafe class ClientMemory
{
    /// <summary>Turns a pointer and count into a span, or into GL_INVALID_VALUE.</summary>
    public static Span<T> Span<T>(void* start, long count) where T : unmanaged
    {
        if (count is < 0 or > int.MaxValue)
            throw GLException.InvalidValue("a count is negative or too large");
        if (start == null && count > 0)
            throw GLException.InvalidValue("a pointer is NULL");
        return new(start, (int)count);
    }

    /// <summary>For the results that have no error for NULL.</summary>
    public static void Store<T>(T* array, T value, uint index = 0) where T : unmanaged
    {
        if (array != null)
            array[index] = value;
    }
}
