namespace OpenGlClearIcd.Driver;

/// <summary>Queries of the generic vertex attributes and their arrays (section 10.6).</summary>
[Commands, DrawingOnly]
public static unsafe class AttributeQueries
{
    [Family("GetVertexAttribL?[ifd]v")]
    public static void GetVertexAttrib(Context gl, uint index, GLenum pname, Answer answer)
    {
        if (pname == GL_CURRENT_VERTEX_ATTRIB)
            answer.Set(Current(gl, index));
        else
            answer.Set(Describe(gl, VertexArray.Bound(gl), index, pname));
    }

    [Family("GetVertexAttribIu?iv")]
    public static void GetVertexAttribI(Context gl, uint index, GLenum pname, Answer answer)
    {
        if (pname == GL_CURRENT_VERTEX_ATTRIB)
            answer.SetBits(Current(gl, index));
        else
            GetVertexAttrib(gl, index, pname, answer);
    }

    public static void GetVertexAttribPointerv(Context gl, uint index, GLenum pname, nint* pointer)
    {
        Check.OneOf(pname, [GL_VERTEX_ATTRIB_ARRAY_POINTER]);
        ClientMemory.Store(pointer, AttributeArrayCommands.Attribute(VertexArray.Bound(gl), index).Pointer);
    }

    public static void GetVertexArrayIndexediv(Context gl, uint name, uint index, GLenum pname, Answer answer)
    {
        VertexArray array = VertexArray.Named(gl, name);
        answer.Set(DescribeBinding(array, index, pname) ?? Describe(gl, array, index, pname));
    }

    public static void GetVertexArrayIndexed64iv(Context gl, uint name, uint index, GLenum pname, Answer answer)
    {
        VertexArray array = VertexArray.Named(gl, name);
        answer.Set(DescribeBinding(array, index, Check.OneOf(pname, [GL_VERTEX_BINDING_OFFSET]))!.Value);
    }

    /// <summary>Null if the name is not one of a vertex buffer binding's.</summary>
    internal static long? DescribeBinding(VertexArray array, uint index, GLenum pname) => pname switch
    {
        GL_VERTEX_BINDING_BUFFER => AttributeArrayCommands.Binding(array, index).Buffer?.Name ?? 0,
        GL_VERTEX_BINDING_OFFSET => AttributeArrayCommands.Binding(array, index).Offset,
        GL_VERTEX_BINDING_STRIDE => AttributeArrayCommands.Binding(array, index).Stride,
        GL_VERTEX_BINDING_DIVISOR => AttributeArrayCommands.Binding(array, index).Divisor,
        _ => null,
    };

    private static Numbers Current(Context gl, uint index) => index == 0 && gl.Api == GLApi.Compatibility
        ? throw GLException.InvalidOperation("attribute 0 is the vertex position, which has no current value")
        : gl.Plain[GL_CURRENT_VERTEX_ATTRIB, Check.Index(index, Limits.VertexAttributes)];

    private static long Describe(Context gl, VertexArray array, uint index, GLenum pname)
    {
        VertexAttribute attribute = AttributeArrayCommands.Attribute(array, index);
        long Is(VertexClass kind) => attribute.Format.Class == kind ? 1 : 0;
        return pname switch
        {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => attribute.IsEnabled ? 1 : 0,
            GL_VERTEX_ATTRIB_ARRAY_SIZE => attribute.Format.Size,
            GL_VERTEX_ATTRIB_ARRAY_TYPE => (long)attribute.Format.Type,
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => attribute.Stride,
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => Is(VertexClass.Normalized),
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => Is(VertexClass.Integer),
            GL_VERTEX_ATTRIB_ARRAY_LONG when !gl.IsES => Is(VertexClass.Long),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => array.Bindings[attribute.Binding].Buffer?.Name ?? 0,
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => array.Bindings[attribute.Binding].Divisor,
            GL_VERTEX_ATTRIB_BINDING => attribute.Binding,
            GL_VERTEX_ATTRIB_RELATIVE_OFFSET => attribute.RelativeOffset,
            _ => throw GLException.InvalidEnum(pname),
        };
    }
}
