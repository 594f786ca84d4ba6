namespace OpenGlClearIcd.Driver;

/// <summary>Vertex array objects (section 10.3.1), and their element buffers.</summary>
[Commands]
public static class VertexArrayCommands
{
    public static void GenVertexArrays(Context gl, Span<uint> names) => gl.Buffers.VertexArrays.Generate(names);

    public static void CreateVertexArrays(Context gl, Span<uint> names) => gl.Buffers.VertexArrays.Generate(names, name => new(name));

    public static bool IsVertexArray(Context gl, uint name) => gl.Buffers.VertexArrays.Find(name) is not null;

    public static void DeleteVertexArrays(Context gl, ReadOnlySpan<uint> names) =>
        gl.Buffers.VertexArrays.Delete(names, gl, static (gl, array) => GLObject.Unbind(ref gl.Buffers.VertexArray, array));

    public static void BindVertexArray(Context gl, uint name) =>
        GLObject.Assign(ref gl.Buffers.VertexArray, gl.Buffers.VertexArrays.ForBinding(name, mustBeGenerated: true, name => new(name)));

    public static void VertexArrayElementBuffer(Context gl, uint array, uint buffer) =>
        GLObject.Assign(ref VertexArray.Named(gl, array).Elements, gl.Shared.Buffers.Optional(buffer));

    public static void GetVertexArrayiv(Context gl, uint name, GLenum pname, Answer answer)
    {
        VertexArray array = VertexArray.Named(gl, name);
        Check.OneOf(pname, [GL_ELEMENT_ARRAY_BUFFER_BINDING]);
        answer.Set(array.Elements);
    }
}
