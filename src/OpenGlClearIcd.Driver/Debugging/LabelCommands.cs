namespace OpenGlClearIcd.Driver;

/// <summary>Object labels (sections 20.7 and 20.9).</summary>
[Commands]
public static unsafe class LabelCommands
{
    public static void ObjectLabel(Context gl, GLenum identifier, uint name, int length, byte* label) =>
        SetLabel(Find(gl, identifier, name), length, label);

    public static void ObjectPtrLabel(Context gl, nint sync, int length, byte* label) =>
        SetLabel(SyncCommands.Require(gl, sync), length, label);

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
        GL_DISPLAY_LIST when gl.Api == GLApi.Compatibility =>
            gl.Shared.Lists.IsInUse(name) ? gl.Shared.Lists.ForBinding(name, mustBeGenerated: true, name => new(name)) : null,
        GL_FRAMEBUFFER => gl.Framebuffers.Objects.Find(name),
        GL_VERTEX_ARRAY => gl.Buffers.VertexArrays.Find(name),
        GL_QUERY => gl.Queries.Objects.Find(name),
        GL_SHADER => gl.Shared.Programs.Find(name) as Shader,
        GL_PROGRAM => gl.Shared.Programs.Find(name) as ShaderProgram,
        GL_PROGRAM_PIPELINE => gl.Pipelines.Objects.Find(name),
        GL_TRANSFORM_FEEDBACK => (GLObject?)gl.Buffers.Feedback.Objects.Find(name),
        _ => throw GLException.InvalidEnum(identifier),
    } ?? throw GLException.InvalidValue($"{name} is not the name of a {identifier.Name()} object");
}
