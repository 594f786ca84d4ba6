namespace OpenGlClearIcd.Layer;

/// <summary>One buffer of a framebuffer of the real driver.</summary>
/// <param name="Image">Null for a window's buffer, if nothing needed it, and if the driver cannot be asked about it.</param>
/// <param name="Layer">The layer of the image that is attached, unless all are.</param>
internal readonly record struct RealAttachment(Format Format, RealImage? Image = null, int Layer = 0, bool IsLayered = false);

/// <summary>The real driver's draw framebuffer, as the rules see it. It asks only for what they ask for.</summary>
internal sealed unsafe class RealFramebuffer(LayerContext context) : IClearFramebuffer
{
    private const int SlotCount = (int)BufferSlot.Color0 + ColorMasks.Capacity;

    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private readonly RealAttachment?[] _attachments = new RealAttachment?[SlotCount];
    private readonly GLenum[] _drawBuffers = new GLenum[ColorMasks.Capacity];
    private int _drawBufferCount;
    private uint _askedSlots;
    private bool _needsSizes;

    public uint Name { get; private set; }

    public bool IsWindow => Name == 0;

    public GLenum Status { get; private set; }

    /// <summary><see cref="Features.LargestArea"/> where the size is not known.</summary>
    public Rect Bounds { get; private set; }

    public ReadOnlySpan<GLenum> DrawBuffers => _drawBuffers.AsSpan(0, _drawBufferCount);

    public BufferSlot SlotLimit => BufferSlot.Color0 + (IsWindow ? 0 : _features.MaxColorAttachments);

    private GLenum Target => _features.AttachmentQueries ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER;

    public RealAttachment? this[BufferSlot slot]
    {
        get
        {
            if (slot >= SlotLimit)
                return null;
            if ((_askedSlots >> (int)slot & 1) == 0)
                _attachments[(int)slot] = IsWindow ? AskWindow(slot) : AskObject(slot);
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

    /// <param name="needsSizes">Drawing is clipped to the framebuffer anyway; only explaining and verifying need its size.</param>
    public void Refresh(bool needsSizes)
    {
        (_askedSlots, _needsSizes, _drawBufferCount) = (0, needsSizes, 0);
        Name = _features.Framebuffers ? _gl.Name(GL_DRAW_FRAMEBUFFER_BINDING) : 0;
        Status = _features.Framebuffers ? _gl.glCheckFramebufferStatus(Target) : GL_FRAMEBUFFER_COMPLETE;
        if (Status != GL_FRAMEBUFFER_COMPLETE)
            return;
        for (int index = 0; index < _features.MaxDrawBuffers; index++)
        {
            if ((_drawBuffers[index] = AskDrawBuffer(index)) != GL_NONE)
                _drawBufferCount = index + 1;
        }
        Bounds = (needsSizes && IsWindow ? context.Layer.WindowSystem.WindowBounds : null) ?? _features.LargestArea;
        for (BufferSlot slot = BufferSlot.Depth; needsSizes && slot < SlotLimit; slot++)
            Bounds = this[slot]?.Image is { } image ? Bounds.Intersect(SizeOf(image)) : Bounds;
    }

    public BufferShape? Describe(BufferSlot slot)
    {
        if (this[slot] is not { } attachment)
            return null;
        Rect size = _needsSizes && attachment.Image is { } image ? SizeOf(image) : Bounds;
        return new(attachment.Format, size.Width, size.Height, attachment is { IsLayered: true, Image: { } all } ? all.Bounds.Depth : 1);
    }

    private static Rect SizeOf(in RealImage image) => new(image.Bounds.Width + 2 * image.Bounds.X, image.Bounds.Height + 2 * image.Bounds.Y);

    private GLenum AskDrawBuffer(int index)
    {
        GLenum only = IsWindow ? GL_BACK : GL_COLOR_ATTACHMENT0;
        GLenum buffer = _features.DrawBuffers ? _gl.Enum(GL_DRAW_BUFFER0 + (uint)index) : _features.IsES ? only : _gl.Enum(GL_DRAW_BUFFER);
        if (!IsWindow || buffer == GL_NONE)
            return buffer;

        // GL_BACK is the one buffer of a single-buffered surface.
        return _features.IsES ? GL_BACK : buffer == GL_BACK && !_gl.Flag(GL_DOUBLEBUFFER) ? GL_FRONT : buffer;
    }

    private RealAttachment? AskWindow(BufferSlot slot)
    {
        bool isDouble = _features.IsES || _gl.Flag(GL_DOUBLEBUFFER);
        GLenum color = _features.IsES ? GL_BACK : isDouble ? GL_BACK_LEFT : GL_FRONT_LEFT;
        GLenum point = slot switch
        {
            BufferSlot.Depth => GL_DEPTH,
            BufferSlot.Stencil => GL_STENCIL,
            BufferSlot.Accum => _features.IsCompatibility ? GL_ACCUM : GL_NONE,
            BufferSlot.BackLeft when isDouble => color,
            _ when _features.IsES => GL_NONE,
            BufferSlot.FrontLeft => color,
            BufferSlot.FrontRight when _gl.Flag(GL_STEREO) => color,
            BufferSlot.BackRight when isDouble && _gl.Flag(GL_STEREO) => color,
            _ => GL_NONE,
        };
        if (point == GL_NONE || (point != GL_ACCUM && _features.AttachmentQueries && Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == 0))
            return null;
        if (_features.IsCompatibility && point == color && _gl.Flag(GL_INDEX_MODE))
            throw new LayerLimitException("the window is in colour-index mode");
        return AskFormat(slot, point) is { IsEmpty: false } reported ? new(StoredFormats.Describe(reported)) : null;
    }

    private RealAttachment? AskObject(BufferSlot slot)
    {
        GLenum point = NameOf(slot);
        if (slot is < BufferSlot.Depth or BufferSlot.Accum || (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) is not (not GL_NONE and var type))
            return null;
        ReportedFormat reported = AskFormat(slot, point);
        bool isLayered = type == GL_TEXTURE && _features.LayeredAttachments && Ask(point, GL_FRAMEBUFFER_ATTACHMENT_LAYERED) != 0;
        bool mayBeLegacy = slot >= BufferSlot.Color0 && reported.Red == 0;
        if (!(_needsSizes || isLayered || mayBeLegacy) || AskImage(point, type, reported) is not { } image)
        {
            return isLayered || reported.IsEmpty
                ? throw new LayerLimitException("an attached image has been deleted, so it cannot be examined")
                : new(StoredFormats.Describe(reported));
        }

        GLenum face = type == GL_TEXTURE ? (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) : GL_NONE;
        int layer = isLayered || image.Bounds.Depth == 1 ? 0
            : image.Target == GL_TEXTURE_CUBE_MAP ? (int)(face - GL_TEXTURE_CUBE_MAP_POSITIVE_X)
            : Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER);
        return new(image.Format, image, layer, isLayered);
    }

    private RealImage? AskImage(GLenum point, GLenum type, in ReportedFormat reported)
    {
        uint name = (uint)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
        if (type == GL_RENDERBUFFER)
            return RealImage.OfRenderbuffer(context, name, reported);
        using StateChanges.Scope scope = context.Changes.Begin();
        GLenum face = (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE);
        return !_features.LevelQueries ? null : RealTexture.Bind(context, name)?.Level(
            Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), face == GL_NONE ? 0 : (int)(face - GL_TEXTURE_CUBE_MAP_POSITIVE_X));
    }

    private ReportedFormat AskFormat(BufferSlot slot, GLenum point)
    {
        bool perAttachment = _features.AttachmentQueries;
        if (slot == BufferSlot.Accum)
        {
            return new(GL_NONE, GL_SIGNED_NORMALIZED, _gl.Integer(GL_ACCUM_RED_BITS), _gl.Integer(GL_ACCUM_GREEN_BITS),
                _gl.Integer(GL_ACCUM_BLUE_BITS), _gl.Integer(GL_ACCUM_ALPHA_BITS));
        }
        GLenum type = perAttachment && slot != BufferSlot.Stencil ? (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) : GL_NONE;
        if (slot == BufferSlot.Depth)
            return new(GL_NONE, type, Depth: Bits(GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, GL_DEPTH_BITS));
        if (slot == BufferSlot.Stencil)
            return new(GL_NONE, GL_UNSIGNED_INT, Stencil: Bits(GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, GL_STENCIL_BITS));
        return new(GL_NONE, type, Bits(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, GL_RED_BITS), Bits(GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, GL_GREEN_BITS),
            Bits(GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, GL_BLUE_BITS), Bits(GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, GL_ALPHA_BITS))
        {
            IsSrgb = perAttachment && (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB,
        };

        int Bits(GLenum ofAttachment, GLenum ofFramebuffer) => perAttachment ? Ask(point, ofAttachment) : _gl.Integer(ofFramebuffer);
    }

    private int Ask(GLenum point, GLenum parameter)
    {
        int value = 0;
        _gl.glGetFramebufferAttachmentParameteriv(Target, point, parameter, &value);
        return value;
    }
}
