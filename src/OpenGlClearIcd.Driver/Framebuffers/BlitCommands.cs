namespace OpenGlClearIcd.Driver;

/// <summary>glBlitFramebuffer (section 18.3.2). All samples of a pixel are equal, so a resolve is a copy.</summary>
[Commands]
public static class BlitCommands
{
    public static void BlitFramebuffer(
        Context gl, int fromX0, int fromY0, int fromX1, int fromY1, int toX0, int toY0, int toX1, int toY1, BufferMask mask, GLenum filter)
    {
        BlitAxis across = new(fromX0, fromX1, toX0, toX1), up = new(fromY0, fromY1, toY0, toY1);
        new Blit(gl, gl.Framebuffers.Read, gl.Framebuffers.Draw, across, up, filter).Run(mask);
    }

    public static void BlitNamedFramebuffer(
        Context gl, uint read, uint draw, int fromX0, int fromY0, int fromX1, int fromY1, int toX0, int toY0, int toX1, int toY1,
        BufferMask mask, GLenum filter)
    {
        BlitAxis across = new(fromX0, fromX1, toX0, toX1), up = new(fromY0, fromY1, toY0, toY1);
        new Blit(gl, gl.Framebuffers.NamedForReading(read), gl.Framebuffers.Named(draw), across, up, filter).Run(mask);
    }

    private readonly record struct Blit(Context GL, Framebuffer Read, Framebuffer Draw, BlitAxis Across, BlitAxis Up, GLenum Filter)
    {
        private enum Pass { Check, Reserve, Copy }

        public void Run(BufferMask mask)
        {
            if ((mask & ~(BufferMask.Color | BufferMask.Depth | BufferMask.Stencil)) != 0)
                throw GLException.InvalidValue("mask has bits that name no buffer");
            if (Check.OneOf(Filter, [GL_NEAREST, GL_LINEAR], "filter") == GL_LINEAR && (mask & ~BufferMask.Color) != 0)
                throw GLException.InvalidOperation("depth and stencil cannot be filtered");
            Read.RequireComplete();
            Draw.RequireComplete();
            CheckSamples();

            // Errors and memory first, so that a blit that fails has changed nothing.
            for (Pass pass = Pass.Check; pass <= (GL.ClearControls.ConditionFailed ? Pass.Check : Pass.Copy); pass++)
            {
                for (int index = 0; mask.HasFlag(BufferMask.Color) && index < Draw.DrawBuffers.Length; index++)
                {
                    foreach (BufferSlot slot in BufferSet.NamedBy(Draw.DrawBuffers[index]))
                        Visit(pass, Read.ReadImage, slot, Channels.All);
                }
                if (mask.HasFlag(BufferMask.Depth))
                    Visit(pass, Read[BufferSlot.Depth], BufferSlot.Depth, Channels.Depth);
                if (mask.HasFlag(BufferMask.Stencil))
                    Visit(pass, Read[BufferSlot.Stencil], BufferSlot.Stencil, Channels.Stencil);
            }
        }

        private void CheckSamples()
        {
            static bool KeepsSize(BlitAxis axis) =>
                Math.Abs((long)axis.Source1 - axis.Source0) == Math.Abs((long)axis.Target1 - axis.Target0);
            static bool KeepsPlace(BlitAxis axis) => (axis.Source0, axis.Source1) == (axis.Target0, axis.Target1);
            if (GL.IsES ? Draw.Samples > 0 : Read.Samples > 0 && Draw.Samples > 0 && Read.Samples != Draw.Samples)
                throw GLException.InvalidOperation("the sample counts do not allow a blit");
            if ((Read.Samples > 0 || Draw.Samples > 0)
                && !(GL.IsES ? KeepsPlace(Across) && KeepsPlace(Up) : KeepsSize(Across) && KeepsSize(Up)))
                throw GLException.InvalidOperation("the rectangles of a multisample blit differ");
        }

        /// <summary>A buffer that either side lacks is left out without an error. Only layer 0 is copied.</summary>
        private void Visit(Pass pass, Image? source, BufferSlot slot, Channels channels)
        {
            if (source is null || Draw[slot] is not { } target)
                return;
            if (pass == Pass.Check)
            {
                CheckFormats(source, target, channels);
                return;
            }
            Rect area = Resampler.BlitArea(source[0], GL.Viewports.Scissored(Draw.Bounds), Across, Up);
            if (area.IsEmpty)
                return;
            if (pass == Pass.Reserve)
            {
                if (source[0].UniformTexel(source.Bounds) is null)
                    target[0].Reserve();
                target[0].ReserveFill(area);
                return;
            }
            bool isLinear = GL.ClearControls.FramebufferSrgb;
            ConversionSteps steps = (source.Format.IsSrgb && (isLinear || GL.IsES) ? ConversionSteps.DecodeSrgb : 0)
                | (target.Format.IsSrgb && isLinear ? ConversionSteps.EncodeSrgb : 0);
            Conversion conversion = new(source.Format.Layout, target.Format.Layout, steps);
            Resampler.Blit(
                source[0], Draw.ForWriting(slot)[0], area, Across, Up, Filter == GL_LINEAR, conversion,
                target.Format.Layout.Mask(~channels));
        }

        private void CheckFormats(Image source, Image target, Channels channels)
        {
            (Format from, Format to) = (source.Format, target.Format);
            bool Agree(Channel channel) => from.Bits(channel) == 0 || to.Bits(channel) == 0
                || (from.Bits(channel), from.Layout[channel].Type) == (to.Bits(channel), to.Layout[channel].Type);
            bool suits = channels == Channels.All
                ? ClearColor.TypeFor(from) == ClearColor.TypeFor(to)
                    && (from.BaseFormat == GL_COLOR_INDEX) == (to.BaseFormat == GL_COLOR_INDEX)
                : Agree(Channel.Depth) && Agree(Channel.Stencil);
            if (!suits || (GL.IsES && Read.Samples > 0 && channels == Channels.All && !HaveSameChannels(from, to)))
                throw GLException.InvalidOperation($"{from} cannot be blitted to {to}");
            if (from.IsInteger && Filter == GL_LINEAR)
                throw GLException.InvalidOperation("integers cannot be filtered");
            if (GL.IsES && source[0] == target[0])
                throw GLException.InvalidOperation("in OpenGL ES, a buffer cannot be blitted to itself");
        }

        /// <summary>A window's BGRA counts as the same format as a program's RGBA.</summary>
        private static bool HaveSameChannels(Format a, Format b) => a.Layout.Type == b.Layout.Type && a.IsSrgb == b.IsSrgb
            && (a.Bits(Channel.Red), a.Bits(Channel.Green), a.Bits(Channel.Blue), a.Bits(Channel.Alpha))
            == (b.Bits(Channel.Red), b.Bits(Channel.Green), b.Bits(Channel.Blue), b.Bits(Channel.Alpha));
    }
}
