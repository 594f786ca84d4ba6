namespace OpenGlClearIcd.Layer;

/// <summary>Gives the driver the four corners of the viewport, without the program's vertex arrays.</summary>
internal sealed unsafe class QuadVertices(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private bool _hasCorners;

    /// <summary>The layer's vertex array, or zero. A program cannot pick such a name, and <see cref="NameHooks"/> hides it.</summary>
    public uint VertexArray { get; private set; }

    private static ReadOnlySpan<float> Corners => [-1, -1, 1, -1, -1, 1, 1, 1];

    /// <summary>Makes <see cref="Emit"/> possible until the scope ends.</summary>
    public void Prepare()
    {
        if (_features.IsCompatibility)
            return;
        if (!_features.Has(Feature.VertexArrays))
        {
            BorrowAttribute();
            return;
        }
        uint name = VertexArray;
        if (name == 0)
            _gl.glGenVertexArrays(1, &name);
        context.Changes.Change(GL_VERTEX_ARRAY_BINDING, default, VertexArray = name, static (gl, s) => gl.glBindVertexArray((uint)s.A));

        // OpenGL ES 2 has no gl_VertexID.
        if (_features.Version < 30 && !_hasCorners)
            StoreCorners();
    }

    /// <summary>Follows the deletion of <see cref="VertexArray"/>.</summary>
    public void ForgetArray() => (VertexArray, _hasCorners) = (0, false);

    public void Emit()
    {
        if (!_features.IsCompatibility)
        {
            _gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
            return;
        }
        _gl.glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < Corners.Length; i += 2)
            _gl.glVertex2f(Corners[i], Corners[i + 1]);
        _gl.glEnd();
    }

    /// <summary>The array keeps the buffer, whose name is deleted at once: a program may pick that name for itself.</summary>
    private void StoreCorners()
    {
        uint idle;
        _gl.glGenVertexArrays(1, &idle);
        try
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            fixed (float* corners = Corners)
                RealBuffer.BindScratch(context, GL_ARRAY_BUFFER, Corners.Length * sizeof(float), corners);
            _gl.glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, null);
            _gl.glEnableVertexAttribArray(0);
            _gl.glBindVertexArray(idle); // the deletion takes the buffer out of the bound array
            _hasCorners = true;
        }
        finally
        {
            _gl.glBindVertexArray(VertexArray);
            _gl.glDeleteVertexArrays(1, &idle);
        }
    }

    /// <summary>Without vertex array objects, attribute 0 is pointed at the corners, and back.</summary>
    private void BorrowAttribute()
    {
        void* pointer = null;
        _gl.glGetVertexAttribPointerv(0, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        uint buffer = (uint)Attribute(GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
        if (!context.Names.CanRebind(ObjectKind.Buffer, buffer))
            throw StateChanges.LostBinding(GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
        if (Attribute(GL_VERTEX_ATTRIB_ARRAY_ENABLED) == 0)
            context.Changes.AtEnd(static (gl, _) => gl.glDisableVertexAttribArray(0), default);
        context.Changes.BindBuffer(GL_ARRAY_BUFFER, buffer);
        Setting array = new((GLenum)Attribute(GL_VERTEX_ATTRIB_ARRAY_TYPE), Attribute(GL_VERTEX_ATTRIB_ARRAY_SIZE),
            Attribute(GL_VERTEX_ATTRIB_ARRAY_NORMALIZED), Attribute(GL_VERTEX_ATTRIB_ARRAY_STRIDE), (nuint)pointer);
        context.Changes.AtEnd(
            static (gl, s) => gl.glVertexAttribPointer(0, (int)s.A, s.Name, (byte)s.B, (int)s.C, (void*)(nuint)s.D), array);

        if (_features.Has(Feature.InstancedArrays))
        {
            context.Changes.Change(new(default, Attribute(GL_VERTEX_ATTRIB_ARRAY_DIVISOR)), default,
                static (gl, s) => gl.glVertexAttribDivisor(0, (uint)s.A));
        }
        context.Changes.BindBuffer(GL_ARRAY_BUFFER, 0);
        fixed (float* corners = Corners) // constant data, which never moves
            _gl.glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, corners);
        _gl.glEnableVertexAttribArray(0);
    }

    private int Attribute(GLenum name)
    {
        int value = 0;
        _gl.glGetVertexAttribiv(0, name, &value);
        return value;
    }
}
