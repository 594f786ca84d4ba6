namespace OpenGlClearIcd.Windowing.Glx;

/// <summary>The X errors that GLX raises. Its own count from <see cref="BadContext"/>, which the server gives a code.</summary>
public enum GlxError
{
    BadValue = 2,
    BadWindow = 3,
    BadPixmap = 4,
    BadMatch = 8,
    BadAccess = 10,
    BadAlloc = 11,
    BadContext = 0x100,
    BadDrawable = BadContext + 2,
    BadGlxPixmap = BadContext + 3,
    BadFBConfig = BadContext + 9,
    BadPbuffer = BadContext + 10,
    BadGlxWindow = BadContext + 12,
    BadProfile = BadContext + 13,
}

/// <summary>An X error on its way to the entry point. Commands throw before they change anything.</summary>
/// <param name="display">Null if there is no open display to report to.</param>
public sealed class GlxException(GlxDisplay? display, GlxError error, nuint resource = 0) : Exception
{
    public GlxDisplay? Display { get; } = display;

    public GlxError Error { get; } = error;

    public nuint Resource { get; } = resource;
}

/// <summary>Passes errors to the program's X error handler.</summary>
public static class GlxErrors
{
    /// <summary>The handler may call GLX again or end the process, so no lock is held here.</summary>
    public static void Raise(string function, Exception exception)
    {
        if (exception is not GlxException failure)
            WindowSystem.ReportUnexpected(function, exception);
        else if (failure.Display is { X.IsClosed: false } display)
            display.X.RaiseError(CodeOf(failure.Error, display.FirstError), failure.Resource, display.Opcode, RequestOf(function));
    }

    /// <summary>A server without GLX has no codes for its errors.</summary>
    private static int CodeOf(GlxError error, int firstError) =>
        error < GlxError.BadContext ? (int)error : firstError != 0 ? firstError + (error - GlxError.BadContext) : (int)GlxError.BadValue;

    /// <summary>The minor opcode of the request that an indirect context would have sent.</summary>
    private static int RequestOf(string function) => function switch
    {
        "glXCreateContext" => 3,
        "glXDestroyContext" => 4,
        "glXMakeCurrent" => 5,
        "glXIsDirect" => 6,
        "glXCopyContext" => 10,
        "glXSwapBuffers" => 11,
        "glXCreateGLXPixmap" => 13,
        "glXDestroyGLXPixmap" => 15,
        "glXCreatePixmap" => 22,
        "glXDestroyPixmap" => 23,
        "glXCreateNewContext" => 24,
        "glXQueryContext" => 25,
        "glXMakeContextCurrent" => 26,
        "glXCreatePbuffer" => 27,
        "glXDestroyPbuffer" => 28,
        "glXQueryDrawable" or "glXGetSelectedEvent" => 29,
        "glXSelectEvent" => 30,
        "glXCreateWindow" => 31,
        "glXDestroyWindow" => 32,
        "glXCreateContextAttribsARB" => 34,
        _ => 16, // a vendor's private request
    };
}
