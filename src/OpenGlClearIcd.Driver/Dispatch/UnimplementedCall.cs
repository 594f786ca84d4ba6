namespace OpenGlClearIcd.Driver;

/// <summary>A valid request that lies outside what the driver does. It is GL_INVALID_OPERATION, and is reported once.</summary>
public sealed class UnsupportedException(string? detail = null)
    : GLException(ErrorCode.InvalidOperation, $"{detail ?? "this call"} is not supported: {Advice}")
{
    private readonly string _brief = detail is null ? "not supported" : $"{detail} is not supported";

    private static string Advice => "this driver clears but does not draw. Run programs that draw on the layer "
        + (OperatingSystem.IsWindows() ? @"(layer\opengl32.dll)" : "(libclearicd-layer.so, or `clearicd run`)");

    /// <summary>Only the first report of a process gives the advice.</summary>
    public void LogOnce(GLCommand command)
    {
        if (Log.IsFirst($"{command.Name()}: {_brief}"))
            Log.Write($"{command.Name()}: {(Log.IsFirst(Advice) ? Message : _brief)}");
    }
}

/// <summary>The bodies of the entry points that have no method.</summary>
public static class UnimplementedCall
{
    /// <summary>A setter that only affects drawing, and whose value is not kept.</summary>
    public static void Accept(GLCommand command, GLApi apis)
    {
        if (Context.Current is not { Lists.IsCompiling: false } gl)
            return;
        try
        {
            gl.Admit(command, apis);
        }
        catch (Exception exception)
        {
            gl.Errors.Raise(command, exception);
        }
    }

    public static void Refuse(GLCommand command) => Context.Current?.Errors.Raise(command, null);
}
