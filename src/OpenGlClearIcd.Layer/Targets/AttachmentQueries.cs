namespace OpenGlClearIcd.Layer;

/// <summary>One buffer of a framebuffer of the real driver.</summary>
/// <param name="Image">Null for a window's buffer, if nothing needed it, and if no name leads to it.</param>
/// <param name="Layer">The first layer of the image that is attached; null if the driver does not tell.</param>
/// <param name="IsLayered">Whether a clear reaches layers that a plain quad does not.</param>
internal readonly record struct RealAttachment(Format Format, RealImage? Image = null, int? Layer = 0, bool IsLayered = false)
{
    public bool IsTexture { get; init; }

    /// <summary>How many layers a clear reaches; zero if that is not known.</summary>
    public int Layers { get; init; } = 1;

    /// <summary>The format is said to be linear, but the driver may encode what is written to it as sRGB all the same.</summary>
    public bool MayEncode { get; init; }

    /// <summary>The driver does not tell the format. <see cref="Format"/> holds any value, which the driver is left to convert.</summary>
    public bool IsFormatUnknown { get; init; }
}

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
        if (AskFormat(slot, point) is not { IsEmpty: false } reported)
            return null;

        // NVIDIA's driver is reported to answer GL_LINEAR for an sRGB window.
        bool mayEncode = point == color && CouldBeSrgb(reported) && !context.Layer.WindowSystem.IsWindowLinear;
        return new(StoredFormats.Describe(reported)) { MayEncode = mayEncode };
    }

    public RealAttachment? OfObject(uint framebuffer, BufferSlot slot, bool needsImage)
    {
        GLenum point = RealFramebuffer.NameOf(slot);
        if (slot is < BufferSlot.Depth or BufferSlot.Accum || TypeAt(point) is not (not GL_NONE and var type))
            return null;
        ReportedFormat reported = AskFormat(slot, point);
        bool isTexture = type == GL_TEXTURE, isColor = slot >= BufferSlot.Color0;
        bool isLayered = isTexture && _features.Has(Feature.LayeredAttachments) && Ask(point, GL_FRAMEBUFFER_ATTACHMENT_LAYERED) != 0;

        // For an attachment without views ANGLE answers 1, which comes to the same.
        int views = isTexture && _features.Has(Feature.Multiview) ? Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR) : 0;

        // No query tells the bits of luminance. A framebuffer's own bits are those of its first attachment, and tell no type.
        bool isTold = _features.Has(Feature.AttachmentQueries) || (_features.IsES && slot == BufferSlot.Color0);
        bool isUntold = isColor && (reported.Red == 0 || !isTold);
        RealImage? found = needsImage || isLayered || views > 1 || isUntold ? AskImage(framebuffer, point, type, reported) : null;
        if (found is not { } image || (isColor && !isTold && !isTexture))
        {
            return new(isUntold ? StoredFormats.AnyColor(reported.ComponentType) : StoredFormats.Describe(reported))
            {
                IsTexture = isTexture,
                IsLayered = isLayered || views > 1,
                Layers = isLayered ? context.Names.LayersOfDeleted(framebuffer, point, NameAt(point), LevelAt(point)) : views > 1 ? 0 : 1,
                MayEncode = isColor && !_features.Has(Feature.AttachmentQueries) && CouldBeSrgb(reported),
                IsFormatUnknown = isUntold,
            };
        }
        if (views > 1)
            return new(image.Format, image, Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR), true) { Layers = views };

        int? layer = isLayered || image.Bounds.Depth == 1 ? 0
            : image.Target == GL_TEXTURE_CUBE_MAP ? FaceAt(point)
            : Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER);

        // Mesa answers 0 for every layer of the other kinds of array.
        bool isTrusted = image.Target is GL_TEXTURE_3D or GL_TEXTURE_2D_ARRAY or GL_TEXTURE_CUBE_MAP;
        if (layer == 0 && !isTrusted && !isLayered && image.Bounds.Depth > 1)
            layer = null;
        return new(image.Format, image, layer, isLayered) { IsTexture = isTexture, Layers = isLayered ? image.Bounds.Depth : 1 };
    }

    private RealImage? AskImage(uint framebuffer, GLenum point, GLenum type, in ReportedFormat reported)
    {
        uint name = NameAt(point);
        if (!context.Names.LeadsToAttachment(framebuffer, point, type == GL_TEXTURE ? ObjectKind.Texture : ObjectKind.Renderbuffer, name))
            return null;
        if (type == GL_RENDERBUFFER)
            return RealImage.OfRenderbuffer(context, name, reported);
        using StateChanges.Scope scope = context.Changes.Begin();
        return RealTexture.CanBeExamined(_features) ? RealTexture.Bind(context, name)?.Level(LevelAt(point), FaceAt(point)) : null;
    }

    /// <summary>Whether it would matter now if a buffer that is not reported as sRGB were so.</summary>
    private bool CouldBeSrgb(in ReportedFormat reported) => reported is { IsSrgb: false, Red: 8 }
        && (_features.Has(Feature.SrgbControl) ? _gl.IsEnabled(GL_FRAMEBUFFER_SRGB) : _features.IsES);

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

        // OpenGL ES 2 has no query for the type, and no fixed-point format with more than 10 bits.
        int red = Bits(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, GL_RED_BITS);
        return new(GL_NONE, !perAttachment && _features.IsES && red > 10 ? GL_FLOAT : type,
            red, Bits(GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, GL_GREEN_BITS),
            Bits(GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, GL_BLUE_BITS), Bits(GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, GL_ALPHA_BITS))
        {
            IsSrgb = perAttachment && (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB,
        };

        int Bits(GLenum ofAttachment, GLenum ofFramebuffer) => perAttachment ? Ask(point, ofAttachment) : _gl.Integer(ofFramebuffer);
    }

    private GLenum TypeAt(GLenum point) => (GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);

    private uint NameAt(GLenum point) => (uint)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);

    private int LevelAt(GLenum point) => Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL);

    private int FaceAt(GLenum point) =>
        Math.Max(Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) - (int)GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0);

    private int Ask(GLenum point, GLenum parameter)
    {
        int value = 0;
        _gl.glGetFramebufferAttachmentParameteriv(Target, point, parameter, &value);
        return value;
    }
}
