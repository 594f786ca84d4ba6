namespace OpenGlClearIcd.Driver;

/// <summary>A framebuffer object, and its completeness (section 9.4). That is worked out again only after a change.</summary>
public sealed class FramebufferObject : Framebuffer
{
    private const int Slots = (int)BufferSlot.Color0 + Limits.DrawBuffers;
    private const long Stale = -1;

    private readonly Context _owner;
    private readonly Attachment[] _attachments = new Attachment[Slots];
    private readonly Image?[] _images = new Image?[Slots];
    private readonly int[] _defaults = new int[GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS - GL_FRAMEBUFFER_DEFAULT_WIDTH + 1];
    private long _generation = Stale;
    private GLenum _status;
    private Rect _bounds;
    private int _samples;

    public FramebufferObject(uint name, Context owner) : base(name)
    {
        _owner = owner;
        DrawBuffers = [GL_COLOR_ATTACHMENT0];
        ReadBuffer = GL_COLOR_ATTACHMENT0;
    }

    public override GLenum Status
    {
        get
        {
            if (_generation != _owner.Shared.ImageGeneration)
                (_status, _generation) = (Resolve(), _owner.Shared.ImageGeneration);
            return _status;
        }
    }

    public override Rect Bounds => _bounds;

    public override int Samples => _samples;

    public override Image? this[BufferSlot slot] => (int)slot < Slots ? _images[(int)slot] : null;

    public Attachment AttachmentAt(BufferSlot slot) => _attachments[(int)slot];

    public void Attach(BufferSlot slot, Attachment attachment)
    {
        GLObject? source = _attachments[(int)slot].Source;
        Assign(ref source, attachment.Source);
        (_attachments[(int)slot], _images[(int)slot], _generation) = (attachment, null, Stale);
    }

    /// <summary>Detaches one object wherever it is attached, or all if it is null.</summary>
    public void Detach(GLObject? source)
    {
        for (int slot = 0; slot < Slots; slot++)
        {
            if (source is null || _attachments[slot].Source == source)
                Attach((BufferSlot)slot, default);
        }
    }

    /// <summary>One of the GL_FRAMEBUFFER_DEFAULT_* parameters, which stand in when nothing is attached.</summary>
    public int GetDefault(GLenum pname) => _defaults[pname - GL_FRAMEBUFFER_DEFAULT_WIDTH];

    public void SetDefault(GLenum pname, int value) => (_defaults[pname - GL_FRAMEBUFFER_DEFAULT_WIDTH], _generation) = (value, Stale);

    protected override void Destroy() => Detach(null);

    private GLenum Resolve()
    {
        (_bounds, _samples) = (new(Limits.ImageSize, Limits.ImageSize), 0);
        for (int slot = 0; slot < Slots; slot++)
            _images[slot] = _attachments[slot].Resolve();

        Attachment? first = null;
        TextureKind? layeredColorKind = null;
        GLenum status = GL_FRAMEBUFFER_COMPLETE;
        for (BufferSlot slot = 0; (int)slot < Slots; slot++)
        {
            if (AttachmentAt(slot) is not { Source: not null } attachment)
                continue;
            if (this[slot] is not { } image || !IsAttachable(image, slot)
                || (_owner.IsES && attachment.Spec is { } spec && !ESFormats.CanRenderTo(spec)))
                return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            if (first is null)
                (first, _samples) = (attachment, image.Samples);
            if (image.Samples != _samples || HasFixedSamples(attachment) != HasFixedSamples(first.Value))
                status = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
            TextureKind? colorKind = attachment.IsLayered && slot >= BufferSlot.Color0 ? attachment.Spec!.Kind : null;
            if (attachment.IsLayered != first.Value.IsLayered || (colorKind is not null && (layeredColorKind ??= colorKind) != colorKind))
                status = GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;
            _bounds = _bounds.Intersect(image.Bounds);
        }
        if (first is null)
        {
            _bounds = new(GetDefault(GL_FRAMEBUFFER_DEFAULT_WIDTH), GetDefault(GL_FRAMEBUFFER_DEFAULT_HEIGHT));
            _samples = ImageRules.RoundSamples(GetDefault(GL_FRAMEBUFFER_DEFAULT_SAMPLES), _owner.Api);
            return _bounds.IsEmpty ? GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT : status;
        }

        // OpenGL ES wants depth and stencil in one image.
        (Attachment depth, Attachment stencil) = (AttachmentAt(BufferSlot.Depth), AttachmentAt(BufferSlot.Stencil));
        bool isSplit = depth.Source is not null && stencil.Source is not null && depth != stencil;
        return status == GL_FRAMEBUFFER_COMPLETE && _owner.IsES && isSplit ? GL_FRAMEBUFFER_UNSUPPORTED : status;
    }

    private static bool HasFixedSamples(Attachment attachment) => attachment.Spec?.FixedSampleLocations ?? true;

    private bool IsAttachable(Image image, BufferSlot slot) =>
        !image.Bounds.IsEmpty && image.Layers > 0 && image.Format.Allows(FormatUses.Render, _owner.Api) && slot switch
        {
            BufferSlot.Depth => image.Format.HasDepth,
            BufferSlot.Stencil => image.Format.HasStencil,
            _ => image.Format.IsColor,
        };
}
