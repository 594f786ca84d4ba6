namespace OpenGlClearIcd.Driver;

/// <summary>Drawing state that is set by name: fog, the light model, points, patches and the texture environment.</summary>
[Commands, DrawingOnly, Unshared]
public static class ParameterCommands
{
    private const string FogCount = "StateTable.ValueCount(StateKind.Fog, pname)";
    private const string LightModelCount = "StateTable.ValueCount(StateKind.LightModel, pname)";
    private const string PointCount = "StateTable.ValueCount(StateKind.Point, pname)";
    private const string PatchCount = "StateTable.ValueCount(StateKind.Patch, pname)";
    private const string EnvironmentCount = "StateTable.ValueCount(StateKind.TextureEnvironment, pname)";

    [Listed]
    [Implements(GLCommand.glFogi, GLCommand.glFogf, GLCommand.glFogx, GLCommand.glFogiv, GLCommand.glFogfv, GLCommand.glFogxv)]
    public static void Fog(Context gl, GLenum pname, [Length(FogCount)] Numbers value) => Set(gl, StateKind.Fog, pname, value);

    [Listed]
    [Implements(GLCommand.glLightModeli, GLCommand.glLightModelf, GLCommand.glLightModelx)]
    [Implements(GLCommand.glLightModeliv, GLCommand.glLightModelfv, GLCommand.glLightModelxv)]
    public static void LightModel(Context gl, GLenum pname, [Length(LightModelCount)] Numbers value) =>
        Set(gl, StateKind.LightModel, pname, value);

    [Listed]
    [Implements(GLCommand.glPointParameteri, GLCommand.glPointParameterf, GLCommand.glPointParameterx)]
    [Implements(GLCommand.glPointParameteriv, GLCommand.glPointParameterfv, GLCommand.glPointParameterxv)]
    public static void PointParameter(Context gl, GLenum pname, [Length(PointCount)] Numbers value)
    {
        if (pname == GL_POINT_SPRITE_COORD_ORIGIN)
            Check.OneOf(value.AsEnum(), [GL_LOWER_LEFT, GL_UPPER_LEFT]);
        else if (pname is >= GL_POINT_SIZE_MIN and <= GL_POINT_FADE_THRESHOLD_SIZE && value[0] < 0)
            throw GLException.InvalidValue("the size is negative");
        Set(gl, StateKind.Point, pname, value);
    }

    [Listed, Implements(GLCommand.glPatchParameteri, GLCommand.glPatchParameterfv)]
    public static void PatchParameter(Context gl, GLenum pname, [Length(PatchCount)] Numbers value)
    {
        if (pname == GL_PATCH_VERTICES != value.IsInteger)
            throw GLException.InvalidEnum(pname);
        if (pname == GL_PATCH_VERTICES && value[0] is < 1 or > Limits.PatchVertices)
            throw GLException.InvalidValue($"a patch has 1 to {Limits.PatchVertices} vertices");
        Set(gl, StateKind.Patch, pname, value);
    }

    [Listed]
    [Implements(GLCommand.glTexEnvi, GLCommand.glTexEnvf, GLCommand.glTexEnvx)]
    [Implements(GLCommand.glTexEnviv, GLCommand.glTexEnvfv, GLCommand.glTexEnvxv)]
    public static void TexEnv(Context gl, GLenum target, GLenum pname, [Length(EnvironmentCount)] Numbers value) =>
        Set(gl, StateKind.TextureEnvironment, InEnvironment(target, pname), value, gl.Textures.Active);

    [Implements(GLCommand.glGetTexEnviv, GLCommand.glGetTexEnvfv)]
    public static void GetTexEnv(Context gl, GLenum target, GLenum pname, Answer answer) =>
        StateQueries.Report(gl, Row(gl, StateKind.TextureEnvironment, InEnvironment(target, pname)), gl.Textures.Active, answer);

    public static unsafe void GetTexEnvxv(Context gl, GLenum target, GLenum pname, int* values) =>
        GetTexEnv(gl, target, pname, Row(gl, StateKind.TextureEnvironment, pname).Initial.IsInteger ? new(values) : Answer.OfFixed(values));

    private static GLenum InEnvironment(GLenum target, GLenum pname)
    {
        GLenum owner = pname switch
        {
            GL_TEXTURE_LOD_BIAS => GL_TEXTURE_FILTER_CONTROL,
            GL_COORD_REPLACE => GL_POINT_SPRITE,
            _ => GL_TEXTURE_ENV,
        };
        return target == owner ? pname : throw GLException.InvalidEnum(target);
    }

    private static StateRow Row(Context gl, StateKind kind, GLenum pname) =>
        StateTable.Find(pname, gl.Offered) is { } row && row.Kind == kind ? row : throw GLException.InvalidEnum(pname);

    private static void Set(Context gl, StateKind kind, GLenum pname, Numbers value, int index = 0)
    {
        StateRow row = Row(gl, kind, pname);
        if (value.Count != row.Initial.Count)
            throw GLException.InvalidEnum(pname);
        gl.Plain[pname, index] = row.IsNormalized ? value.AsColor() : row.Initial.IsInteger ? new((int)value.AsEnum()) : value;
    }
}
