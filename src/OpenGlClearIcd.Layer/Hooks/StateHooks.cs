using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>Corrects the few answers about state that the layer's presence has changed, and notes what no answer tells.</summary>
public sealed unsafe class StateHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    private DebugLog? LogInUse => DebugLog.AnyUsed && layer.Contexts.Current?.Errors.Log is { IsInUse: true } log ? log : null;

    public void glGetIntegerv(GLenum name, int* data, GLCommand via = GLCommand.glGetIntegerv)
    {
        _gl.glGetIntegerv(name, data, via);
        Correct(name, data);
    }

    public void glGetInteger64v(GLenum name, long* data, GLCommand via = GLCommand.glGetInteger64v)
    {
        _gl.glGetInteger64v(name, data, via);
        Correct(name, data);
    }

    public void glGetFloatv(GLenum name, float* data, GLCommand via = GLCommand.glGetFloatv)
    {
        _gl.glGetFloatv(name, data, via);
        Correct(name, data);
    }

    public void glGetDoublev(GLenum name, double* data, GLCommand via = GLCommand.glGetDoublev)
    {
        _gl.glGetDoublev(name, data, via);
        Correct(name, data);
    }

    public uint glGetDebugMessageLog(
        uint count, int room, GLenum* sources, GLenum* types, uint* ids, GLenum* severities, int* lengths, byte* texts,
        GLCommand via = GLCommand.glGetDebugMessageLog) => (room >= 0 || texts == null) && LogInUse is { } log
        ? log.Fetch(count, room, sources, types, ids, severities, lengths, texts)
        : _gl.glGetDebugMessageLog(count, room, sources, types, ids, severities, lengths, texts, via);

    public void glStencilMask(uint mask, GLCommand via = GLCommand.glStencilMask)
    {
        _gl.glStencilMask(mask, via);
        Keep(GL_FRONT_AND_BACK, GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK, mask);
    }

    public void glStencilMaskSeparate(GLenum face, uint mask, GLCommand via = GLCommand.glStencilMaskSeparate)
    {
        _gl.glStencilMaskSeparate(face, mask, via);
        Keep(face, GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK, mask);
    }

    public void glStencilFunc(GLenum test, int reference, uint mask, GLCommand via = GLCommand.glStencilFunc)
    {
        _gl.glStencilFunc(test, reference, mask, via);
        Keep(GL_FRONT_AND_BACK, GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, mask);
    }

    public void glStencilFuncSeparate(GLenum face, GLenum test, int reference, uint mask, GLCommand via = GLCommand.glStencilFuncSeparate)
    {
        _gl.glStencilFuncSeparate(face, test, reference, mask, via);
        Keep(face, GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, mask);
    }

    private void Keep(GLenum face, GLenum front, GLenum back, uint mask)
    {
        if (StencilMasks.NeedsKeeping(mask))
            layer.Contexts.Current?.StencilMasks.Keep(face, front, back, mask);
    }

    private void Correct<T>(GLenum name, T* data) where T : unmanaged, INumber<T>
    {
        if (data == null)
            return;
        if (name == GL_NUM_EXTENSIONS && layer.Contexts.Current is { Features.Version: >= 30 } context)
            *data += T.CreateTruncating(context.Supplied.Count);
        else if (name == GL_LIST_INDEX && layer.Lists.Recording is { } recording)
            *data = T.CreateTruncating(recording.Name);
        else if (name is GL_DEBUG_LOGGED_MESSAGES or GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH && LogInUse is { } log)
            *data = T.CreateTruncating(name == GL_DEBUG_LOGGED_MESSAGES ? log.Count() : log.NextLength);
    }
}
