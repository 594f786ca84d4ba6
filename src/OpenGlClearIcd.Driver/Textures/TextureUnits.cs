namespace OpenGlClearIcd.Driver;

/// <summary>A context's texture and sampler bindings, its default textures, and its proxy images.</summary>
public sealed class TextureUnits : IDisposable
{
    private readonly Texture?[] _defaults = new Texture?[TextureKind.All.Length];
    private readonly Texture?[]?[] _bound = new Texture?[]?[Limits.TextureUnits];

    public int Active { get; set; }

    public Sampler?[] Samplers => field ??= new Sampler?[Limits.TextureUnits];

    /// <summary>These keep no texture alive: nothing reads through them, and a deleted texture counts as unbound.</summary>
    public ImageBinding[] Images => field ??= new ImageBinding[Limits.ImageUnits];

    public Dictionary<(TextureKind Kind, int Level), ImageSpec?> Proxies => field ??= [];

    /// <summary>Null stands for the default texture.</summary>
    public ref Texture? Slot(int unit, TextureKind kind) => ref (_bound[unit] ??= new Texture?[TextureKind.All.Length])[kind.Index];

    public Texture Bound(TextureKind kind, GLApi api) => Slot(Active, kind) ?? Default(kind, api);

    public Texture Default(TextureKind kind, GLApi api) => _defaults[kind.Index] ??= new(0, kind, api);

    /// <summary>The texture that a command names or finds bound. Cube faces are not targets here.</summary>
    public static Texture Select(Context gl, ObjectRef texture) =>
        texture.IsNamed ? gl.Shared.Textures.Require(texture.Name) : gl.Textures.Bound(TextureKind.Require(texture.Target, gl.Api), gl.Api);

    public void UnbindUnit(int unit)
    {
        foreach (ref Texture? slot in _bound[unit].AsSpan())
            GLObject.Assign(ref slot, null);
    }

    public void Unbind(Texture texture)
    {
        foreach (Texture?[]? unit in _bound)
        {
            if (unit is not null)
                GLObject.Unbind(ref unit[texture.Kind.Index], texture);
        }
    }

    public bool TryGet(GLenum pname, int unit, GLApi api, Answer answer)
    {
        foreach (TextureKind kind in TextureKind.All)
        {
            if (kind.Binding == pname && (kind.Apis & api) != 0)
            {
                answer.Set(Slot(Check.Index(unit, Limits.TextureUnits), kind));
                return true;
            }
        }
        switch (pname)
        {
            case GL_SAMPLER_BINDING:
                answer.Set(Samplers[Check.Index(unit, Limits.TextureUnits)]);
                return true;
            case GL_TEXTURE_BUFFER_DATA_STORE_BINDING or GL_TEXTURE_BUFFER_FORMAT_ARB when api != GLApi.ES: // ARB_texture_buffer_object
                Texture texture = Bound(TextureKind.Require(GL_TEXTURE_BUFFER, api), api);
                answer.Set(pname == GL_TEXTURE_BUFFER_FORMAT_ARB ? (uint)texture.BufferFormat.Name : texture.Buffer.Buffer?.Name ?? 0);
                return true;
            default:
                return false;
        }
    }

    public void Dispose()
    {
        for (int unit = 0; unit < _bound.Length; unit++)
            UnbindUnit(unit);
        foreach (ref Texture? texture in _defaults.AsSpan())
            GLObject.Assign(ref texture, null);
    }
}
