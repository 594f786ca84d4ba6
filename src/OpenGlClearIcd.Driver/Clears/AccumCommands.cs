namespace OpenGlClearIcd.Driver;

/// <summary>glAccum (section 17.4.5).</summary>
[Commands]
public static class AccumCommands
{
    [Listed]
    public static void Accum(Context gl, GLenum op, float value)
    {
        Check.OneOf(op, [GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT, GL_ADD]);
        Framebuffer framebuffer = gl.Framebuffers.Draw;
        framebuffer.RequireComplete();
        if (framebuffer[BufferSlot.Accum] is not { } accum)
            throw GLException.InvalidOperation("the framebuffer has no accumulation buffer");
        if (!gl.Framebuffers.ReadsWhatItDraws)
            throw GLException.InvalidOperation("the draw and read framebuffers differ");
        Rect area = gl.Viewports.Scissored(framebuffer.Bounds);
        if (area.IsEmpty || gl.ClearControls.RasterizerDiscard || gl.ClearControls.ConditionFailed)
            return;

        switch (op)
        {
            case GL_RETURN:
                Return(gl, framebuffer, accum, area, value);
                break;
            case GL_MULT or GL_ADD:
                Combine(accum, accum, area, op == GL_MULT ? new(0, value, 0) : new(0, 1, value));
                break;
            default:
                Image source = gl.Framebuffers.Read.RequireReadImage();
                Combine(source, accum, area, new(op == GL_ACCUM ? 1 : 0, value, 0), SrgbStep(gl, source, ConversionSteps.DecodeSrgb));
                break;
        }
    }

    private static void Return(Context gl, Framebuffer framebuffer, Image accum, Rect area, float value)
    {
        for (int index = 0; index < framebuffer.DrawBuffers.Length; index++)
        {
            foreach (BufferSlot slot in BufferSet.NamedBy(framebuffer.DrawBuffers[index]))
            {
                if (framebuffer[slot] is not { } target)
                    continue;
                Texel keep = target.Format.Layout.Mask(~gl.ClearControls.ColorMasks[index]);
                ConversionSteps steps = SrgbStep(gl, target, ConversionSteps.EncodeSrgb);
                Combine(accum, framebuffer.ForWriting(slot), area, new(0, value, 0), steps, keep);
            }
        }
    }

    private static ConversionSteps SrgbStep(Context gl, Image color, ConversionSteps step) =>
        gl.ClearControls.FramebufferSrgb && color.Format.IsSrgb ? step : ConversionSteps.None;

    private static void Combine(
        Image source, Image target, Rect area, AccumWeights weights, ConversionSteps steps = default, Texel keep = default) =>
        Accumulation.Combine(source[0], target[0], area, new(source.Format.Layout, target.Format.Layout, steps), weights, keep);
}
