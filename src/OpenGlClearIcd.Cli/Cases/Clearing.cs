using OpenGlClearIcd.Clears;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Adds to a case the clears, each in the variant that suits a format, and the state that governs them.</summary>
internal static unsafe class Clearing
{
    public const BufferMask AllBuffers = BufferMask.Color | BufferMask.Depth | BufferMask.Stencil;

    /// <summary>By glClear, or for the integer formats that it leaves undefined, by glClearBuffer*.</summary>
    public static Case Clear(this Case c, Format format, Paint paint)
    {
        BufferMask others = (format.HasDepth ? BufferMask.Depth : 0) | (format.HasStencil ? BufferMask.Stencil : 0);
        return format.IsInteger ? c.ClearBuffer(format, paint) : c.Clear(format.IsColor ? BufferMask.Color : others, paint);
    }

    public static Case Clear(this Case c, BufferMask buffers, Paint paint)
    {
        c.Calls.AddRange(Values(buffers, paint, c.IsES));
        return c.Do(glClear, buffers);
    }

    /// <summary>The calls that set what glClear writes.</summary>
    public static IEnumerable<Call> Values(BufferMask buffers, Paint paint, bool isES)
    {
        if (buffers.HasFlag(BufferMask.Color))
            yield return new(glClearColor, [.. paint.Color]);
        if (buffers.HasFlag(BufferMask.Depth))
            yield return isES ? new(glClearDepthf, paint.Depth) : new(glClearDepth, (double)(decimal)paint.Depth);
        if (buffers.HasFlag(BufferMask.Stencil))
            yield return new(glClearStencil, paint.Stencil);
    }

    /// <param name="framebuffer">Asks for the named form.</param>
    public static Case ClearBuffer(this Case c, Format format, Paint paint, int drawBuffer = 0, Operand? framebuffer = null)
    {
        TexelValue value = paint.For(format);
        double[] color = [value[Channel.Red], value[Channel.Green], value[Channel.Blue], value[Channel.Alpha]];
        (GLCommand Bound, GLCommand Named, GLenum Buffer, Operand[] Values) call = (format.BaseFormat, format.Layout.Type) switch
        {
            (GL_DEPTH_STENCIL, _) => (glClearBufferfi, glClearNamedFramebufferfi, GL_DEPTH_STENCIL, [paint.Depth, paint.Stencil]),
            (GL_DEPTH_COMPONENT, _) => (glClearBufferfv, glClearNamedFramebufferfv, GL_DEPTH, [new[] { paint.Depth }]),
            (GL_STENCIL_INDEX, _) => (glClearBufferiv, glClearNamedFramebufferiv, GL_STENCIL, [new[] { paint.Stencil }]),
            (_, ChannelType.SignedInteger) =>
                (glClearBufferiv, glClearNamedFramebufferiv, GL_COLOR, [Array.ConvertAll(color, n => (int)n)]),
            (_, ChannelType.UnsignedInteger) =>
                (glClearBufferuiv, glClearNamedFramebufferuiv, GL_COLOR, [Array.ConvertAll(color, n => (uint)n)]),
            _ => (glClearBufferfv, glClearNamedFramebufferfv, GL_COLOR, [paint.Color]),
        };
        Operand[] operands = [call.Buffer, drawBuffer, .. call.Values];
        return framebuffer is null ? c.Do(call.Bound, operands) : c.Do(call.Named, [framebuffer, .. operands]);
    }

    /// <param name="data">The format, the type and the pointer.</param>
    public static Case ClearTexture(this Case c, Operand texture, Operand[] data, Box? region = null, int level = 0) =>
        region is var (x, y, z, width, height, depth)
            ? c.Do(c.IsES ? glClearTexSubImageEXT : glClearTexSubImage, [texture, level, x, y, z, width, height, depth, .. data])
            : c.Do(c.IsES ? glClearTexImageEXT : glClearTexImage, [texture, level, .. data]);

    /// <summary>The data of a texture or buffer clear that needs no conversion; without paint, NULL.</summary>
    public static Operand[] Data(Format format, Paint? paint)
    {
        ClientFormat client = NaturalClientFormat.Of(format);
        byte[] bytes = new byte[client.Layout.Size];
        fixed (byte* texel = bytes)
            client.Layout.Pack(paint?.For(format) ?? default).Store(texel, bytes.Length);
        return [client.Format, client.Type, paint is null ? Operand.Null : bytes];
    }

    public static Operand[] FloatData(Paint paint) => [GL_RGBA, GL_FLOAT, paint.Color];

    public static Case Scissor(this Case c, Rect box) => c.Enable(GL_SCISSOR_TEST).Do(glScissor, box.X, box.Y, box.Width, box.Height);

    public static Case ColorMask(this Case c, Channels mask, int? drawBuffer = null) =>
        (drawBuffer is { } index ? c.Do(glColorMaski, [index, .. Flags(mask)]) : c.Do(glColorMask, Flags(mask)))
            .Undo(glColorMask, Flags(Channels.Rgba));

    public static Operand[] Flags(Channels mask) => [.. Enumerable.Range(0, 4).Select(channel => ((int)mask >> channel & 1) != 0)];

    public static Case DepthAndStencilMasks(this Case c, bool depth, int stencil) =>
        c.Do(glDepthMask, depth).Undo(glDepthMask, true).Do(glStencilMask, stencil).Undo(glStencilMask, -1);

    /// <summary>Masks some of the format's bits.</summary>
    public static Case MaskPart(this Case c, Format format) =>
        format.IsColor ? c.ColorMask(Channels.Green | Channels.Alpha) : c.DepthAndStencilMasks(depth: false, stencil: 0x3C);
}
