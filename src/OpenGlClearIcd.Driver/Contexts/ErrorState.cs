namespace OpenGlClearIcd.Driver;

/// <summary>The error flag (section 2.3.1), and the messages that go with errors.</summary>
public sealed class ErrorState(Context gl)
{
    private ErrorCode _pending;

    public ErrorCode Take()
    {
        ErrorCode taken = _pending;
        _pending = ErrorCode.NoError;
        return taken;
    }

    /// <summary>Where every exception ends. It throws none itself.</summary>
    /// <param name="exception">Null for a call that is unsupported as a whole.</param>
    public void Raise(GLCommand command, Exception? exception)
    {
        try
        {
            GLException error = exception is null ? new UnsupportedException() : GLException.From(exception);
            Record(error.Code);
            Report(command, error);
        }
        catch (OutOfMemoryException)
        {
            Record(ErrorCode.OutOfMemory);
        }
    }

    /// <summary>Reports something unsupported that fails in another way than by a GL error.</summary>
    public void Warn(UnsupportedException refusal)
    {
        GLCommand command = gl.Command;
        refusal.LogOnce(command);
        if (gl.Debug.IsEnabled)
            gl.Debug.Send(GL_DEBUG_TYPE_OTHER, 0, GL_DEBUG_SEVERITY_HIGH, $"{command.Name()}: {refusal.Message}");
        Log.AbortIfStrict();
    }

    private void Record(ErrorCode code) => _pending = _pending == ErrorCode.NoError ? code : _pending;

    private void Report(GLCommand command, GLException error)
    {
        if (error is UnsupportedException refusal)
            refusal.LogOnce(command);
        else if (error is InternalErrorException)
            Log.WriteOnce($"{command.Name()}: {error.Message}");
        else if (Settings.Explain && ClearExplainer.Explain(command, error) is { } explanation)
            Log.Write(explanation);
        if (gl.Debug.IsEnabled)
            gl.Debug.Send(GL_DEBUG_TYPE_ERROR, (uint)error.Code, GL_DEBUG_SEVERITY_HIGH, error.Describe(command));
        if (error is UnsupportedException or InternalErrorException)
            Log.AbortIfStrict();
    }
}
