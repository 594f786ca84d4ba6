namespace OpenGlClearIcd.Layer;

/// <summary>
/// Hides the layer's own objects, and keeps a program that is deleted while current alive, as the driver would if the layer did not
/// switch programs. Such a deletion is carried out by the first hook or clear that finds the program out of use.
/// </summary>
public sealed unsafe class NameHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    public byte glIsProgram(uint name, GLCommand via = GLCommand.glIsProgram)
    {
        Settled();
        return _gl.glIsProgram(name, via) != 0 && Owner(name) is null ? (byte)1 : (byte)0;
    }

    public byte glIsShader(uint name, GLCommand via = GLCommand.glIsShader)
    {
        Settled();
        return _gl.glIsShader(name, via);
    }

    public byte glIsVertexArray(uint name, GLCommand via = GLCommand.glIsVertexArray) =>
        _gl.glIsVertexArray(name, via) != 0 && layer.Contexts.Current?.Quads.Vertices.VertexArray != name ? (byte)1 : (byte)0;

    /// <summary>A program may delete names that it does not use. The layer then makes another vertex array.</summary>
    public void glDeleteVertexArrays(int count, uint* names, GLCommand via = GLCommand.glDeleteVertexArrays)
    {
        _gl.glDeleteVertexArrays(count, names, via);
        if (count > 0 && names != null && layer.Contexts.Current?.Quads.Vertices is { } vertices
            && new ReadOnlySpan<uint>(names, count).Contains(vertices.VertexArray))
        {
            vertices.ForgetArray();
        }
    }

    public byte glIsFramebuffer(uint name, GLCommand via = GLCommand.glIsFramebuffer) =>
        _gl.glIsFramebuffer(name, via) != 0 && StripNamed(name) is null ? (byte)1 : (byte)0;

    public void glBindFramebuffer(GLenum target, uint name, GLCommand via = GLCommand.glBindFramebuffer)
    {
        GiveUpFramebuffer(name);
        _gl.glBindFramebuffer(target, name, via);
    }

    public void glUseProgram(uint name, GLCommand via = GLCommand.glUseProgram)
    {
        Settled();
        if (!Refuses(name, via))
            _gl.glUseProgram(name, via);
        Settled();
    }

    public void glDeleteProgram(uint name, GLCommand via = GLCommand.glDeleteProgram)
    {
        Settled();
        if (name != 0 && layer.Mode != LayerMode.Verify && layer.Contexts.Current is { } context && _gl.Name(GL_CURRENT_PROGRAM) == name)
            context.Group.Programs.DeferDeletion(name, context);
        else if (!Refuses(name, via))
            _gl.glDeleteProgram(name, via);
    }

    public void glGetProgramiv(uint name, GLenum parameter, int* value, GLCommand via = GLCommand.glGetProgramiv)
    {
        SharedPrograms? programs = Settled();
        if (!Refuses(name, via))
            _gl.glGetProgramiv(name, parameter, value, via);
        if (parameter == GL_DELETE_STATUS && value != null && programs?.IsDeletionDeferred(name) == true)
            *value = 1;
    }

    /// <summary>Goes before a use of the name by the program, which may have picked it for itself.</summary>
    internal void GiveUpFramebuffer(uint name) => StripNamed(name)?.Delete();

    private Strip? StripNamed(uint name) =>
        name != 0 && Strip.MayHaveName(name) && layer.Contexts.Current?.Strip is { } strip && strip.Name == name ? strip : null;

    /// <summary>The current context, if the name is that of one of the layer's programs there.</summary>
    private LayerContext? Owner(uint name) =>
        SharedPrograms.MayBeOwn(name) && layer.Contexts.Current is { } context && context.Group.Programs.IsOwn(name) ? context : null;

    /// <summary>For a name of the layer's, raises the error for one that is not in use.</summary>
    private bool Refuses(uint name, GLCommand command)
    {
        LayerContext? owner = Owner(name);
        owner?.Errors.Raise(command, GLException.InvalidValue($"{name} is not the name of a program object"));
        return owner is not null;
    }

    private SharedPrograms? Settled()
    {
        if (!SharedPrograms.AnyIsDeferred || layer.Contexts.Current is not { } context)
            return null;
        context.Group.Programs.SettleDeletions(context);
        return context.Group.Programs;
    }
}
