namespace OpenGlClearIcd.Driver;

/// <summary>Debug messages and groups (chapter 20).</summary>
[Commands, Unshared]
public static unsafe class DebugCommands
{
    public static void DebugMessageCallback(Context gl, nint callback, void* userParameter) =>
        (gl.Debug.Callback, gl.Debug.UserParameter) = (callback, (nint)userParameter);

    public static void DebugMessageControl(Context gl, GLenum source, GLenum type, GLenum severity, ReadOnlySpan<uint> ids, bool enabled)
    {
        if (source is not (GL_DONT_CARE or (>= GL_DEBUG_SOURCE_API and <= GL_DEBUG_SOURCE_OTHER)))
            throw GLException.InvalidEnum(source);
        DebugRule rule = new(
            source, type == GL_DONT_CARE ? type : Type(type), severity == GL_DONT_CARE ? severity : Severity(severity), null, enabled);
        if (ids.IsEmpty)
            gl.Debug.AddRule(rule);
        else if (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE)
            throw GLException.InvalidOperation("ids need a source and a type, and no severity");
        foreach (uint id in ids)
            gl.Debug.AddRule(rule with { Id = id });
    }

    public static void DebugMessageInsert(Context gl, GLenum source, GLenum type, uint id, GLenum severity, int length, byte* text) =>
        gl.Debug.Send(
            new(ProgramSource(source), Type(type), id, Severity(severity), ClientText.Read(text, length, Limits.DebugMessageLength)));

    public static void PushDebugGroup(Context gl, GLenum source, uint id, int length, byte* text) => gl.Debug.PushGroup(
        new(
            ProgramSource(source), GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION,
            ClientText.Read(text, length, Limits.DebugMessageLength)));

    public static void PopDebugGroup(Context gl) => gl.Debug.PopGroup();

    public static uint GetDebugMessageLog(
        Context gl, uint count, int capacity, GLenum* sources, GLenum* types, uint* ids, GLenum* severities, int* lengths, byte* text)
    {
        if (text != null)
            GLException.ThrowIfNegative(capacity);
        uint taken = 0;
        for (; taken < count && gl.Debug.Log.TryPeek(out DebugMessage? message); taken++)
        {
            int size = message.Text.Length + 1;
            if (text != null)
            {
                if (size > capacity)
                    break;
                ClientText.Write(message.Text, size, null, text);
                text += size;
                capacity -= size;
            }
            ClientMemory.Store(sources, message.Source, taken);
            ClientMemory.Store(types, message.Type, taken);
            ClientMemory.Store(ids, message.Id, taken);
            ClientMemory.Store(severities, message.Severity, taken);
            ClientMemory.Store(lengths, size, taken);
            gl.Debug.Log.Dequeue();
        }
        return taken;
    }

    public static void GetPointerv(Context gl, GLenum pname, nint* pointer) => ClientMemory.Store(pointer, pname switch
    {
        GL_DEBUG_CALLBACK_FUNCTION => gl.Debug.Callback,
        GL_DEBUG_CALLBACK_USER_PARAM => gl.Debug.UserParameter,
        _ when FixedArray.Owning(gl, pname) is { } array && array.Pointer == pname => array.In(gl).Pointer,
        _ => throw GLException.InvalidEnum(pname),
    });

    private static GLenum ProgramSource(GLenum source) => Check.OneOf(source, [GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY]);

    private static GLenum Type(GLenum type) =>
        type is (>= GL_DEBUG_TYPE_ERROR and <= GL_DEBUG_TYPE_OTHER) or (>= GL_DEBUG_TYPE_MARKER and <= GL_DEBUG_TYPE_POP_GROUP)
            ? type
            : throw GLException.InvalidEnum(type);

    private static GLenum Severity(GLenum severity) =>
        Check.OneOf(severity, [GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_LOW, GL_DEBUG_SEVERITY_NOTIFICATION]);
}
