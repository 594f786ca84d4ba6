using System.Numerics;
using System.Runtime.InteropServices;

namespace OpenGlClearIcd.Driver;

/// <summary>
/// The matrix stacks (section 12.1.1). Matrix4x4 lies in memory as GL's matrices do, but multiplies row vectors, so products are
/// written in reverse.
/// </summary>
public sealed class MatrixState
{
    private readonly Dictionary<(GLenum Mode, int Unit), List<Matrix4x4>> _stacks = [];

    public List<Matrix4x4> Stack(Context gl, GLenum mode) =>
        CollectionsMarshal.GetValueRefOrAddDefault(
            _stacks, (mode, mode == GL_TEXTURE ? gl.Textures.Active : 0), out _) ??= [Matrix4x4.Identity];

    public Matrix4x4 Top(GLenum mode, int unit = 0) => _stacks.GetValueOrDefault((mode, unit))?[^1] ?? Matrix4x4.Identity;

    public bool TryGet(Context gl, GLenum pname, Answer answer)
    {
        if (pname is >= GL_MODELVIEW_STACK_DEPTH and <= GL_TEXTURE_STACK_DEPTH)
        {
            answer.Set(Stack(gl, GL_MODELVIEW + (pname - GL_MODELVIEW_STACK_DEPTH)).Count);
            return true;
        }
        bool transposed = pname is >= GL_TRANSPOSE_MODELVIEW_MATRIX and <= GL_TRANSPOSE_TEXTURE_MATRIX;
        if (!transposed && pname is not (>= GL_MODELVIEW_MATRIX and <= GL_TEXTURE_MATRIX))
            return false;
        Matrix4x4 top = Stack(gl, GL_MODELVIEW + (pname - (transposed ? GL_TRANSPOSE_MODELVIEW_MATRIX : GL_MODELVIEW_MATRIX)))[^1];
        Span<double> values = stackalloc double[16];
        for (int i = 0; i < 16; i++)
            values[i] = transposed ? top[i % 4, i / 4] : top[i / 4, i % 4];
        answer.Set(values);
        return true;
    }
}
