namespace OpenGlClearIcd.Layer;

/// <summary>All of a debug message but its text.</summary>
internal readonly record struct MessageKind(GLenum Source, GLenum Type, uint Id, GLenum Severity);

/// <summary>
/// The front of the debug message log (section 20.3). No command puts an API error with our text in the driver's log, so the layer keeps
/// such messages here, and moves the driver's here too so that their order holds.
/// </summary>
internal sealed unsafe class DebugLog(RealGL gl)
{
    private static volatile bool _anyUsed;

    private readonly Queue<(MessageKind Kind, byte[] Text)> _messages = [];

    /// <summary>False while the hooks need not look for a context.</summary>
    public static bool AnyUsed => _anyUsed;

    /// <summary>While this is false, the driver's log is the whole log.</summary>
    public bool IsInUse => _messages.Count > 0;

    public int NextLength => _messages.Peek().Text.Length;

    public int Count()
    {
        TakeDriversMessages();
        return _messages.Count;
    }

    /// <param name="text">Ends with a NUL.</param>
    public void Add(MessageKind kind, byte[] text)
    {
        TakeDriversMessages();
        Append(kind, text);
        _anyUsed = true;
    }

    /// <summary>As glGetDebugMessageLog.</summary>
    public uint Fetch(uint count, int room, GLenum* sources, GLenum* types, uint* ids, GLenum* severities, int* lengths, byte* texts)
    {
        TakeDriversMessages();
        uint fetched = 0;
        for (int used = 0; fetched < count && IsInUse && (texts == null || NextLength <= room - used); fetched++)
        {
            (MessageKind kind, byte[] text) = _messages.Dequeue();
            Store(sources, kind.Source);
            Store(types, kind.Type);
            Store(ids, kind.Id);
            Store(severities, kind.Severity);
            Store(lengths, text.Length);
            if (texts != null)
                text.CopyTo(new Span<byte>(texts + used, text.Length));
            used += text.Length;
        }
        return fetched;

        void Store<T>(T* array, T value) where T : unmanaged
        {
            if (array != null)
                array[fetched] = value;
        }
    }

    private void TakeDriversMessages()
    {
        while (gl.Integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH) is > 0 and var length)
        {
            byte[] text = new byte[length];
            GLenum source, type, severity;
            uint id;
            fixed (byte* start = text)
            {
                if (gl.glGetDebugMessageLog(1, length, &source, &type, &id, &severity, null, start) == 0)
                    return;
            }
            Append(new(source, type, id, severity), text);
        }
    }

    private void Append(MessageKind kind, byte[] text)
    {
        if (_messages.Count < gl.Integer(GL_MAX_DEBUG_LOGGED_MESSAGES))
            _messages.Enqueue((kind, text));
    }
}
