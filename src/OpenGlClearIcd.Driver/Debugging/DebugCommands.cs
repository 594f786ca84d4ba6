namespace OpenGlClearIcd.Driver;

/// <summary>KHR_debug (chapter 20).</summary>
[Commands]
public static unsafe class DebugCommands
{
    [Unshared]
    public static void DebugMessageCallback(Context gl, nint callback, void* userParameter) =>
        (gl.Debug.Callback, gl.Debug.UserParameter) = (callback, (nint)userParameter);

    [Unshared]
    public static void DebugMessageControl(Context gl, GLenum source, GLenum type, GLenum severity, ReadOnlySpan<uint> ids, bool enabled)
    {
        if (source is not (GL_DONT_CARE or (>= GL_DEBUG_SOURCE_API and <= GL_DEBUG_SOURCE_OTHER)))
            throw GLException.InvalidEnum(source);
        DebugRule rule = new(source, type == GL_DONT_CARE ? type : Type(type), severity == GL_DONT_CARE ? severity : Severity(severity), null, enabled);
        if (ids.IsEmpty)
            gl.Debug.AddRule(rule);
        else if (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE)
            throw GLException.InvalidOperation("ids need a source and a type, and no severity");
        foreach (uint id in ids)
            gl.Debug.AddRule(rule with { Id = id });
    }

    [Unshared]
    public static void DebugMessageInsert(Context gl, GLenum source, GLenum type, uint id, GLenum severity, int length, byte* text) =>
        gl.Debug.Send(new(ProgramSource(source), Type(type), id, Severity(severity), ClientText.Read(text, length, Limits.DebugMessageLength)));

    [Unshared]
    public static void PushDebugGroup(Context gl, GLenum source, uint id, int length, byte* text) => gl.Debug.PushGroup(
        new(ProgramSource(source), GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION, ClientText.Read(text, length, Limits.DebugMessageLength)));

    [Unshared]
    public static void PopDebugGroup(Context gl) => gl.Debug.PopGroup();

    [Unshared]
    public static uint GetDebugMessageLog(
        Context gl, uint count, int capacity, GLenum* sources, GLenum* types, uint* ids, GLenum* severities, int* lengths, byte* text)
    {
        if (text != null)
            GLException.ThrowIfNegative(capacity);
        uint taken = 0;
        for (; taken < count && gl.Debug.Log.TryPeek(out DebugMessage? message) && (text == null || message.Text.Length < capacity); taken++)
        {
            int size = message.Text.Length + 1;
            if (text != null)
            {
                ClientText.Write(message.Text, size, null, text);
                text += size;
                capacity -= size;
            }
            Store(sources, taken, message.Source);
            Store(types, taken, message.Type);
            Store(ids, taken, message.Id);
            Store(severities, taken, message.Severity);
            Store(lengths, taken, size);
            gl.Debug.Log.Dequeue();
        }
        return taken;
    }

    [Unshared]
    public static void GetPointerv(Context gl, GLenum pname, nint* pointer) => Store(pointer, 0, pname switch
    {
        GL_DEBUG_CALLBACK_FUNCTION => gl.Debug.Callback,
        GL_DEBUG_CALLBACK_USER_PARAM => gl.Debug.UserParameter,
        _ => throw StateQueries.Unknown(gl, pname),
    });

    public static void ObjectLabel(Context gl, GLenum identifier, uint name, int length, byte* label) => SetLabel(Find(gl, identifier, name), length, label);

    public static void ObjectPtrLabel(Context gl, nint sync, int length, byte* label) => SetLabel(SyncCommands.Require(gl, sync), length, label);

    public static void GetObjectLabel(Context gl, GLenum identifier, uint name, int capacity, int* length, byte* label) =>
        ClientText.Write(Find(gl, identifier, name).Label, capacity, length, label);

    public static void GetObjectPtrLabel(Context gl, nint sync, int capacity, int* length, byte* label) =>
        ClientText.Write(SyncCommands.Require(gl, sync).Label, capacity, length, label);

    private static void SetLabel(GLObject labelled, int length, byte* label) =>
        labelled.Label = label == null ? [] : ClientText.Read(label, length, Limits.LabelLength);

    private static GLObject Find(Context gl, GLenum identifier, uint name) => identifier switch
    {
        GL_BUFFER => gl.Shared.Buffers.Find(name),
        GL_TEXTURE => gl.Shared.Textures.Find(name),
        GL_RENDERBUFFER => gl.Shared.Renderbuffers.Find(name),
        GL_SAMPLER => gl.Shared.Samplers.Find(name),
        GL_DISPLAY_LIST when gl.Api == GLApi.Compatibility => gl.Shared.Lists.Find(name),
        GL_FRAMEBUFFER => gl.Framebuffers.Objects.Find(name),
        GL_VERTEX_ARRAY => gl.Buffers.VertexArrays.Find(name),
        GL_QUERY => gl.Queries.Objects.Find(name),
        GL_SHADER or GL_PROGRAM or GL_PROGRAM_PIPELINE or GL_TRANSFORM_FEEDBACK => (GLObject?)null,
        _ => throw GLException.InvalidEnum(identifier),
    } ?? throw GLException.InvalidValue($"{name} is not the name of a {identifier.Name()} object");

    private static void Store<T>(T* array, uint index, T value) where T : unmanaged
    {
        if (array != null)
            array[index] = value;
    }

    private static GLenum ProgramSource(GLenum source) => Check.OneOf(source, [GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY]);

    private static GLenum Type(GLenum type) =>
        type is (>= GL_DEBUG_TYPE_ERROR and <= GL_DEBUG_TYPE_OTHER) or (>= GL_DEBUG_TYPE_MARKER and <= GL_DEBUG_TYPE_POP_GROUP) ? type : throw GLException.InvalidEnum(type);

    private static GLenum Severity(GLenum severity) =>
        Check.OneOf(severity, [GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_LOW, GL_DEBUG_SEVERITY_NOTIFICATION]);
}
