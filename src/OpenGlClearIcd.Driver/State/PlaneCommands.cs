using System.Numerics;

namespace OpenGlClearIcd.Driver;

/// <summary>State that is given as planes: clip planes (section 13.7) and texture coordinate generation (12.1.3).</summary>
[Commands, DrawingOnly, Unshared]
public static unsafe class PlaneCommands
{
    private const int Coordinates = 4;

    [Listed, Family("ClipPlane[fx]?")]
    public static void SetClipPlane(Context gl, GLenum plane, [Length("4")] Numbers equation) =>
        gl.Plain[ParameterTable.ClipEquation, IndexOfPlane(plane)] = InEyeSpace(gl, equation);

    [Implements(GLCommand.glGetClipPlanef)]
    public static void GetClipPlane(Context gl, GLenum plane, Answer answer) =>
        answer.Set(gl.Plain[ParameterTable.ClipEquation, IndexOfPlane(plane)]);

    public static void GetClipPlanex(Context gl, GLenum plane, int* values) => GetClipPlane(gl, plane, Answer.OfFixed(values));

    [Listed, Family("TexGen[ifd]v?")]
    public static void TexGen(
        Context gl, GLenum coordinate, GLenum pname, [Length("StateTable.ValueCount(StateKind.Generation, pname)")] Numbers value)
    {
        int index = IndexOfCoordinate(gl, coordinate, pname);
        if (value.Count != StateTable.ValueCount(StateKind.Generation, pname))
            throw GLException.InvalidEnum(pname);
        bool isValid = pname != GL_TEXTURE_GEN_MODE || value.AsEnum() switch
        {
            GL_OBJECT_LINEAR or GL_EYE_LINEAR => true,
            GL_SPHERE_MAP => coordinate <= GL_T,
            GL_NORMAL_MAP or GL_REFLECTION_MAP => coordinate <= GL_R,
            _ => false,
        };
        gl.Plain[pname, index] = !isValid ? throw GLException.InvalidEnum(value.AsEnum(), "mode")
            : pname == GL_EYE_PLANE ? InEyeSpace(gl, value)
            : value;
    }

    [Family("GetTexGen[ifd]v")]
    public static void GetTexGen(Context gl, GLenum coordinate, GLenum pname, Answer answer)
    {
        int index = IndexOfCoordinate(gl, coordinate, pname);
        Numbers initialPlane = new(coordinate == GL_S ? 1.0 : 0, coordinate == GL_T ? 1 : 0, 0, 0);
        answer.Set(pname == GL_TEXTURE_GEN_MODE ? gl.Plain[pname, index] : gl.Plain.Find(pname, index) ?? initialPlane);
    }

    private static int IndexOfPlane(GLenum plane) =>
        plane - GL_CLIP_PLANE0 < Limits.ClipPlanes ? (int)(plane - GL_CLIP_PLANE0) : throw GLException.InvalidEnum(plane);

    private static int IndexOfCoordinate(Context gl, GLenum coordinate, GLenum pname)
    {
        Check.OneOf(pname, [GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE]);
        return coordinate - GL_S >= Coordinates ? throw GLException.InvalidEnum(coordinate)
            : gl.Textures.Active >= Limits.TextureCoordinateSets ? throw GLException.InvalidOperation("the unit has no texture coordinates")
            : gl.Textures.Active * Coordinates + (int)(coordinate - GL_S);
    }

    /// <summary>With a singular matrix the result is undefined.</summary>
    private static Numbers InEyeSpace(Context gl, in Numbers plane)
    {
        if (!Matrix4x4.Invert(gl.Matrices.Top(GL_MODELVIEW), out Matrix4x4 inverse))
            return plane;
        return new(Vector4.Transform(plane.ToVector4(), Matrix4x4.Transpose(inverse)));
    }
}
