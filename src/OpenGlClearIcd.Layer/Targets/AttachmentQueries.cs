namespace OpenGlClearIcd.Layer;

/// <summary>One buffer of a framebuffer of the real driver.</summary>
/// <param name="Image">Null for a window's buffer, if nothing needed it, and if the driver cannot be asked about it.</param>
/// <param name="Layer">The layer of the image that is attached: 0 if all are, null if the driver does not tell.</param>
internal readonly record struct RealAttachment(Format Format, RealImage? Image = null, int? Layer = 0, bool IsLayered = false);

/// <summary>Asks the real driver about one buffer of its draw framebuffer. The answer is null if there is none.</summary>
internal sealed unsafe class AttachmentQueries(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;

    public GLenum Target => _features.Has(Feature.AttachmentQueries) ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER;

    public RealAttachment? OfWindow(BufferSlot slot)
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
        if (point == GL_NONE || (point != GL_ACCUM && _features.Has(Feature.AttachmentQueries) && TypeAt(point) == GL_NONE))
            return null;
        if (_features.IsCompatibility && point == color && _gl.Flag(GL_INDEX_MODE))
            throw new LayerLimitException("the window is in colour-index mode");
        return AskFormat(slot, point) is { IsEmpty: false } reported ? new(StoredFormats.Describe(reported)) : null;
    }

    public RealAttachment? OfObject(BufferSlot slot, bool needsImage)
    {
        GLenum point = RealFramebuffer.NameOf(slot);
        if (slot is < BufferSlot.Depth or BufferSlot.Accum || TypeAt(point) is not (not GL_NONE and var type))
            return null;
        ReportedFormat reported = AskFormat(slot, point);
        bool isLayered = type == GL_TEXTURE && _features.Has(Feature.LayeredAttachments)
            && Ask(point, GL_FRAMEBUFFER_ATTACHMENT_LAYERED) != 0;
        bool mayBeLegacy = slot >= BufferSlot.Color0 && reported.Red == 0;
        if (!(needsImage || isLayered || mayBeLegacy) || AskImage(point, type, reported) is not { } image)
        {
            return isLayered || reported.IsEmpty
                ? throw new LayerLimitException("an attached image has been deleted, so it cannot be examined")
                : new(StoredFormats.Describe(reported));
        }

        int? layer = isLayered || image.Bounds.Depth == 1 ? 0
            : image.Target == GL_TEXTURE_CUBE_MAP ? FaceAt(point)
            : Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER);

        // Mesa answers 0 for every layer of the other kinds of array.
        bool isTrusted = image.Target is GL_TEXTURE_3D or GL_TEXTURE_2D_ARRAY or GL_TEXTURE_CUBE_MAP;
        if (layer == 0 && !isTrusted && !isLayered && image.Bounds.Depth > 1)
            layer = null;
        return new(image.Format, image, layer, isLayered);
    }

    private RealImage? AskImage(GLenum point, GLenum type, in ReportedFormat reported)
    {
        uint name = (uint)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
        if (type == GL_RENDERBUFFER)
            return RealImage.OfRenderbuffer(context, name, reported);
        using StateChanges.Scope scope = context.Changes.Begin();
        RealTexture? texture = _features.Has(Feature.LevelQueries) ? RealTexture.Bind(context, name) : null;
        return texture?.Level(Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), FaceAt(point));
    }

    private ReportedFormat AskFormat(BufferSlot slot, GLenum point)
    {
        bool perAttachment = _features.Has(Feature.AttachmentQueries);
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
        return new(GL_NONE, type,
            Bits(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, GL_RED_BITS), Bits(GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, GL_GREEN_BITS),
            Bits(GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, GL_BLUE_BITS), Bits(GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, GL_ALPHA_BITS))
        {
            IsSrgb = perAttachment && (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB,
        };

        int Bits(GLenum ofAttachment, GLenum ofFramebuffer) => perAttachment ? Ask(point, ofAttachment) : _gl.Integer(ofFramebuffer);
    }

    private GLenum TypeAt(GLenum point) => (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);

    private int FaceAt(GLenum point) =>
        Math.Max(Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) - (int)GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0);

    private int Ask(GLenum point, GLenum parameter)
    {
        int value = 0;
        _gl.glGetFramebufferAttachmentParameteriv(Target, point, parameter, &value);
        return value;
    }
}
