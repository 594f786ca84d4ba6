using static OpenGlClearIcd.Cli.Cases.Catalogue;
using static OpenGlClearIcd.Cli.Cases.Clearing;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Framebuffer clears of one plain image: in each format, and under each piece of state.</summary>
internal static class FramebufferCases
{
    public static void AddTo(Catalogue list)
    {
        Window(list);
        Formats(list);
        Masks(list);
        Scissors(list);
        if (list.Breadth == Breadth.Brief)
            return;
        Srgb(list);
        NamedForms(list);
    }

    private static void Window(Catalogue list)
    {
        Cleared("whole").Clear(AllBuffers, Paint.Plain);
        Cleared("scissored").Scissor(InnerBox).Clear(AllBuffers, Paint.Plain);
        Cleared("alpha and some stencil bits").ColorMask(Channels.Alpha).MaskPart(DepthStencil).Clear(AllBuffers, Paint.Plain);
        Cleared("one buffer at a time").DrawToWindow(list.Can).ClearBuffer(Rgba8, Paint.Plain).ClearBuffer(DepthStencil, Paint.Plain);

        Case Cleared(string title) => list.Add("window", title, needsWindow: true).Clear(AllBuffers, Paint.Extreme);
    }

    private static void Formats(Catalogue list)
    {
        foreach (Format format in list.FormatsFor(FormatUses.Render))
        {
            Case texture = list.Add("formats", $"{format} texture");
            texture.TextureFramebuffer(format);
            texture.Clear(format, Paint.Plain).ClearBuffer(format, Paint.Extreme);

            Case renderbuffer = list.Add("formats", $"{format} renderbuffer");
            renderbuffer.RenderbufferFramebuffer(format);
            renderbuffer.Clear(format, Paint.Extreme).ClearBuffer(format, Paint.Plain);
        }
        foreach (Format format in list.Representatives)
        {
            // Hardware compresses only images of some size.
            Case large = list.Add("formats", $"{format} renderbuffer of 256x256");
            large.RenderbufferFramebuffer(format, width: 256, height: 256);
            large.Clear(format, Paint.Extreme).Scissor(new(64, 32, 128, 129)).Clear(format, Paint.Plain);
        }
    }

    private static void Masks(Catalogue list)
    {
        Channels[] masks = list.Breadth == Breadth.Brief ? [Channels.Alpha] : [.. Enumerable.Range(0, 15).Select(bits => (Channels)bits)];
        foreach (Channels mask in masks)
            ClearedBothWays(list, "masks", Rgba8, $"{mask}".ToLowerInvariant().Replace(", ", "+"), c => c.ColorMask(mask));
        foreach (Format format in list.FormatsFor(FormatUses.Render))
        {
            if (format.IsColor && format.Layout.PresentChannels.Length > 1 && format != Rgba8)
                ClearedBothWays(list, "masks", format, "green+alpha", c => c.MaskPart(format));
            foreach ((bool depth, int stencil) in format.IsColor ? [] : ((bool, int)[])[(false, 0xFF), (true, 0), (true, 0x3C)])
            {
                string title = $"depth {(depth ? "on" : "off")}, stencil 0x{stencil:X2}";
                ClearedBothWays(list, "masks", format, title, c => c.DepthAndStencilMasks(depth, stencil));
            }
        }
        if (list.Breadth == Breadth.Brief)
            return;
        ClearedBothWays(list, "masks", Rgba8, "rasterizer discard", c => c.Enable(GL_RASTERIZER_DISCARD));
        ClearedBothWays(list, "masks", DepthStencil, "back stencil mask 0",
            c => c.Do(glStencilMaskSeparate, GL_BACK, 0).Undo(glStencilMask, -1));
    }

    private static void Scissors(Catalogue list)
    {
        Rect[] boxes =
            [InnerBox, new(18, 12, 1, 1), new(-5, -4, 9, 8), new(7, 5, 99, 99), new(-1, -1, 99, 99), new(3, 3, 0, 4), new(30, 0, 4, 4)];
        foreach (Format format in list.Representatives)
        {
            foreach (Rect box in boxes)
                ClearedBothWays(list, "scissors", format, $"{box.X},{box.Y} {box.Width}x{box.Height}", c => c.Scissor(box));
            ClearedBothWays(list, "scissors", format, "masked", c => c.Scissor(InnerBox).MaskPart(format));
        }
    }

    private static void Srgb(Catalogue list)
    {
        foreach (Format format in (Format[])[Srgb8, FormatTable.Get(GL_SRGB8), Rgba8, FormatTable.Get(GL_RGBA16F)])
        {
            ClearedBothWays(list, "sRGB", format, "GL_FRAMEBUFFER_SRGB", c => c.Enable(GL_FRAMEBUFFER_SRGB));
            ClearedBothWays(list, "sRGB", format, "GL_FRAMEBUFFER_SRGB, scissored", c => c.Enable(GL_FRAMEBUFFER_SRGB).Scissor(InnerBox));
        }
    }

    private static void NamedForms(Catalogue list)
    {
        foreach (Format format in list.Representatives.Append(FormatTable.Get(GL_STENCIL_INDEX8)))
        {
            Case c = list.Add("named forms", $"{format}, while another framebuffer is bound");
            Operand framebuffer = c.TextureFramebuffer(format);
            c.TextureFramebuffer(Rgba8);
            c.ClearBuffer(format, Paint.Plain, 0, framebuffer);
            c.Scissor(InnerBox).MaskPart(format).ClearBuffer(format, Paint.Extreme, 0, framebuffer);
        }
        Case window = list.Add("named forms", "framebuffer 0", needsWindow: true);
        window.DrawToWindow(list.Can).TextureFramebuffer(Rgba8);
        foreach (Paint paint in (Paint[])[Paint.Extreme, Paint.Plain])
            window.ClearBuffer(Rgba8, paint, 0, framebuffer: 0).ClearBuffer(DepthStencil, paint, 0, framebuffer: 0);
    }

    /// <summary>Adds a texture that is cleared under some state by glClear, and another by glClearBuffer*.</summary>
    private static void ClearedBothWays(Catalogue list, string group, Format format, string state, Func<Case, Case> set)
    {
        if (!format.IsInteger)
            Staged("glClear").Clear(format, Paint.Plain);
        Staged("glClearBuffer").ClearBuffer(format, Paint.Plain);

        Case Staged(string way)
        {
            Case c = list.Add(group, $"{format}, {state}, by {way}");
            c.TextureFramebuffer(format);
            return set(c);
        }
    }
}
