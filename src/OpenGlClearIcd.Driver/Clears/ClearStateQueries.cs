namespace OpenGlClearIcd.Driver;

/// <summary>The part of glGet that answers for clear values and write masks.</summary>
internal static class ClearStateQueries
{
    public static bool TryGet(Context gl, GLenum pname, Answer answer)
    {
        ref ClearValues values = ref gl.ClearValues;
        bool isLegacyApi = gl.Api == GLApi.Compatibility;
        switch (pname)
        {
            case GL_COLOR_CLEAR_VALUE:
                TexelValue given = values.Color.As(values.Color.Type);
                Numbers color = new(given[Channel.Red], given[Channel.Green], given[Channel.Blue], given[Channel.Alpha]);
                bool isFloat = values.Color.Type == ColorType.Float;
                answer.Set(isFloat ? FragmentClamp.Apply(gl, color) : color, normalized: isFloat);
                break;
            case GL_DEPTH_CLEAR_VALUE: answer.SetNormalized(values.Depth); break;
            case GL_STENCIL_CLEAR_VALUE: answer.Set(values.Stencil); break;
            case GL_INDEX_CLEAR_VALUE when isLegacyApi: answer.Set(values.Index); break;
            case GL_ACCUM_CLEAR_VALUE when isLegacyApi:
                answer.SetNormalized(values.Accum.X, values.Accum.Y, values.Accum.Z, values.Accum.W);
                break;
            case GL_COLOR_WRITEMASK: SetChannels(answer, gl.ClearControls.ColorMasks[0]); break;
            case GL_INDEX_WRITEMASK when isLegacyApi: answer.SetMask(gl.ClearControls.IndexMask); break;
            case GL_DEPTH_WRITEMASK: answer.Set(gl.ClearControls.DepthMask); break;
            case GL_STENCIL_WRITEMASK: answer.SetMask(gl.ClearControls.StencilMask); break;
            case GL_STENCIL_BACK_WRITEMASK or GL_STENCIL_VALUE_MASK or GL_STENCIL_BACK_VALUE_MASK:
                answer.SetMask((uint)gl.Plain[pname][0]);
                break;
            default: return false;
        }
        return true;
    }

    public static void SetChannels(Answer answer, Channels mask) =>
        answer.Set((int)mask & 1, (int)mask >> 1 & 1, (int)mask >> 2 & 1, (int)mask >> 3 & 1);
}
