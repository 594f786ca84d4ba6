using System.Numerics;

namespace OpenGlClearIcd.Layer;

/// <summary>The queries through which a program learns of the extensions that the layer supplies.</summary>
public sealed unsafe class ExtensionHooks(ClearLayer layer)
{
    private readonly RealGL _gl = layer.GL;

    public byte* glGetString(GLenum name, GLCommand via = GLCommand.glGetString)
    {
        byte* text = _gl.glGetString(name, via);
        return name == GL_EXTENSIONS && text != null && Supplied() is { } supplied ? supplied.AppendTo(text) : text;
    }

    public byte* glGetStringi(GLenum name, uint index, GLCommand via = GLCommand.glGetStringi)
    {
        if (name == GL_EXTENSIONS && Supplied() is { } supplied && index - _gl.Name(GL_NUM_EXTENSIONS) is var ours && ours < supplied.Count)
            return supplied[(int)ours];
        return _gl.glGetStringi(name, index, via);
    }

    public void glGetInternalformativ(
        GLenum target, GLenum format, GLenum name, int count, int* data, GLCommand via = GLCommand.glGetInternalformativ) =>
        GetInternalformat(target, format, name, count, data, via);

    public void glGetInternalformati64v(
        GLenum target, GLenum format, GLenum name, int count, long* data, GLCommand via = GLCommand.glGetInternalformati64v) =>
        GetInternalformat(target, format, name, count, data, via);

    /// <summary>The driver checks the other arguments, and says whether it has the format at all.</summary>
    private void GetInternalformat<T>(GLenum target, GLenum format, GLenum name, int count, T* data, GLCommand via)
        where T : unmanaged, INumber<T>
    {
        if (name is not (GL_CLEAR_TEXTURE or GL_CLEAR_BUFFER) || count < 0 || layer.Contexts.Current is not { } context
            || context.Supplied.Clears(name, target, format) is not { } clears)
        {
            _gl.glGetInternalformativ(target, format, name, count, (int*)data, via);
            return;
        }
        int isSupported = -1;
        _gl.glGetInternalformativ(target, format, GL_INTERNALFORMAT_SUPPORTED, 1, &isSupported);
        if (isSupported >= 0 && count > 0 && data != null)
            *data = T.CreateTruncating((uint)(isSupported != 0 && clears ? GL_FULL_SUPPORT : GL_NONE));
    }

    private SuppliedExtensions? Supplied() => layer.Contexts.Current?.Supplied is { Count: > 0 } supplied ? supplied : null;
}
