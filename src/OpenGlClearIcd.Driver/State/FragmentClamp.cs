namespace OpenGlClearIcd.Driver;

/// <summary>GL_CLAMP_FRAGMENT_COLOR, which in a compatibility context also clamps queries of colour state (section 22.1).</summary>
internal static class FragmentClamp
{
    public static Numbers Apply(Context gl, in Numbers color)
    {
        if (!gl.Offered.HasFlag(GLApi.Compatibility) || !IsOn(gl))
            return color;
        Span<double> clamped = stackalloc double[color.Count];
        for (int i = 0; i < clamped.Length; i++)
            clamped[i] = TexelValue.Saturate(color[i]);
        return new(clamped);
    }

    private static bool IsOn(Context gl)
    {
        GLenum clamp = gl.Plain[GL_CLAMP_FRAGMENT_COLOR].AsEnum();
        Framebuffer framebuffer = gl.Framebuffers.Draw;
        bool isFixedPoint = framebuffer.Status == GL_FRAMEBUFFER_COMPLETE;
        for (int index = 0; index < Limits.DrawBuffers; index++)
            isFixedPoint &= framebuffer.DrawImage(index)?.Format.IsFixedPoint ?? true;
        return clamp == GL_TRUE || (clamp == GL_FIXED_ONLY && isFixedPoint);
    }
}
