namespace OpenGlClearIcd.Driver;

/// <summary>Blend functions and equations (section 17.3.6), which each draw buffer has.</summary>
[Commands, DrawingOnly, Listed, Unshared]
public static class BlendCommands
{
    private static Range Every => ..Limits.DrawBuffers;

    public static void BlendFunc(Context gl, GLenum source, GLenum target) => SetFactors(gl, Every, [source, target, source, target]);

    public static void BlendFunci(Context gl, uint buffer, GLenum source, GLenum target) =>
        SetFactors(gl, Only(buffer), [source, target, source, target]);

    public static void BlendFuncSeparate(Context gl, GLenum sourceColor, GLenum targetColor, GLenum sourceAlpha, GLenum targetAlpha) =>
        SetFactors(gl, Every, [sourceColor, targetColor, sourceAlpha, targetAlpha]);

    public static void BlendFuncSeparatei(
        Context gl, uint buffer, GLenum sourceColor, GLenum targetColor, GLenum sourceAlpha, GLenum targetAlpha) =>
        SetFactors(gl, Only(buffer), [sourceColor, targetColor, sourceAlpha, targetAlpha]);

    public static void BlendEquation(Context gl, GLenum mode) => SetEquations(gl, Every, AnyEquation(gl, mode), mode);

    public static void BlendEquationi(Context gl, uint buffer, GLenum mode) => SetEquations(gl, Only(buffer), AnyEquation(gl, mode), mode);

    public static void BlendEquationSeparate(Context gl, GLenum color, GLenum alpha) =>
        SetEquations(gl, Every, BasicEquation(color), BasicEquation(alpha));

    public static void BlendEquationSeparatei(Context gl, uint buffer, GLenum color, GLenum alpha) =>
        SetEquations(gl, Only(buffer), BasicEquation(color), BasicEquation(alpha));

    public static void BlendColor(Context gl, float red, float green, float blue, float alpha) =>
        gl.Plain.Set(GL_BLEND_COLOR, red, green, blue, alpha);

    private static Range Only(uint buffer) => Check.Index(buffer, Limits.DrawBuffers)..((int)buffer + 1);

    private static GLenum BasicEquation(GLenum mode) =>
        Check.OneOf(mode, [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX]);

    /// <summary>The advanced equations are part of OpenGL ES 3.2 (section 15.1.4.1 there), but not of OpenGL.</summary>
    private static GLenum AnyEquation(Context gl, GLenum mode) => gl.Offered == GLApi.ES && mode
        is (>= GL_MULTIPLY and <= GL_SOFTLIGHT) or GL_DIFFERENCE or GL_EXCLUSION or (>= GL_HSL_HUE and <= GL_HSL_LUMINOSITY)
        ? mode
        : BasicEquation(mode);

    private static void SetEquations(Context gl, Range buffers, GLenum color, GLenum alpha) =>
        Set(gl, buffers, [GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA], [color, alpha]);

    private static void SetFactors(Context gl, Range buffers, ReadOnlySpan<GLenum> factors)
    {
        foreach (GLenum factor in factors)
        {
            bool isValid = factor is GL_SRC1_ALPHA or (>= GL_SRC1_COLOR and <= GL_ONE_MINUS_SRC1_ALPHA) ? !gl.IsES
                : factor is GL_ZERO or GL_ONE or (>= GL_SRC_COLOR and <= GL_SRC_ALPHA_SATURATE)
                    or (>= GL_CONSTANT_COLOR and <= GL_ONE_MINUS_CONSTANT_ALPHA);
            if (!isValid)
                throw GLException.InvalidEnum(factor);
        }
        Set(gl, buffers, [GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA], factors);
    }

    private static void Set(Context gl, Range buffers, ReadOnlySpan<GLenum> names, ReadOnlySpan<GLenum> values)
    {
        for (int buffer = buffers.Start.Value; buffer < buffers.End.Value; buffer++)
        {
            for (int i = 0; i < names.Length; i++)
                gl.Plain[names[i], buffer] = new((int)values[i]);
        }
    }
}
