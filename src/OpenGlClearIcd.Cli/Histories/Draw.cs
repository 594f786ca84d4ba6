using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>What a draw does. All but the first two depend on what an image holds, by another path than a read takes.</summary>
internal enum Brush
{
    Color,

    /// <summary>Writes depth and stencil too.</summary>
    Everything,
    DepthTested,
    StencilTested,
    Blended,

    /// <summary>Copies the colour texture of the other framebuffer.</summary>
    SampledColor,
    SampledDepth,
}

/// <summary>Draws a rectangle. The scissor box, the masks and sRGB act on it as on a clear, so our engine says where it lands.</summary>
/// <param name="Area">Null for all of the bound framebuffer.</param>
internal sealed record Draw(Brush Brush, Rect? Area = null) : Step
{
    /// <summary>Its depth passes over <see cref="Paint.Plain"/>, and fails over <see cref="Paint.Second"/> and old contents.</summary>
    private static readonly Paint Ink = new([0.55f, 0.15f, 0.95f, 0.5f], 0.55f, 0x33);

    public override Props Needs => Props.VertexArray | (Samples ? Props.OtherFramebuffer : Props.None);

    public override (Traits, Traits) Marks => (Samples ? Traits.ThenSampled : Traits.ThenDrawn, Traits.AfterDraw);

    private bool Samples => Brush is Brush.SampledColor or Brush.SampledDepth;

    private BufferMask Written => Brush switch
    {
        Brush.Everything => Clearing.AllBuffers,
        Brush.DepthTested => BufferMask.Color | BufferMask.Depth,
        _ => BufferMask.Color,
    };

    public override bool Take(Stage stage)
    {
        Format color = stage.Bound.Images.Colors[0].Format;
        Picture? source = !Samples ? null : Brush == Brush.SampledColor ? stage.Other!.Images.Colors[0] : stage.Other!.Images.Depth;
        if (!stage.Can.Draws || color.IsInteger || (Samples && source?.Storage != Storage.Texture))
            return false;
        Rect area = stage.Bound.Bounds.Intersect(Area ?? stage.Bound.Bounds).Intersect(source?.Size ?? stage.Bound.Bounds);
        SetState(stage, source);
        stage.Calls.Do(glVertexAttrib4fv, Shaders.BoxAttribute, new float[] { area.X, area.Y, area.Right, area.Top })
            .Do(glVertexAttrib4fv, Shaders.ColorAttribute, Ink.Color)
            .Do(glVertexAttrib4fv, Shaders.DepthAttribute, new[] { Ink.Depth, 0, 0, 1 })
            .Do(glDrawArrays, GL_TRIANGLE_STRIP, 0, 4);

        ClearControls controls = stage.Controls with { Scissor = area.Intersect(stage.Controls.Scissor ?? area) };
        BufferFill[] fills = stage.Bound.Plan(new(Written, Ink.ValuesFor(color)), controls);
        for (int y = 0; fills is [{ Fill.Box: var box }, ..] && y < box.Height; y++)
        {
            for (int x = 0; x < box.Width; x++)
                Shade(stage, source, fills, box.X + x, box.Y + y);
        }
        return true;
    }

    private void SetState(Stage stage, Picture? source)
    {
        StateScript state = stage.State;
        ProgramSource program = source is null ? Shaders.Solid : source.Format.IsColor ? Shaders.SampleColor : Shaders.SampleDepth;
        state.Set(glUseProgram, stage.Calls.Program(program));
        state.Set(glViewport, 0, 0, Stage.LargeEdge, Stage.LargeEdge);
        state.Switch(GL_DEPTH_TEST, Written.HasFlag(BufferMask.Depth));
        state.Switch(GL_STENCIL_TEST, Brush is Brush.Everything or Brush.StencilTested);
        state.Switch(GL_BLEND, Brush == Brush.Blended);
        if (state.IsOn(GL_DEPTH_TEST))
            state.Set(glDepthFunc, Brush == Brush.Everything ? GL_ALWAYS : GL_LESS);
        if (state.IsOn(GL_STENCIL_TEST))
        {
            state.Set(glStencilFunc, Brush == Brush.Everything ? [GL_ALWAYS, Ink.Stencil, -1] : [GL_EQUAL, Paint.Plain.Stencil, -1]);
            state.Set(glStencilOp, GL_KEEP, GL_KEEP, Brush == Brush.Everything ? GL_REPLACE : GL_KEEP);
        }
        if (state.IsOn(GL_BLEND))
            state.Set(glBlendFunc, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        if (source is not null)
        {
            stage.Calls.Do(glBindTexture, GL_TEXTURE_2D, source.Name!).Do(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
                .Do(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        }
    }

    private void Shade(Stage stage, Picture? source, BufferFill[] fills, int x, int y)
    {
        bool? passes = Passes(stage.Bound, x, y);
        foreach (BufferFill fill in passes == false ? [] : fills)
        {
            Picture picture = stage.Bound[fill.Slot]!;
            Texel written = ~fill.Fill.Write.Keep;
            bool isEncoded = picture.Format.IsSrgb && stage.Controls.FramebufferSrgb;
            TexelValue? value = passes is null ? null : source is not null ? Sample(source, x, y, isEncoded)
                : Brush == Brush.Blended ? Blend(picture.Read(x, y, Channels.Rgba), isEncoded) : fill.Value;
            if (value is { } known)
                picture.Write(new(x, y, 1, 1), picture.Format.Layout.Write(known, written));
            else
                picture.Forget(new(x, y, 1, 1), written);
        }
    }

    /// <summary>Null if the outcome of the test is not known, which rounding also brings about between equal depths.</summary>
    private bool? Passes(Target target, int x, int y) => Brush switch
    {
        Brush.DepthTested when target[BufferSlot.Depth] is { } picture =>
            picture.Read(x, y, Channels.Depth)?[Channel.Depth] - Ink.Depth is { } margin && Math.Abs(margin) > 0.01 ? margin > 0 : null,
        Brush.StencilTested when target[BufferSlot.Stencil] is { } picture =>
            picture.Read(x, y, Channels.Stencil) is { } value ? value[Channel.Stencil] == Paint.Plain.Stencil : null,
        _ => true,
    };

    private static TexelValue? Sample(Picture source, int x, int y, bool isEncoded)
    {
        if (source.Read(x, y, Channels.Rgba | Channels.Depth) is not { } value)
            return null;
        if (source.Format.IsSrgb)
            value.DecodeSrgb();
        if (source.Format.HasDepth && value[Channel.Depth] is var depth)
            value = new(depth, depth, depth, depth);
        if (isEncoded)
            value.EncodeSrgb();
        return value;
    }

    private static TexelValue? Blend(TexelValue? destination, bool isEncoded)
    {
        if (destination is not { } under)
            return null;
        if (isEncoded)
            under.DecodeSrgb();
        TexelValue result = default;
        result.Accumulate(new(Ink.Color[0], Ink.Color[1], Ink.Color[2], Ink.Color[3]), Ink.Color[3]);
        result.Accumulate(under, 1 - Ink.Color[3]);
        if (isEncoded)
            result.EncodeSrgb();
        return result;
    }
}
