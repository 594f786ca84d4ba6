namespace OpenGlClearIcd.Windowing.Egl;

/// <summary>The values of eglGetError.</summary>
public enum EglError
{
    Success = 0x3000,
    NotInitialized,
    BadAccess,
    BadAlloc,
    BadAttribute,
    BadConfig,
    BadContext,
    BadCurrentSurface,
    BadDisplay,
    BadMatch,
    BadNativePixmap,
    BadNativeWindow,
    BadParameter,
    BadSurface,
    BadDevice = 0x322B,
}

/// <summary>An EGL error on its way to the entry point. Commands throw before they change anything.</summary>
public sealed class EglException(EglError error) : Exception
{
    public EglError Error { get; } = error;
}

/// <summary>How each thread's last call ended (section 3.1).</summary>
public static class EglErrors
{
    [ThreadStatic]
    private static EglError? _last, _previous;

    /// <summary>How the call before the running one ended.</summary>
    public static EglError Previous => _previous ?? EglError.Success;

    public static void BeginCall() => (_previous, _last) = (_last, null);

    public static void Raise(string function, Exception exception)
    {
        _last = (exception as EglException)?.Error ?? EglError.BadAlloc;
        if (exception is not EglException)
            WindowSystem.ReportUnexpected(function, exception);
    }

    public static void Require(bool holds, EglError otherwise)
    {
        if (!holds)
            throw new EglException(otherwise);
    }

    /// <summary>Stores the result of a query.</summary>
    public static unsafe bool Put<T>(T* place, T value) where T : unmanaged
    {
        Require(place != null, EglError.BadParameter);
        *place = value;
        return true;
    }

    /// <summary>An attribute value that must be EGL_TRUE or EGL_FALSE.</summary>
    public static bool ToBoolean(int value) => value is 0 or 1 ? value == 1 : throw new EglException(EglError.BadAttribute);
}
