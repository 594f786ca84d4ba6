namespace OpenGlClearIcd.Layer;

/// <summary>
/// Hides the layer's own objects, and keeps a program that is deleted while current alive, as the driver would if the layer did not
/// switch programs. Such a deletion is carried out by the first hook or clear that finds the program out of use.
/// </summary>
public sealed unsafe class NameHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;
    private volatile bool _hasDeferred;

    public byte glIsProgram(uint name, GLCommand via = GLCommand.glIsProgram)
    {
        Settled();
        return _gl.glIsProgram(name, via) != 0 && layer.Contexts.Current?.Group.IsOwn(name) != true ? (byte)1 : (byte)0;
    }

    public byte glIsShader(uint name, GLCommand via = GLCommand.glIsShader)
    {
        Settled();
        return _gl.glIsShader(name, via);
    }

    public byte glIsVertexArray(uint name, GLCommand via = GLCommand.glIsVertexArray) =>
        _gl.glIsVertexArray(name, via) != 0 && layer.Contexts.Current?.Programs.VertexArray != name ? (byte)1 : (byte)0;

    public void glDeleteProgram(uint name, GLCommand via = GLCommand.glDeleteProgram)
    {
        Settled();
        if (name == 0 || layer.Mode == LayerMode.Verify || layer.Contexts.Current is not { } context)
            _gl.glDeleteProgram(name, via);
        else if (_gl.Name(GL_CURRENT_PROGRAM) == name)
        {
            context.Group.DeferDeletion(name, context);
            _hasDeferred = true;
        }
        else if (!context.Group.IsOwn(name))
            _gl.glDeleteProgram(name, via);
    }

    public void glGetProgramiv(uint name, GLenum parameter, int* value, GLCommand via = GLCommand.glGetProgramiv)
    {
        ShareGroup? group = Settled();
        _gl.glGetProgramiv(name, parameter, value, via);
        if (parameter == GL_DELETE_STATUS && value != null && group?.IsDeletionDeferred(name) == true)
            *value = 1;
    }

    private ShareGroup? Settled()
    {
        if (!_hasDeferred || layer.Contexts.Current is not { } context)
            return null;
        context.Group.SettleDeletions(context);
        return context.Group;
    }
}
