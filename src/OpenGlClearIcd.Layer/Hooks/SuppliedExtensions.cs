using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Layer;

/// <summary>The clear extensions that a context lacks and the layer adds.</summary>
internal sealed unsafe class SuppliedExtensions
{
    private readonly List<string> _names = [];
    private readonly GLApi _api;

    public SuppliedExtensions(Features has, LayerMode mode)
    {
        _api = has.Api;
        if (mode == LayerMode.Verify)
            return;
        ClearTexture = has.Since(20, 31) && Add(has.IsES ? "GL_EXT_clear_texture" : "GL_ARB_clear_texture");
        ClearBufferObject = has.Since(15) && Add("GL_ARB_clear_buffer_object");

        bool Add(string name)
        {
            if (!has.Has(name))
                _names.Add(name);
            return !has.Has(name);
        }
    }

    public bool ClearTexture { get; }

    public bool ClearBufferObject { get; }

    public int Count => _names.Count;

    public byte* this[int index] => LastingText.Of(_names[index]);

    /// <summary>Whether a supplied clear takes the resource; null if the driver has that clear, and so answers for itself.</summary>
    /// <param name="query">GL_CLEAR_TEXTURE or GL_CLEAR_BUFFER.</param>
    public bool? Clears(GLenum query, GLenum target, GLenum internalFormat) => query switch
    {
        GL_CLEAR_TEXTURE when ClearTexture => target is not (GL_TEXTURE_BUFFER or GL_RENDERBUFFER)
            && FormatTable.Find(internalFormat) is { IsCompressed: false } && !FormatTable.IsGenericCompressed(internalFormat),
        GL_CLEAR_BUFFER when ClearBufferObject =>
            target == GL_TEXTURE_BUFFER && FormatTable.FindSized(internalFormat)?.Allows(FormatUses.Buffer, _api) == true,
        _ => null,
    };

    /// <summary>The driver's GL_EXTENSIONS string, with ours.</summary>
    public byte* AppendTo(byte* extensions) =>
        LastingText.Of($"{Marshal.PtrToStringUTF8((nint)extensions)!.TrimEnd()} {string.Join(' ', _names)} ");
}
