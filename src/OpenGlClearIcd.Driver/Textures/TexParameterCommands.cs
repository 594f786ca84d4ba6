namespace OpenGlClearIcd.Driver;

/// <summary>Texture parameters (sections 8.10 and 8.11.2).</summary>
[Commands]
public static unsafe class TexParameterCommands
{
    [Listed]
    [Implements(GLCommand.glTexParameteri, GLCommand.glTexParameterf, GLCommand.glTexParameteriv, GLCommand.glTexParameterfv)]
    [Implements(GLCommand.glTextureParameteri, GLCommand.glTextureParameterf)]
    [Implements(GLCommand.glTextureParameteriv, GLCommand.glTextureParameterfv)]
    [Implements(GLCommand.glTexParameterx, GLCommand.glTexParameterxv)]
    public static void TexParameter(Context gl, ObjectRef which, GLenum pname, [Length(SamplingParameters.ValueCount)] Numbers value) =>
        TexParameterI(gl, which, pname, SamplingParameters.Normalize(pname, value));

    [Listed]
    [Implements(GLCommand.glTexParameterIiv, GLCommand.glTexParameterIuiv)]
    [Implements(GLCommand.glTextureParameterIiv, GLCommand.glTextureParameterIuiv)]
    public static void TexParameterI(Context gl, ObjectRef which, GLenum pname, [Length(SamplingParameters.ValueCount)] Numbers value)
    {
        Texture texture = Select(gl, which);
        if (texture.Kind.IsMultisample && texture.Parameters.IsSamplerState(pname))
            throw which.Unsuitable(texture.Kind.Target);
        texture.Parameters.Set(pname, value);
        if (pname is GL_TEXTURE_BASE_LEVEL or GL_TEXTURE_MAX_LEVEL)
            gl.Shared.ImagesChanged();
    }

    [Implements(GLCommand.glGetTexParameteriv, GLCommand.glGetTexParameterfv)]
    [Implements(GLCommand.glGetTextureParameteriv, GLCommand.glGetTextureParameterfv)]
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
        else if (pname == GL_TEXTURE_BORDER_COLOR)
            answer.Set(FragmentClamp.Apply(gl, texture.Parameters.Get(pname)), normalized: true);
        else
            answer.Set(texture.Parameters.Get(pname), normalized: pname == GL_TEXTURE_PRIORITY);
    }

    /// <summary>OpenGL ES 1 has only enums to return, which are not scaled.</summary>
    public static void GetTexParameterxv(Context gl, ObjectRef which, GLenum pname, Answer answer) =>
        GetTexParameter(gl, which, pname, answer);

    [Implements(GLCommand.glGetTexParameterIiv, GLCommand.glGetTexParameterIuiv)]
    [Implements(GLCommand.glGetTextureParameterIiv, GLCommand.glGetTextureParameterIuiv)]
    public static void GetTexParameterI(Context gl, ObjectRef which, GLenum pname, Answer answer)
    {
        if (pname == GL_TEXTURE_BORDER_COLOR)
            answer.SetBits(Select(gl, which).Parameters.Get(pname));
        else
            GetTexParameter(gl, which, pname, answer);
    }

    private static Texture Select(Context gl, ObjectRef which) =>
        TextureUnits.Select(gl, which) is { Kind.IsBuffer: false } texture ? texture : throw which.Unsuitable(GL_TEXTURE_BUFFER);
}
