using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Windowing.Wgl;

/// <summary>The values of GetLastError that WGL sets.</summary>
public enum WglError
{
    InvalidHandle = 6,
    InvalidData = 13,
    NotSupported = 50,
    InvalidParameter = 87,
    ProcedureNotFound = 127,
    Busy = 170,
    DCNotFound = 1425,
    NoSystemResources = 1450,
    InvalidPixelFormat = 2000,
    InvalidOperation = 4317,
    InvalidPixelType = 0x2043,
    InvalidVersion = 0x2095,
    InvalidProfile = 0x2096,
}

/// <summary>An error on its way to the entry point.</summary>
public sealed class WglException(WglError error) : Exception
{
    public WglError Error { get; } = error;

    public static void Require(bool holds, WglError error)
    {
        if (!holds)
            throw new WglException(error);
    }
}

/// <summary>Passes errors to SetLastError.</summary>
public static class WglErrors
{
    /// <summary>A library that puts the host's last error back after each call has its own way to change it.</summary>
    public static Action<int> Deliver { get; set; } = Marshal.SetLastSystemError;

    public static void Raise(string function, Exception exception)
    {
        if (exception is not WglException)
            WindowSystem.ReportUnexpected(function, exception);
        Set((exception as WglException)?.Error ?? WglError.NoSystemResources);
    }

    /// <summary>The body of an export that has no method.</summary>
    public static nint Refuse(string function)
    {
        WindowSystem.ReportUnsupported(function);
        Set(WglError.NotSupported);
        return 0;
    }

    public static void Set(WglError error) => Deliver((int)error);
}
