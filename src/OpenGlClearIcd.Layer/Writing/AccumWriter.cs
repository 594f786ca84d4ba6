namespace OpenGlClearIcd.Layer;

/// <summary>Writes the accumulation buffer, which only glAccum can reach (section 17.4.5). The scissor test applies.</summary>
internal static class AccumWriter
{
    public static void Write(LayerContext context, RealFramebuffer window, in BufferFill fill)
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        if (context.Features.Has(Feature.AttachmentQueries))
            context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        TexelValue value = fill.Value;
        double alpha = value[Channel.Alpha];
        bool isGrey = value[Channel.Red] == alpha && value[Channel.Green] == alpha && value[Channel.Blue] == alpha;
        context.GL.glAccum(GL_MULT, 0);
        if (isGrey)
            context.GL.glAccum(GL_ADD, (float)alpha);
        else
            AddChannels(context, window, fill);
        context.RequireNoError("glAccum");
    }

    /// <summary>
    /// Channels can only come to differ through a colour buffer. One is put aside, filled with each pure channel in turn, and
    /// put back. Where it has no alpha, that reads as 1 and is taken out again.
    /// </summary>
    private static void AddChannels(LayerContext context, RealFramebuffer window, BufferFill fill)
    {
        RealGL gl = context.GL;
        BufferSlot slot = window[BufferSlot.BackLeft] is null ? BufferSlot.FrontLeft : BufferSlot.BackLeft;
        if (gl.Flag(GL_SAMPLE_BUFFERS) || context.Features.HasErraticBlits || window[slot]?.Format is not { } format
            || context.Layer.WindowSystem.WindowBounds is not { } bounds)
        {
            throw new LayerLimitException("the accumulation buffer's channels differ, and the window's colours cannot be put aside");
        }
        GLenum buffer = RealFramebuffer.NameOf(slot);
        if (context.Features.Has(Feature.SrgbControl))
            context.Changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        context.Changes.ReadBuffer(buffer);

        Format lossless = FormatTable.Get(format.Bits(Channel.Red) > 8 ? GL_RGBA32F : GL_RGBA8);
        RealImage aside = ScratchFramebuffer.NewRenderbuffer(context, lossless, bounds);
        ScratchFramebuffer keeper = new(context);
        keeper.Attach(aside, 0);
        context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        context.Changes.BindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        context.Quads.KeepUncounted(window.DrawBuffers, () => Copy(from: 0, to: keeper.Name));
        context.RequireNoError("a copy of the window");

        bool hasAlpha = format.Bits(Channel.Alpha) > 0;
        for (Channel channel = Channel.Red; channel <= Channel.Alpha; channel++)
        {
            Accumulate(channel, fill.Value[channel]);
            if (!hasAlpha && channel != Channel.Alpha)
                Accumulate(Channel.Alpha, -fill.Value[channel]);
        }
        context.Quads.State.SelectDrawBuffers([buffer], window.DrawBuffers);
        context.Quads.KeepUncounted([buffer], () => Copy(from: keeper.Name, to: 0));

        void Copy(uint from, uint to)
        {
            using StateChanges.Scope scope = context.Changes.Begin();
            ScratchFramebuffer.Copy(context, from, to, bounds, BufferMask.Color);
        }

        void Accumulate(Channel channel, double weight)
        {
            Fill pure = fill.Fill with { Write = new(format.Layout.Pack(TexelValue.Of(channel, 1))) };
            new FramebufferQuads(context, window)
                .DrawAlone(fill with { Slot = slot, Format = format, Fill = pure, Value = TexelValue.Of(channel, 1) });
            gl.glAccum(GL_ACCUM, (float)weight);
        }
    }
}
