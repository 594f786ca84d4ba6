using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>The parameters of lights and materials (section 12.2.1). They share their names, so the two faces follow the lights.</summary>
[Commands, DrawingOnly, Unshared]
public static class LightingCommands
{
    private const int Front = Limits.Lights, Back = Front + 1;
    private const string ValueCount = "StateTable.ValueCount(StateKind.Lighting, pname)";

    [Listed, Family("Light[ifx]v?")]
    public static void Light(Context gl, GLenum light, GLenum pname, [Length(ValueCount)] Numbers value)
    {
        int index = IndexOfLight(light, pname);
        value = Checked(gl, pname, value);
        if (pname is GL_POSITION or GL_SPOT_DIRECTION)
        {
            Vector4 eye = Vector4.Transform(value.ToVector4(), gl.Matrices.Top(GL_MODELVIEW));
            value = pname == GL_POSITION ? new(eye) : new(eye.X, eye.Y, eye.Z);
        }
        gl.Plain[pname, index] = value;
    }

    [Listed, InsideBeginEnd, Family("Material[ifx]v?")]
    public static void Material(Context gl, GLenum face, GLenum pname, [Length(ValueCount)] Numbers value)
    {
        SetMaterial(gl, face, pname, Checked(gl, pname == GL_AMBIENT_AND_DIFFUSE ? pname : OfMaterial(pname), value));
        TrackColor(gl);
    }

    [Family("GetLight[if]v")]
    public static void GetLight(Context gl, GLenum light, GLenum pname, Answer answer) =>
        Get(gl, pname, IndexOfLight(light, pname), answer);

    [Family("GetMaterial[if]v")]
    public static void GetMaterial(Context gl, GLenum face, GLenum pname, Answer answer) =>
        Get(gl, OfMaterial(pname), Check.OneOf(face, [GL_FRONT, GL_BACK]) == GL_FRONT ? Front : Back, answer);

    public static unsafe void GetLightxv(Context gl, GLenum light, GLenum pname, int* values) =>
        GetLight(gl, light, pname, Answer.OfFixed(values));

    public static unsafe void GetMaterialxv(Context gl, GLenum face, GLenum pname, int* values) =>
        GetMaterial(gl, face, pname, Answer.OfFixed(values));

    [Listed]
    public static void ColorMaterial(Context gl, GLenum face, GLenum mode)
    {
        Check.Faces(face);
        Check.OneOf(mode, [GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE]);
        gl.Plain.Set(GL_COLOR_MATERIAL_PARAMETER, mode);
        gl.Plain.Set(GL_COLOR_MATERIAL_FACE, face);
        TrackColor(gl);
    }

    /// <summary>While GL_COLOR_MATERIAL is on, a material parameter follows the current colour (section 12.2.3).</summary>
    internal static void TrackColor(Context gl)
    {
        PlainState state = gl.Plain;
        if (state.Find(GL_COLOR_MATERIAL)?[0] == 1)
            SetMaterial(gl, state[GL_COLOR_MATERIAL_FACE].AsEnum(), state[GL_COLOR_MATERIAL_PARAMETER].AsEnum(), state[GL_CURRENT_COLOR]);
    }

    private static int IndexOfLight(GLenum light, GLenum pname) =>
        light - GL_LIGHT0 >= Limits.Lights ? throw GLException.InvalidEnum(light)
        : pname is >= GL_AMBIENT and <= GL_QUADRATIC_ATTENUATION ? (int)(light - GL_LIGHT0)
        : throw GLException.InvalidEnum(pname);

    private static GLenum OfMaterial(GLenum pname) =>
        Check.OneOf(pname, [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS, GL_COLOR_INDEXES]);

    /// <summary>The ranges of table 12.1.</summary>
    private static Numbers Checked(Context gl, GLenum pname, in Numbers value)
    {
        StateRow row = StateTable.Find(pname, gl.Offered)!;
        if (value.Count != row.Initial.Count)
            throw GLException.InvalidEnum(pname);
        bool isInRange = pname switch
        {
            GL_SPOT_EXPONENT or GL_SHININESS => value[0] is >= 0 and <= 128,
            GL_SPOT_CUTOFF => value[0] is (>= 0 and <= 90) or 180,
            >= GL_CONSTANT_ATTENUATION and <= GL_QUADRATIC_ATTENUATION => value[0] >= 0,
            _ => true,
        };
        return !isInRange ? throw GLException.InvalidValue($"the value is outside the range of {pname.Name()}")
            : row.IsNormalized ? value.AsColor()
            : value;
    }

    private static void SetMaterial(Context gl, GLenum face, GLenum pname, in Numbers value)
    {
        (bool front, bool back) = Check.Faces(face);
        for (int index = front ? Front : Back; index <= (back ? Back : Front); index++)
        {
            gl.Plain[pname == GL_AMBIENT_AND_DIFFUSE ? GL_AMBIENT : pname, index] = value;
            gl.Plain[pname == GL_AMBIENT_AND_DIFFUSE ? GL_DIFFUSE : pname, index] = value;
        }
    }

    private static void Get(Context gl, GLenum pname, int index, Answer answer)
    {
        StateRow row = StateTable.Find(pname, gl.Offered)!;
        Numbers initial = (pname, index) switch
        {
            (GL_DIFFUSE or GL_SPECULAR, 0) => new(1.0, 1, 1, 1),
            (GL_AMBIENT, >= Front) => new(0.2f, 0.2f, 0.2f, 1.0),
            (GL_DIFFUSE, >= Front) => new(0.8f, 0.8f, 0.8f, 1.0),
            _ => row.Initial,
        };
        answer.Set(gl.Plain.Find(pname, index) ?? initial, row.IsNormalized);
    }
}
