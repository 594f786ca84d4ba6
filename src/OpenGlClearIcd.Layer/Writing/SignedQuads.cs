namespace OpenGlClearIcd.Layer;

/// <summary>Finds out whether the driver draws negative values to a signed normalized buffer. Softpipe clamps them to zero.</summary>
internal sealed unsafe class SignedQuads(LayerContext context)
{
    private bool? _work;

    public bool Work => _work ??= Try();

    public static bool AreNeededFor(Format format, in TexelWrite write) =>
        format.Layout.Type == ChannelType.SignedNormalized && format.Layout.Unpack(write.Value) is var value
        && (value[Channel.Red] < 0 || value[Channel.Green] < 0 || value[Channel.Blue] < 0 || value[Channel.Alpha] < 0);

    private bool Try()
    {
        using StateChanges.Scope scope = context.Changes.Begin();
        context.Condition.Suspend();
        ClearRegions.Lift(context);
        PixelPath.OpenForRead(context);
        Format format = FormatTable.Get(GL_RGBA8_SNORM);
        ScratchFramebuffer framebuffer = new(context);
        framebuffer.Attach(ScratchFramebuffer.NewRenderbuffer(context, format, new(1, 1)), 0);

        Quad quad = new(new(Body: new(1, 1)));
        quad.Add(format, new(format.Layout.Pack(new(-1, -1, -1, -1))), 0, context.Features);
        quad.Masks[0] = Channels.Red; // without a mask, softpipe may take a short cut that does not clamp
        context.Quads.Draw(quad with { IsSigned = false }, [GL_COLOR_ATTACHMENT0]);
        int texel = 0;
        context.GL.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, &texel);
        context.RequireNoError("to read a signed texel");
        return (sbyte)texel < 0;
    }
}
