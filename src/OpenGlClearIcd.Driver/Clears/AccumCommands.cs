namespace OpenGlClearIcd.Driver;

/// <summary>glAccum (section 17.4.5).</summary>
[Commands]
public static unsafe class AccumCommands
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
                Combine(accum, accum, area, new(0, op == GL_MULT ? value : 1, op == GL_ADD ? value : 0, Channels.Rgba));
                break;
            default:
                Image source = gl.Framebuffers.Read.RequireReadImage();
                Combine(source, accum, area, new(op == GL_ACCUM ? 1 : 0, value, 0, Channels.Rgba, Decodes: ConvertsSrgb(gl, source)));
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
                Operation operation = new(0, value, 0, gl.ClearControls.ColorMasks[index], Encodes: ConvertsSrgb(gl, target));
                Combine(accum, framebuffer.ForWriting(slot), area, operation);
            }
        }
    }

    private static bool ConvertsSrgb(Context gl, Image color) => gl.ClearControls.FramebufferSrgb && color.Format.IsSrgb;

    private static void Combine(Image source, Image target, Rect area, Operation operation)
    {
        TexelLayout from = source.Format.Layout, to = target.Format.Layout;
        if (source[0].UniformTexel(area) is { } input && target[0].UniformTexel(area) is { } old)
        {
            target[0].Fill(area, new(operation.Apply(from, input, to, old)));
            return;
        }
        Rows rows = target[0].Map(area);
        for (int y = 0; y < area.Height; y++)
        {
            byte* texel = rows[y];
            for (int x = 0; x < area.Width; x++, texel += to.Size)
                operation.Apply(from, source[0].TexelAt(area.X + x, area.Y + y), to, Texel.Load(texel, to.Size)).Store(texel, to.Size);
        }
    }

    /// <summary>All five operations are: target = target * Retain + source * Scale + Bias, in the written channels.</summary>
    private readonly record struct Operation(
        double Retain, double Scale, double Bias, Channels Written, bool Decodes = false, bool Encodes = false)
    {
        public Texel Apply(TexelLayout from, Texel source, TexelLayout to, Texel target)
        {
            TexelValue input = from.Unpack(source), sum = new(Bias, Bias, Bias, Bias);
            if (Decodes)
                input.DecodeSrgb();
            sum.Accumulate(input, Scale);
            if (Retain != 0)
                sum.Accumulate(to.Unpack(target), Retain);
            if (Encodes)
                sum.EncodeSrgb();
            return to.Write(sum, to.Mask(Written)).ApplyTo(target);
        }
    }
}
