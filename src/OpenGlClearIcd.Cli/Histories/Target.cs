using OpenGlClearIcd.Clears;
using OpenGlClearIcd.Cli.Cases;

namespace OpenGlClearIcd.Cli.Histories;

/// <summary>The images of one framebuffer. All have the same size and storage.</summary>
internal sealed record Attachments(Picture[] Colors, Picture? Depth)
{
    public Storage Storage => Colors[0].Storage;

    public Rect Size => Colors[0].Size;

    public IEnumerable<Picture> All => Depth is null ? Colors : [.. Colors, Depth];

    public static Channels ChannelsOf(BufferMask buffers) => (buffers.HasFlag(BufferMask.Color) ? Channels.Rgba : 0)
        | (buffers.HasFlag(BufferMask.Depth) ? Channels.Depth : 0) | (buffers.HasFlag(BufferMask.Stencil) ? Channels.Stencil : 0);
}

/// <summary>A framebuffer of a history, as the rules see it.</summary>
internal sealed class Target(Operand name, Attachments images) : IClearFramebuffer
{
    public Operand Name => name;

    public Attachments Images { get; set; } = images;

    /// <summary>The window's one colour buffer counts as attachment 0.</summary>
    public GLenum[] Selected { get; set; } = [.. images.Colors.Select((_, index) => GL_COLOR_ATTACHMENT0 + (uint)index)];

    uint IClearFramebuffer.Name => 0;

    public GLenum Status => GL_FRAMEBUFFER_COMPLETE;

    public Rect Bounds => Images.Size;

    public ReadOnlySpan<GLenum> DrawBuffers => Selected;

    public Picture? this[BufferSlot slot] => slot switch
    {
        BufferSlot.Depth => Images.Depth,
        BufferSlot.Stencil => Images.Depth is { Format.HasStencil: true } both ? both : null,
        _ => Images.Colors.ElementAtOrDefault(slot - BufferSlot.Color0),
    };

    public BufferShape? Describe(BufferSlot slot) => this[slot] is { } picture ? new(picture.Format, Bounds.Width, Bounds.Height, 1) : null;

    public string ReadLabel() => "";

    /// <summary>What our engine makes of a clear.</summary>
    public BufferFill[] Plan(in ClearRequest request, in ClearControls controls)
    {
        ClearPlan plan = new();
        FramebufferClear.Plan(request, controls, this, plan);
        return plan.Fills.ToArray();
    }
}
