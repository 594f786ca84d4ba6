namespace OpenGlClearIcd.Windowing;

/// <summary>Results that go out through a pointer.</summary>
public static unsafe class Result
{
    /// <summary>For the calls that have no error for NULL.</summary>
    public static void Store<T>(T* place, T value) where T : unmanaged
    {
        if (place != null)
            *place = value;
    }
}
