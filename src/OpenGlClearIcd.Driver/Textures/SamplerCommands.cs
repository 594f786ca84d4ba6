namespace OpenGlClearIcd.Driver;

/// <summary>Sampler objects (section 8.2).</summary>
[Commands]
public static unsafe class SamplerCommands
{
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

    [Implements(GLCommand.glSamplerParameteri, GLCommand.glSamplerParameterf)]
    [Implements(GLCommand.glSamplerParameteriv, GLCommand.glSamplerParameterfv)]
    public static void SamplerParameter(Context gl, uint name, GLenum pname, [Length(SamplingParameters.ValueCount)] Numbers value) =>
        SamplerParameterI(gl, name, pname, SamplingParameters.Normalize(pname, value));

    [Implements(GLCommand.glSamplerParameterIiv, GLCommand.glSamplerParameterIuiv)]
    public static void SamplerParameterI(Context gl, uint name, GLenum pname, [Length(SamplingParameters.ValueCount)] Numbers value) =>
        gl.Shared.Samplers.Require(name).Parameters.Set(pname, value);

    [Implements(GLCommand.glGetSamplerParameteriv, GLCommand.glGetSamplerParameterfv)]
    public static void GetSamplerParameter(Context gl, uint name, GLenum pname, Answer answer) =>
        answer.Set(gl.Shared.Samplers.Require(name).Parameters.Get(pname), normalized: pname == GL_TEXTURE_BORDER_COLOR);

    [Implements(GLCommand.glGetSamplerParameterIiv, GLCommand.glGetSamplerParameterIuiv)]
    public static void GetSamplerParameterI(Context gl, uint name, GLenum pname, Answer answer) =>
        answer.SetBits(gl.Shared.Samplers.Require(name).Parameters.Get(pname));
}
