namespace OpenGlClearIcd.Layer;

/// <summary>The real driver's draw framebuffer, as the rules see it. It asks only for what they ask for.</summary>
internal sealed unsafe class RealFramebuffer(LayerContext context) : IClearFramebuffer
{
    private const int SlotCount = (int)BufferSlot.Color0 + ColorMasks.Capacity;

    private static readonly (Availability Where, GLenum Parameter)[] Mirrors =
    [
        ("MESA_framebuffer_flip_y", GL_FRAMEBUFFER_FLIP_Y_MESA),
        ("MESA_framebuffer_flip_x", GL_FRAMEBUFFER_FLIP_X_MESA),
        ("MESA_framebuffer_swap_xy", GL_FRAMEBUFFER_SWAP_XY_MESA),
    ];

    private readonly GLenum[] _mirrors = [.. Mirrors.Where(row => context.Features.Has(row.Where)).Select(row => row.Parameter)];
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private readonly AttachmentQueries _queries = new(context);
    private readonly RealAttachment?[] _attachments = new RealAttachment?[SlotCount];
    private readonly GLenum[] _drawBuffers = new GLenum[ColorMasks.Capacity];
    private int _drawBufferCount;
    private uint _askedSlots;
    private bool _needsSizes, _areBoundsExact;

    public uint Name { get; private set; }

    public bool IsWindow => Name == 0;

    public GLenum Status { get; private set; }

    /// <summary><see cref="Features.LargestArea"/> where the size is not known.</summary>
    public Rect Bounds { get; private set; }

    public ReadOnlySpan<GLenum> DrawBuffers => _drawBuffers.AsSpan(0, _drawBufferCount);

    public BufferSlot SlotLimit => BufferSlot.Color0 + (IsWindow ? 0 : _features.MaxColorAttachments);

    /// <summary>Whether a framebuffer object has several draw buffers, and one of them leads to no image.</summary>
    public bool HasGaps
    {
        get
        {
            foreach (GLenum buffer in IsWindow || _drawBufferCount < 2 ? [] : DrawBuffers)
            {
                if (buffer == GL_NONE || this[BufferSlot.Color0 + (int)(buffer - GL_COLOR_ATTACHMENT0)] is null)
                    return true;
            }
            return false;
        }
    }

    /// <summary>Whether window coordinates are not those of the attached images.</summary>
    public bool IsMirrored
    {
        get
        {
            int isOn = 0;
            for (int i = 0; isOn == 0 && !IsWindow && i < _mirrors.Length; i++)
                _gl.glGetFramebufferParameteriv(GL_DRAW_FRAMEBUFFER, _mirrors[i], &isOn);
            return isOn != 0;
        }
    }

    public RealAttachment? this[BufferSlot slot]
    {
        get
        {
            if (slot >= SlotLimit)
                return null;
            if ((_askedSlots >> (int)slot & 1) == 0)
                _attachments[(int)slot] = IsWindow ? _queries.OfWindow(slot) : _queries.OfObject(Name, slot, _needsSizes);
            _askedSlots |= 1u << (int)slot;
            return _attachments[(int)slot];
        }
    }

    /// <summary>The enum by which a buffer is attached, drawn to or read from.</summary>
    public static GLenum NameOf(BufferSlot slot) => slot switch
    {
        BufferSlot.FrontLeft => GL_FRONT_LEFT,
        BufferSlot.BackLeft => GL_BACK_LEFT,
        BufferSlot.FrontRight => GL_FRONT_RIGHT,
        BufferSlot.BackRight => GL_BACK_RIGHT,
        BufferSlot.Depth => GL_DEPTH_ATTACHMENT,
        BufferSlot.Stencil => GL_STENCIL_ATTACHMENT,
        BufferSlot.Accum => GL_ACCUM,
        _ => GL_COLOR_ATTACHMENT0 + (uint)(slot - BufferSlot.Color0),
    };

    /// <param name="needsSizes">Drawing is clipped to the framebuffer anyway; explaining and verifying need its size.</param>
    public void Refresh(bool needsSizes)
    {
        Name = _features.Has(Feature.Framebuffers) ? _gl.Name(GL_DRAW_FRAMEBUFFER_BINDING) : 0;
        (_askedSlots, _needsSizes, _drawBufferCount) = (0, needsSizes, 0);
        Status = _features.Has(Feature.Framebuffers) ? _gl.glCheckFramebufferStatus(_queries.Target) : GL_FRAMEBUFFER_COMPLETE;
        if (Status != GL_FRAMEBUFFER_COMPLETE)
            return;
        for (int index = 0; index < _features.MaxDrawBuffers; index++)
        {
            if ((_drawBuffers[index] = AskDrawBuffer(index)) != GL_NONE)
                _drawBufferCount = index + 1;
        }
        Bounds = _features.LargestArea;
        if (needsSizes)
            FindBounds();
    }

    /// <summary>Looks for the attached images if that has not been done. Null unless the size of every buffer is known.</summary>
    public Rect? Measure()
    {
        if (!_needsSizes)
        {
            (_askedSlots, _needsSizes) = (0, true);
            FindBounds();
        }
        return _areBoundsExact ? Bounds : null;
    }

    public BufferShape? Describe(BufferSlot slot)
    {
        if (this[slot] is not { } attachment)
            return null;
        Rect size = _needsSizes && attachment.Image is { } image ? SizeOf(image) : Bounds;
        return new(attachment.Format, size.Width, size.Height, Math.Max(attachment.Layers, 1));
    }

    public string ReadLabel()
    {
        const int Capacity = 256;
        byte* label = stackalloc byte[Capacity];
        int length = 0;
        if (_features.Has(Feature.DebugOutput))
        {
            bool isSuffixed = _features.IsES && !_features.Since(43, 32);
            GLCommand command = isSuffixed ? GLCommand.glGetObjectLabelKHR : GLCommand.glGetObjectLabel;
            _gl.glGetObjectLabel(GL_FRAMEBUFFER, Name, Capacity, &length, label, command);
        }
        if (length == 0 && _features.Has("GL_EXT_debug_label"))
            _gl.glGetObjectLabelEXT(GL_FRAMEBUFFER, Name, Capacity, &length, label);
        return System.Text.Encoding.UTF8.GetString(label, Math.Clamp(length, 0, Capacity - 1));
    }

    private void FindBounds()
    {
        Bounds = (IsWindow ? context.Layer.WindowSystem.WindowBounds : null) ?? _features.LargestArea;
        _areBoundsExact = !IsWindow || Bounds != _features.LargestArea;
        for (BufferSlot slot = BufferSlot.Depth; !IsWindow && slot < SlotLimit; slot++)
        {
            Bounds = this[slot]?.Image is { } image ? Bounds.Intersect(SizeOf(image)) : Bounds;
            _areBoundsExact &= this[slot] is not { Image: null };
        }
    }

    private static Rect SizeOf(in RealImage image) =>
        new(image.Bounds.Width + 2 * image.Bounds.X, image.Bounds.Height + 2 * image.Bounds.Y);

    private GLenum AskDrawBuffer(int index)
    {
        GLenum only = IsWindow ? GL_BACK : GL_COLOR_ATTACHMENT0;
        GLenum buffer = _features.Has(Feature.DrawBuffers) ? _gl.Enum(GL_DRAW_BUFFER0 + (uint)index)
            : _features.IsES ? only : _gl.Enum(GL_DRAW_BUFFER);
        if (!IsWindow || buffer == GL_NONE)
            return buffer;
        if (BufferSet.NamedBy(buffer).IsEmpty)
            throw new LayerLimitException("the draw buffer is an auxiliary buffer");

        // GL_BACK is the one buffer of a single-buffered surface.
        return _features.IsES ? GL_BACK : buffer == GL_BACK && !_gl.Flag(GL_DOUBLEBUFFER) ? GL_FRONT : buffer;
    }
}
