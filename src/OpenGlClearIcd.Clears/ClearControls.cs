namespace OpenGlClearIcd.Clears;

/// <summary>The colour write mask of each draw buffer. The default lets everything through.</summary>
public record struct ColorMasks
{
    public const int Capacity = 16;

    private ulong _blocked;

    public Channels this[int drawBuffer]
    {
        readonly get => (Channels)(~_blocked >> (4 * drawBuffer)) & Channels.Rgba;
        set => _blocked = _blocked & ~(0xFul << (4 * drawBuffer)) | (ulong)(~value & Channels.Rgba) << (4 * drawBuffer);
    }

    public static Channels From(bool red, bool green, bool blue, bool alpha) =>
        (red ? Channels.Red : 0) | (green ? Channels.Green : 0) | (blue ? Channels.Blue : 0) | (alpha ? Channels.Alpha : 0);

    public void SetAll(Channels mask) => _blocked = (ulong)(~mask & Channels.Rgba) * 0x1111_1111_1111_1111;
}

/// <summary>
/// All the context state that governs a framebuffer clear, with the initial values. Dithering is absent: it may pick either
/// neighbouring value (section 17.3.8), and we always pick the nearest.
/// </summary>
public struct ClearControls()
{
    /// <summary>Scissor rectangle 0, or null while its test is disabled.</summary>
    public Rect? Scissor;
    public ColorMasks ColorMasks;
    public uint IndexMask = uint.MaxValue;
    public bool DepthMask = true;

    /// <summary>The front stencil write mask.</summary>
    public uint StencilMask = uint.MaxValue;

    /// <summary>GL_FRAMEBUFFER_SRGB; on from the start in OpenGL ES.</summary>
    public bool FramebufferSrgb;
    public bool RasterizerDiscard;

    /// <summary>Conditional rendering is active and its query says to discard (section 10.9).</summary>
    public bool ConditionFailed;
}
