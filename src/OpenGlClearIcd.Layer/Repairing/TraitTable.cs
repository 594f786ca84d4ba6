using System.Numerics;
using static OpenGlClearIcd.Layer.Traits;

namespace OpenGlClearIcd.Layer;

/// <summary>One of <see cref="Traits"/>.</summary>
/// <param name="Words">What it adds to the word "clears": before it for a family or a kind of buffer, otherwise after.</param>
/// <param name="Within">The traits of the arguments without which it cannot hold, and is not asked about.</param>
/// <param name="Ask">Null if the arguments decide it, or if nothing in GL does.</param>
internal sealed record TraitRow(Traits Trait, string Words, Traits Within = None, Func<ClearFacts, bool>? Ask = null);

/// <summary>The words and the query for each trait, in the order of their bits.</summary>
internal static class TraitTable
{
    private const Traits ColorBuffer = Framebuffer | Color;

    private static readonly TraitRow[] Rows =
    [
        new(Framebuffer, "framebuffer"),
        new(Texture, "texture"),
        new(BufferObject, "buffer-object"),
        new(Color, "color"),
        new(Depth, "depth"),
        new(Stencil, "stencil"),
        new(ByClear, "by glClear", Framebuffer),
        new(ByClearBuffer, "by glClearBuffer*", Framebuffer),
        new(ByName, "by glClearNamed*"),
        new(InPart, "of a region"),

        new(SrgbSwitched, "after GL_FRAMEBUFFER_SRGB is switched", ColorBuffer, clear => clear.HasSrgbSwitched),
        new(SrgbEnabled, "under GL_FRAMEBUFFER_SRGB", None, clear => clear.IsSrgbEnabled),
        new(Scissored, "under a scissor box", None, clear => clear.IsEnabled(GL_SCISSOR_TEST)),
        new(ColorMasked, "under a write mask", Color, clear => clear.AnyColorMask(mask => mask != Channels.Rgba)),
        new(AlphaOnly, "under a mask of alpha alone", Color, clear => clear.AnyColorMask(mask => mask == Channels.Alpha)),
        new(DepthMasked, "while depth writes are off", Depth, clear => !clear.DepthMask),
        new(StencilMasked, "under a stencil write mask", Stencil, clear => clear.StencilMask != 0xFF),
        new(StencilPartlyMasked, "under a partial write mask", Stencil, clear => clear.StencilMask is not (0 or 0xFF)),
        new(Discarding, "under GL_RASTERIZER_DISCARD", None, clear => clear.IsDiscarding),
        new(Blending, "while blending is on", None, clear => clear.IsEnabled(GL_BLEND)),
        new(DepthTesting, "while the depth test is on", None, clear => clear.IsEnabled(GL_DEPTH_TEST)),
        new(StencilTesting, "while the stencil test is on", None, clear => clear.IsEnabled(GL_STENCIL_TEST)),
        new(ZerosAndOnes, "to a color of zeros and ones", ColorBuffer, clear => clear.IsToZerosAndOnes),

        new(Window, "of the window", Framebuffer, clear => clear.IsWindow),
        new(SeveralDrawBuffers, "with a second draw buffer", ColorBuffer, clear => clear.HasFurtherDrawBuffers),
        new(Multisampled, "of a multisample image", None, clear => clear.IsMultisampled),
        new(Srgb, "of an sRGB image", Color, clear => clear.HasEncoding(GL_SRGB)),
        new(IntegerFormat, "of an integer format", None, clear => clear.HasType(GL_INT) || clear.HasType(GL_UNSIGNED_INT)),
        new(FloatFormat, "of a floating-point format", None, clear => clear.HasType(GL_FLOAT)),
        new(Layered, "of a layered image", None, clear => clear.IsLayered),
        new(MipLevel, "of a smaller mipmap level", None, clear => clear.IsMipLevel),
        new(View, "of a view into a texture", None, clear => clear.IsView),
        new(Converted, "whose value needs converting", None, clear => clear.IsConverted),

        new(Whole, "of a whole image", Framebuffer, clear => !clear.IsEnabled(GL_SCISSOR_TEST)),
        new(Linear, "of a linear image", Color, clear => clear.HasEncoding(GL_LINEAR)),
        new(TextureAttached, "of an attached texture", Framebuffer, clear => clear.HasAttached(GL_TEXTURE)),
        new(RenderbufferAttached, "of a renderbuffer", Framebuffer, clear => clear.HasAttached(GL_RENDERBUFFER)),

        new(Large, "of a large image"),
        new(Bystander, "under state that should not affect them"),
        new(Repeated, "that repeat an earlier one"),
        new(AfterClear, "after another clear"),
        new(AfterStateChange, "after a change of state"),
        new(AfterDraw, "after a draw"),
        new(AfterCopy, "after a blit or copy"),
        new(AfterUpload, "after an upload"),
        new(AfterInvalidation, "after an invalidation"),
        new(AfterResize, "after a resize"),
        new(AfterSwitch, "after a switch of framebuffer"),
        new(AfterAttachment, "after a change of attachment"),
        new(AfterFlush, "after a flush or read"),
        new(ThenCleared, "followed by another clear"),
        new(ThenStateChanged, "followed by a change of state"),
        new(ThenDrawn, "followed by a draw"),
        new(ThenSampled, "followed by sampling"),
        new(ThenCopied, "followed by a blit or copy"),
        new(ThenUploaded, "followed by an upload"),
        new(ThenInvalidated, "followed by an invalidation"),
        new(ThenResized, "followed by a resize"),
        new(ThenSwitched, "followed by a switch of framebuffer"),
        new(ThenAttached, "followed by a change of attachment"),
        new(ThenFlushed, "followed by a flush or read"),
        new(NewContext, "in a new context"),
    ];

    public static ReadOnlySpan<TraitRow> All => Rows;

    /// <summary>The row of the lowest of some traits.</summary>
    public static TraitRow FirstOf(Traits traits) => Rows[BitOperations.TrailingZeroCount((ulong)traits)];

    public static IEnumerable<TraitRow> Of(Traits traits) => Rows.Where(row => traits.HasFlag(row.Trait));
}
