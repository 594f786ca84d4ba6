namespace OpenGlClearIcd.Driver;

/// <summary>Texture parameters (sections 8.10 and 8.11.2) and sampler objects (section 8.2).</summary>
[Commands]
public static unsafe class TexParameterCommands
{
    private const string Count = "SamplingParameters.Count(pname)";

    [Listed]
    [Implements(GLCommand.glTexParameteri, GLCommand.glTexParameterf, GLCommand.glTexParameteriv, GLCommand.glTexParameterfv)]
    [Implements(GLCommand.glTextureParameteri, GLCommand.glTextureParameterf, GLCommand.glTextureParameteriv, GLCommand.glTextureParameterfv)]
    public static void TexParameter(Context gl, ObjectRef which, GLenum pname, [Length(Count)] Numbers value) =>
        TexParameterI(gl, which, pname, Normalized(pname, value));

    [Listed]
    [Implements(GLCommand.glTexParameterIiv, GLCommand.glTexParameterIuiv, GLCommand.glTextureParameterIiv, GLCommand.glTextureParameterIuiv)]
    public static void TexParameterI(Context gl, ObjectRef which, GLenum pname, [Length(Count)] Numbers value)
    {
        Select(gl, which).Parameters.Set(pname, value);
        if (pname is GL_TEXTURE_BASE_LEVEL or GL_TEXTURE_MAX_LEVEL)
            gl.Shared.ImagesChanged();
    }

    [Implements(GLCommand.glGetTexParameteriv, GLCommand.glGetTexParameterfv, GLCommand.glGetTextureParameteriv, GLCommand.glGetTextureParameterfv)]
    public static void GetTexParameter(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        Texture texture = Select(gl, which);
        long? derived = pname switch
        {
            GL_TEXTURE_IMMUTABLE_FORMAT => texture.IsImmutable ? 1 : 0,
            GL_TEXTURE_IMMUTABLE_LEVELS => texture.ImmutableLevels,
            GL_TEXTURE_VIEW_MIN_LEVEL => texture.View.MinLevel,
            GL_TEXTURE_VIEW_NUM_LEVELS => texture.View.Levels,
            GL_TEXTURE_VIEW_MIN_LAYER => texture.View.MinLayer,
            GL_TEXTURE_VIEW_NUM_LAYERS => texture.View.Layers,
            GL_TEXTURE_TARGET when !gl.IsES => (long)texture.Kind.Target,
            GL_TEXTURE_RESIDENT when gl.Api == GLApi.Compatibility => 1,
            GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => (long)GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE,
            _ => null,
        };
        if (derived is { } value)
            answer.Set(value);
        else
            answer.Set(texture.Parameters.Get(pname), normalized: pname is GL_TEXTURE_BORDER_COLOR or GL_TEXTURE_PRIORITY);
    }

    [Implements(GLCommand.glGetTexParameterIiv, GLCommand.glGetTexParameterIuiv, GLCommand.glGetTextureParameterIiv, GLCommand.glGetTextureParameterIuiv)]
    public static void GetTexParameterI(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        if (pname == GL_TEXTURE_BORDER_COLOR)
            answer.SetBits(Select(gl, which).Parameters.Get(pname));
        else
            GetTexParameter(gl, which, pname, answer);
    }

    [Implements(GLCommand.glCreateSamplers)]
    public static void GenSamplers(Context gl, Span<uint> names) => gl.Shared.Samplers.Generate(names, name => new(name, gl.Api));

    public static bool IsSampler(Context gl, uint name) => gl.Shared.Samplers.Find(name) is not null;

    public static void DeleteSamplers(Context gl, ReadOnlySpan<uint> names) => gl.Shared.Samplers.Delete(names, gl, static (gl, sampler) =>
    {
        foreach (ref Sampler? slot in gl.Textures.Samplers.AsSpan())
            GLObject.Unbind(ref slot, sampler);
    });

    public static void BindSampler(Context gl, uint unit, uint name) =>
        GLObject.Assign(ref gl.Textures.Samplers[Check.Index(unit, Limits.TextureUnits)], gl.Shared.Samplers.Optional(name));

    public static void BindSamplers(Context gl, uint first, int count, uint* names) =>
        MultiBind.Each(gl, first, count, Limits.TextureUnits, i => BindSampler(gl, first + (uint)i, names == null ? 0 : names[i]));

    [Implements(GLCommand.glSamplerParameteri, GLCommand.glSamplerParameterf, GLCommand.glSamplerParameteriv, GLCommand.glSamplerParameterfv)]
    public static void SamplerParameter(Context gl, uint name, GLenum pname, [Length(Count)] Numbers value) =>
        SamplerParameterI(gl, name, pname, Normalized(pname, value));

    [Implements(GLCommand.glSamplerParameterIiv, GLCommand.glSamplerParameterIuiv)]
    public static void SamplerParameterI(Context gl, uint name, GLenum pname, [Length(Count)] Numbers value) =>
        gl.Shared.Samplers.Require(name).Parameters.Set(pname, value);

    [Implements(GLCommand.glGetSamplerParameteriv, GLCommand.glGetSamplerParameterfv)]
    public static void GetSamplerParameter(Context gl, uint name, GLenum pname, Answer answer) =>
        answer.Set(gl.Shared.Samplers.Require(name).Parameters.Get(pname), normalized: pname == GL_TEXTURE_BORDER_COLOR);

    [Implements(GLCommand.glGetSamplerParameterIiv, GLCommand.glGetSamplerParameterIuiv)]
    public static void GetSamplerParameterI(Context gl, uint name, GLenum pname, Answer answer) =>
        answer.SetBits(gl.Shared.Samplers.Require(name).Parameters.Get(pname));

    private static Texture Select(Context gl, ObjectRef which) =>
        TextureUnits.Select(gl, which) is { Kind.IsBuffer: false } texture ? texture : throw which.Unsuitable(GL_TEXTURE_BUFFER);

    private static Numbers Normalized(GLenum pname, Numbers value) =>
        pname == GL_TEXTURE_BORDER_COLOR && value.Count == 4 ? new(value.AsColor(0), value.AsColor(1), value.AsColor(2), value.AsColor(3)) : value;
}
