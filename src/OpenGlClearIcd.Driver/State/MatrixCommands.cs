using System.Numerics;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>The commands that change the current matrix. Programs read matrices back, for gluProject and the like.</summary>
[Commands, DrawingOnly, Listed, Unshared]
public static class MatrixCommands
{
    public static void MatrixMode(Context gl, GLenum mode) =>
        gl.Plain.Set(GL_MATRIX_MODE, Check.OneOf(mode, [GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE]));

    public static void PushMatrix(Context gl) => Stack(gl).Add(
        Stack(gl).Count < Limits.MatrixStackDepth ? Top(gl) : throw new GLException(ErrorCode.StackOverflow, "the matrix stack is full"));

    public static void PopMatrix(Context gl) => Stack(gl).RemoveAt(
        Stack(gl).Count > 1 ? Stack(gl).Count - 1 : throw new GLException(ErrorCode.StackUnderflow, "there was no glPushMatrix"));

    public static void LoadIdentity(Context gl) => Top(gl) = Matrix4x4.Identity;

    public static void LoadMatrixf(Context gl, ReadOnlySpan<float> values) => Top(gl) = From(values);

    public static void LoadMatrixd(Context gl, ReadOnlySpan<double> values) => Top(gl) = From(values);

    public static void LoadMatrixx(Context gl, ReadOnlySpan<int> values) => Top(gl) = From(values) * (float)(1 / Numbers.FixedOne);

    public static void LoadTransposeMatrixf(Context gl, ReadOnlySpan<float> values) => Top(gl) = Matrix4x4.Transpose(From(values));

    public static void LoadTransposeMatrixd(Context gl, ReadOnlySpan<double> values) => Top(gl) = Matrix4x4.Transpose(From(values));

    public static void MultMatrixf(Context gl, ReadOnlySpan<float> values) => Multiply(gl, From(values));

    public static void MultMatrixd(Context gl, ReadOnlySpan<double> values) => Multiply(gl, From(values));

    public static void MultMatrixx(Context gl, ReadOnlySpan<int> values) => Multiply(gl, From(values) * (float)(1 / Numbers.FixedOne));

    public static void MultTransposeMatrixf(Context gl, ReadOnlySpan<float> values) => Multiply(gl, Matrix4x4.Transpose(From(values)));

    public static void MultTransposeMatrixd(Context gl, ReadOnlySpan<double> values) => Multiply(gl, Matrix4x4.Transpose(From(values)));

    [Implements(GLCommand.glTranslated, GLCommand.glTranslatex)]
    public static void Translatef(Context gl, float x, float y, float z) => Multiply(gl, Matrix4x4.CreateTranslation(x, y, z));

    [Implements(GLCommand.glScaled, GLCommand.glScalex)]
    public static void Scalef(Context gl, float x, float y, float z) => Multiply(gl, Matrix4x4.CreateScale(x, y, z));

    [Implements(GLCommand.glRotated, GLCommand.glRotatex)]
    public static void Rotatef(Context gl, float degrees, float x, float y, float z)
    {
        if (new Vector3(x, y, z) is var axis && axis != Vector3.Zero)
            Multiply(gl, Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(axis), float.DegreesToRadians(degrees)));
    }

    [Implements(GLCommand.glOrthof, GLCommand.glOrthox)]
    public static void Ortho(Context gl, double left, double right, double bottom, double top, double near, double far)
    {
        (double width, double height, double depth) = Extent(right - left, top - bottom, far - near);
        Multiply(gl, From<double>(
        [
            2 / width, 0, 0, 0,
            0, 2 / height, 0, 0,
            0, 0, -2 / depth, 0,
            -(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1,
        ]));
    }

    [Implements(GLCommand.glFrustumf, GLCommand.glFrustumx)]
    public static void Frustum(Context gl, double left, double right, double bottom, double top, double near, double far)
    {
        (double width, double height, double depth) = Extent(right - left, top - bottom, near > 0 && far > 0 ? far - near : 0);
        Multiply(gl, From<double>(
        [
            2 * near / width, 0, 0, 0,
            0, 2 * near / height, 0, 0,
            (right + left) / width, (top + bottom) / height, -(far + near) / depth, -1,
            0, 0, -2 * far * near / depth, 0,
        ]));
    }

    private static (double, double, double) Extent(double width, double height, double depth) =>
        width != 0 && height != 0 && depth != 0
            ? (width, height, depth)
            : throw GLException.InvalidValue("the view volume is empty or behind the eye");

    private static List<Matrix4x4> Stack(Context gl) => gl.Matrices.Stack(gl, gl.Plain[GL_MATRIX_MODE].AsEnum());

    private static ref Matrix4x4 Top(Context gl) => ref CollectionsMarshal.AsSpan(Stack(gl))[^1];

    private static void Multiply(Context gl, Matrix4x4 matrix) => Top(gl) = matrix * Top(gl);

    private static Matrix4x4 From<T>(ReadOnlySpan<T> values) where T : INumber<T>
    {
        Matrix4x4 matrix = default;
        for (int i = 0; i < 16; i++)
            matrix[i / 4, i % 4] = float.CreateSaturating(values[i]);
        return matrix;
    }
}
