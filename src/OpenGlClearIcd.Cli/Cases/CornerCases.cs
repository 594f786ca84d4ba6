using OpenGlClearIcd.Clears;
using static OpenGlClearIcd.Cli.Cases.Catalogue;
using static OpenGlClearIcd.GLCommand;

namespace OpenGlClearIcd.Cli.Cases;

/// <summary>Clears that must fail, and valid ones that few programs make.</summary>
internal static class CornerCases
{
    public static void AddErrorsTo(Catalogue list)
    {
        Attached("an unknown bit").Do(glClear, 0x8000);
        Attached("stencil as a float").Do(glClearBufferfv, GL_STENCIL, 0, Paint.Plain.Color);
        Attached("a negative draw buffer").Do(glClearBufferfv, GL_COLOR, -1, Paint.Plain.Color);
        Attached("an incomplete framebuffer")
            .Do(glFramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0).Clear(BufferMask.Color, Paint.Plain);

        Case region = list.Add("errors", "a region outside the texture");
        region.ClearTexture(region.Texture(Rgba8), Clearing.Data(Rgba8, Paint.Plain), new(1, 0, 0, Objects.Width, 1, 1));

        Case range = list.Add("errors", "a range that splits a texel");
        range.Buffer(64);
        range.Do(glClearBufferSubData, [GL_ARRAY_BUFFER, GL_RGBA8, 2, 8, .. Clearing.Data(Rgba8, Paint.Plain)]);

        Case Attached(string title)
        {
            Case c = list.Add("errors", title);
            c.TextureFramebuffer(Rgba8);
            return c;
        }
    }

    public static void AddTo(Catalogue list)
    {
        Case box = list.Add("huge scissor", "a scissor box whose far edge passes INT_MAX");
        box.TextureFramebuffer(Rgba8);
        box.Scissor(new(2, 1, int.MaxValue, int.MaxValue)).Clear(Rgba8, Paint.Plain);

        // Section 17.4.1: in a single-buffered context, GL_BACK is the one buffer.
        list.Add("pbuffer", "glClearBuffer while a pbuffer's draw buffer is GL_BACK", needsWindow: true)
            .Clear(Rgba8, Paint.Extreme).ClearBuffer(Rgba8, Paint.Plain);

        // Section 9.8: all layers of each are cleared.
        Case layers = list.Add("unequal layers", "layered attachments with unequal numbers of layers");
        layers.Framebuffer(Rgba8, glFramebufferTexture, layers.Texture(Rgba8, GL_TEXTURE_2D_ARRAY), 0);
        layers.Do(glFramebufferTexture, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, layers.Texture(Rgba8, GL_TEXTURE_2D_ARRAY, layers: 2), 0);
        layers.Do(glDrawBuffers, 2, new[] { GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1 }).RequireCompleteness().Clear(Rgba8, Paint.Plain);

        // Section 6.2.1: pixel storage modes do not apply.
        Case store = list.Add("pixel store", "a buffer clear under GL_UNPACK_SKIP_PIXELS");
        store.Buffer(64);
        store.Do(glPixelStorei, GL_UNPACK_SKIP_PIXELS, 1).Undo(glPixelStorei, GL_UNPACK_SKIP_PIXELS, 0);
        store.Do(glClearBufferData, GL_ARRAY_BUFFER, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, new uint[] { 7, 8 });
    }
}
