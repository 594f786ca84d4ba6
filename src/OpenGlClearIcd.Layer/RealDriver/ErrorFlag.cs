using System.Runtime.InteropServices;
using System.Text;

namespace OpenGlClearIcd.Layer;

/// <summary>
/// The error that the program has yet to fetch. The layer moves it here from the driver, so that the driver's flag tells of the
/// layer's own calls alone. As in section 2.3.1, the first error stays.
/// </summary>
internal sealed unsafe class ErrorFlag(LayerContext context)
{
    private static int _holders;

    private readonly RealGL _gl = context.GL;
    private GLenum _held;

    /// <summary>False while glGetError need not look for a context.</summary>
    public static bool AnyIsHeld => Volatile.Read(ref _holders) != 0;

    public DebugLog Log { get; } = new(context.GL);

    /// <summary>Moves the driver's error here, and returns it.</summary>
    public GLenum Hold()
    {
        GLenum error = _gl.TakeError();
        Record(error);
        return error;
    }

    public GLenum Take()
    {
        (GLenum error, _held) = (_held, GL_NO_ERROR);
        if (error != GL_NO_ERROR)
            Interlocked.Decrement(ref _holders);
        return error;
    }

    /// <summary>Does what the driver would for an error of its own.</summary>
    public void Raise(GLCommand command, GLException error)
    {
        Hold();
        Record((GLenum)error.Code);
        if (context.Features.Has(Feature.DebugOutput) && _gl.IsEnabled(GL_DEBUG_OUTPUT) && !context.IsCompilingList)
            Announce(Encoding.UTF8.GetBytes(error.Describe(command) + '\0'), (uint)error.Code);
    }

    private void Record(GLenum error)
    {
        if (_held != GL_NO_ERROR || error == GL_NO_ERROR)
            return;
        _held = error;
        Interlocked.Increment(ref _holders);
    }

    /// <summary>
    /// Only the driver can send a message whose source is GL_DEBUG_SOURCE_API, and only it knows the program's filters. So it is
    /// given a harmless error, and what it says of that goes to the program's callback or log with our text.
    /// </summary>
    private void Announce(byte[] message, uint id)
    {
        void* callback = null, user = null;
        _gl.glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &callback);
        _gl.glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
        fixed (byte* text = message)
        {
            if (context.Features.SkipsValidation)
            {
                _gl.glDebugMessageInsert(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_ERROR, id, GL_DEBUG_SEVERITY_HIGH, -1, text);
                return;
            }
            MessageKind heard = default;
            using (context.Changes.Begin())
            {
                context.Changes.Enable(GL_DEBUG_OUTPUT_SYNCHRONOUS, true);
                Probe probe = context.Probe("whether the program listens to errors");
                delegate* unmanaged<GLenum, GLenum, uint, GLenum, int, byte*, MessageKind*, void> hear = &Hear;
                _gl.glDebugMessageCallback((nint)hear, &heard);
                _gl.glIsEnabled(GL_NONE);
                _gl.glDebugMessageCallback((nint)callback, user);
                probe.Failed();
            }
            var deliver = (delegate* unmanaged<GLenum, GLenum, uint, GLenum, int, byte*, void*, void>)callback;
            if (heard.Type == GL_DEBUG_TYPE_ERROR && callback == null)
                Log.Add(heard, message);
            else if (heard.Type == GL_DEBUG_TYPE_ERROR)
                deliver(heard.Source, heard.Type, heard.Id, heard.Severity, message.Length - 1, text, user);
        }
    }

    [UnmanagedCallersOnly]
    private static void Hear(GLenum source, GLenum type, uint id, GLenum severity, int length, byte* text, MessageKind* heard) =>
        *heard = new(source, type, id, severity);
}
