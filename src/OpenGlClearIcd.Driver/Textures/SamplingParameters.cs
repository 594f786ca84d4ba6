namespace OpenGlClearIcd.Driver;

/// <summary>The settable parameters of a texture or sampler (table 8.25). Only those that were set take up room.</summary>
/// <param name="kind">Null for a sampler object.</param>
public sealed class SamplingParameters(TextureKind? kind, GLApi api)
{
    internal const string ValueCount = "SamplingParameters.Count(pname)";

    private Dictionary<GLenum, Numbers>? _set;

    public static int Count(GLenum pname) => pname is GL_TEXTURE_BORDER_COLOR or GL_TEXTURE_SWIZZLE_RGBA ? 4 : 1;

    /// <summary>The forms without an I take an integer border colour as normalized. OpenGL ES 1 has only enums to set.</summary>
    public static Numbers Normalize(GLenum pname, Numbers value) =>
        pname == GL_TEXTURE_BORDER_COLOR && value.Count == 4 ? value.AsColor() : value.IsFixed ? Of(value.AsEnum()) : value;

    public bool IsSamplerState(GLenum pname) => InitialSamplerState(pname) is not null;

    public int Integer(GLenum pname) => Get(pname).AsInteger();

    public GLenum Enum(GLenum pname) => Get(pname).AsEnum();

    public SamplingParameters Copy() => new(kind, api) { _set = _set is null ? null : new(_set) };

    public Numbers Get(GLenum pname)
    {
        if (pname == GL_TEXTURE_SWIZZLE_RGBA && kind is not null && api != GLApi.ES)
            return new(
                Get(GL_TEXTURE_SWIZZLE_R)[0], Get(GL_TEXTURE_SWIZZLE_G)[0], Get(GL_TEXTURE_SWIZZLE_B)[0], Get(GL_TEXTURE_SWIZZLE_A)[0]);
        return _set is not null && _set.TryGetValue(pname, out Numbers value) ? value : Initial(pname);
    }

    public void Set(GLenum pname, in Numbers value)
    {
        if (value.Count != Get(pname).Count)
            throw GLException.InvalidEnum(pname);
        for (int i = 0; i < value.Count; i++)
            Validate(pname, value, i);
        _set ??= [];
        if (pname != GL_TEXTURE_SWIZZLE_RGBA)
            _set[pname] = pname switch
            {
                GL_TEXTURE_PRIORITY => new(TexelValue.Saturate(value.AsColor(0))),
                GL_TEXTURE_BASE_LEVEL or GL_TEXTURE_MAX_LEVEL => new(value.AsInteger()),
                _ => value,
            };
        for (int i = 0; i < 4 && pname == GL_TEXTURE_SWIZZLE_RGBA; i++)
            _set[GL_TEXTURE_SWIZZLE_R + (uint)i] = new(value[i]);
    }

    private static Numbers Of(GLenum value) => new((int)value);

    private Numbers Initial(GLenum pname) =>
        InitialSamplerState(pname) ?? (kind is null ? null : InitialTextureState(pname)) ?? throw GLException.InvalidEnum(pname);

    private Numbers? InitialSamplerState(GLenum pname) => pname switch
    {
        GL_TEXTURE_MIN_FILTER or GL_TEXTURE_MAG_FILTER when kind is { IsMultisample: true } => Of(GL_NEAREST),
        GL_TEXTURE_MIN_FILTER => Of(kind?.Target == GL_TEXTURE_RECTANGLE ? GL_LINEAR : GL_NEAREST_MIPMAP_LINEAR),
        GL_TEXTURE_MAG_FILTER => Of(GL_LINEAR),
        GL_TEXTURE_WRAP_S or GL_TEXTURE_WRAP_T or GL_TEXTURE_WRAP_R => Of(kind is { HasMipmaps: false } ? GL_CLAMP_TO_EDGE : GL_REPEAT),
        GL_TEXTURE_MIN_LOD => new(-1000),
        GL_TEXTURE_MAX_LOD => new(1000),
        GL_TEXTURE_LOD_BIAS when api != GLApi.ES => new(0),
        GL_TEXTURE_MAX_ANISOTROPY when api != GLApi.ES => new(1),
        GL_TEXTURE_COMPARE_MODE => Of(GL_NONE),
        GL_TEXTURE_COMPARE_FUNC => Of(GL_LEQUAL),
        GL_TEXTURE_BORDER_COLOR => new(0.0, 0.0, 0.0, 0.0),
        _ => null,
    };

    private Numbers? InitialTextureState(GLenum pname) => pname switch
    {
        GL_TEXTURE_BASE_LEVEL => new(0),
        GL_TEXTURE_MAX_LEVEL => new(1000),
        >= GL_TEXTURE_SWIZZLE_R and <= GL_TEXTURE_SWIZZLE_A => Of(GL_RED + (pname - GL_TEXTURE_SWIZZLE_R)),
        GL_DEPTH_STENCIL_TEXTURE_MODE => Of(GL_DEPTH_COMPONENT),
        _ when api != GLApi.Compatibility => null,
        GL_GENERATE_MIPMAP => new(0),
        GL_TEXTURE_PRIORITY => new(1),
        GL_DEPTH_TEXTURE_MODE => Of(GL_LUMINANCE),
        _ => null,
    };

    private void Validate(GLenum pname, in Numbers given, int index)
    {
        GLenum value = given.AsEnum(index);
        bool repeats = kind?.Target != GL_TEXTURE_RECTANGLE;
        bool isValid = pname switch
        {
            GL_TEXTURE_MIN_FILTER =>
                value is GL_NEAREST or GL_LINEAR || (repeats && value is >= GL_NEAREST_MIPMAP_NEAREST and <= GL_LINEAR_MIPMAP_LINEAR),
            GL_TEXTURE_MAG_FILTER => value is GL_NEAREST or GL_LINEAR,
            GL_TEXTURE_WRAP_S or GL_TEXTURE_WRAP_T or GL_TEXTURE_WRAP_R => value switch
            {
                GL_CLAMP => api == GLApi.Compatibility,
                GL_REPEAT or GL_MIRRORED_REPEAT => repeats,
                GL_MIRROR_CLAMP_TO_EDGE => repeats && api != GLApi.ES,
                _ => value is GL_CLAMP_TO_EDGE or GL_CLAMP_TO_BORDER,
            },
            GL_TEXTURE_COMPARE_MODE => value is GL_NONE or GL_COMPARE_REF_TO_TEXTURE,
            GL_TEXTURE_COMPARE_FUNC => value is >= GL_NEVER and <= GL_ALWAYS,
            >= GL_TEXTURE_SWIZZLE_R and <= GL_TEXTURE_SWIZZLE_RGBA => value is GL_ZERO or GL_ONE or (>= GL_RED and <= GL_ALPHA),
            GL_DEPTH_STENCIL_TEXTURE_MODE => value is GL_DEPTH_COMPONENT or GL_STENCIL_INDEX,
            GL_DEPTH_TEXTURE_MODE => value is GL_RED or GL_LUMINANCE or GL_INTENSITY or GL_ALPHA,
            _ => true,
        };
        if (!isValid)
            throw GLException.InvalidEnum(value, pname.Name());
        if (pname == GL_TEXTURE_BASE_LEVEL && (int)value != 0 && !kind!.HasMipmaps)
            throw GLException.InvalidOperation("the target has only level 0");
        if (pname is GL_TEXTURE_BASE_LEVEL or GL_TEXTURE_MAX_LEVEL ? (int)value < 0 : pname == GL_TEXTURE_MAX_ANISOTROPY && given[0] < 1)
            throw GLException.InvalidValue($"the value is too small for {pname.Name()}");
    }
}

/// <summary>A sampler object (section 8.2).</summary>
public sealed class Sampler(uint name, GLApi api) : GLObject(name)
{
    public SamplingParameters Parameters { get; } = new(null, api);
}
