namespace OpenGlClearIcd.Layer;

/// <summary>
/// Decides the traits of a clear that is about to be made, and asks the driver only what those in question need. A trait of an image
/// holds if any image that the clear reaches has it. One that the driver cannot tell is not reported, but meets a condition.
/// </summary>
internal sealed unsafe class ClearFacts(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private CallShape _call;
    private Traits _asked, _holding, _unknown;
    private bool _isTargetBound;
    private bool? _firstSrgb;
    private RealImage? _image;

    /// <summary>Whether GL_FRAMEBUFFER_SRGB has been on at one clear of this context, and off at another.</summary>
    public bool HasSrgbSwitched { get; private set; }

    public bool IsSrgbEnabled => _features.Has(Feature.SrgbControl) ? IsEnabled(GL_FRAMEBUFFER_SRGB) : _features.IsES;

    public bool IsDiscarding => _features.Has(Feature.RasterizerDiscard) && IsEnabled(GL_RASTERIZER_DISCARD);

    public bool DepthMask => _gl.Flag(GL_DEPTH_WRITEMASK);

    public uint StencilMask
    {
        get
        {
            QuadState.SelectFrontStencilFace(context);
            return context.StencilMasks.Read(GL_STENCIL_WRITEMASK) & 0xFF;
        }
    }

    public bool IsToZerosAndOnes
    {
        get
        {
            float* given = (float*)_call.Color;
            Setting color = Is(Traits.ByClear) ? _gl.Floats(GL_COLOR_CLEAR_VALUE)
                : given == null ? new(default, double.NaN) : new(default, given[0], given[1], given[2], given[3]);
            return color is { A: <= 0 or >= 1, B: <= 0 or >= 1, C: <= 0 or >= 1, D: <= 0 or >= 1 };
        }
    }

    public bool IsWindow => (_call.Name ?? (_features.Has(Feature.Framebuffers) ? _gl.Name(GL_DRAW_FRAMEBUFFER_BINDING) : 0)) == 0;

    public bool HasFurtherDrawBuffers
    {
        get
        {
            BindTarget();
            for (int index = 1; index < _features.MaxDrawBuffers; index++)
            {
                if (DrawBuffer(index) != GL_NONE)
                    return true;
            }
            return false;
        }
    }

    public bool IsMultisampled
    {
        get
        {
            BindTarget();
            return Is(Traits.Framebuffer) ? _gl.Flag(GL_SAMPLE_BUFFERS) : _image?.Samples > 0;
        }
    }

    public bool IsLayered => !Is(Traits.Framebuffer) ? Image?.Bounds.Depth > 1
        : _features.Has(Feature.LayeredAttachments)
            && AnyTexture(static (clear, point) => clear.Ask(point, GL_FRAMEBUFFER_ATTACHMENT_LAYERED) != 0);

    public bool IsMipLevel => !Is(Traits.Framebuffer) ? _call.Level != 0
        : AnyTexture(static (clear, point) => clear.Ask(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) != 0);

    public bool IsView => (_features.Since(43) || _features.Has("GL_ARB_texture_view")) && (Is(Traits.Framebuffer)
        ? AnyTexture(static (clear, point) => clear.StartsInside((uint)clear.Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)))
        : _call.Name is { } texture && StartsInside(texture));

    public bool IsConverted => _call.Data is { } data
        && (DataFormat is not { } format || NaturalClientFormat.Of(format) is var own && (own.Format, own.Type) != data);

    private RealImage? Image
    {
        get
        {
            BindTarget();
            return _image;
        }
    }

    private Format? DataFormat => Is(Traits.Texture) ? Image?.Format : FormatTable.FindSized(_call.InternalFormat);

    /// <summary>All the traits of a clear that GL can tell.</summary>
    public Traits Of(in CallShape call)
    {
        try
        {
            using StateChanges.Scope scope = Begin(call, watchesSrgb: true);
            foreach (TraitRow row in TraitTable.All)
                Has(row);
        }
        catch (LayerLimitException)
        {
            // The driver has refused a query, which then answered zero.
        }
        return _holding;
    }

    /// <param name="conditions">As <see cref="Condition.Tested"/> gives them.</param>
    public bool MeetsAny(in CallShape call, ReadOnlySpan<Condition> conditions)
    {
        bool watchesSrgb = false;
        foreach (Condition condition in conditions)
            watchesSrgb |= condition.Traits.HasFlag(Traits.SrgbSwitched);
        try
        {
            using StateChanges.Scope scope = Begin(call, watchesSrgb);
            foreach (Condition condition in conditions)
            {
                if (Meets(condition))
                    return true;
            }
            return false;
        }
        catch (LayerLimitException)
        {
            return true;
        }
    }

    /// <summary>Takes the next clear for the context's first.</summary>
    public void ForgetEarlierClears() => (_firstSrgb, HasSrgbSwitched) = (null, false);

    public bool IsEnabled(GLenum capability) => _gl.IsEnabled(capability);

    public bool AnyColorMask(Func<Channels, bool> test)
    {
        (int first, int end) = _features.Has(Feature.IndexedColorState) ? DrawBufferRange : (0, 1);
        for (int index = first; index < end; index++)
        {
            if (test(_gl.ColorMask(index, _features)))
                return true;
        }
        return false;
    }

    public bool HasEncoding(GLenum encoding) => Is(Traits.Framebuffer)
        ? AnyAttachment(Traits.Color, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, encoding)
        : DataFormat?.IsSrgb == (encoding == GL_SRGB);

    public bool HasType(GLenum type) => Is(Traits.Framebuffer)
        ? AnyAttachment(Traits.Color | Traits.Depth, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, type)
        : DataFormat is { } format && format.ComponentType(format.HasDepth ? Channel.Depth : Channel.Red) == type;

    public bool HasAttached(GLenum type) => !IsWindow && AnyAttachment(_call.Traits, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, type);

    private (int First, int End) DrawBufferRange => _call.DrawBuffer is not { } only ? (0, _features.MaxDrawBuffers)
        : (uint)only < _features.MaxDrawBuffers ? (only, only + 1) : (0, 0);

    private StateChanges.Scope Begin(in CallShape call, bool watchesSrgb)
    {
        (_call, _holding, _asked, _unknown, _isTargetBound, _image) = (call, call.Traits, Traits.None, Traits.None, false, null);
        if (watchesSrgb && !HasSrgbSwitched && Is(Traits.Framebuffer) && IsSrgbEnabled is var isOn)
            HasSrgbSwitched = isOn != (_firstSrgb ??= isOn);
        return context.Changes.Begin();
    }

    private bool Is(Traits traits) => _call.Traits.HasFlag(traits);

    private bool Meets(Condition condition)
    {
        Traits open = condition.Traits;
        while (open != Traits.None && Has(TraitTable.FirstOf(open)))
            open &= open - 1;
        return open == Traits.None;
    }

    private bool Has(TraitRow row)
    {
        if (row.Ask is not null && !_asked.HasFlag(row.Trait) && Is(row.Within))
        {
            _asked |= row.Trait;
            try
            {
                _holding |= row.Ask(this) ? row.Trait : Traits.None;
            }
            catch (Exception exception) when (exception is LayerLimitException or GLException)
            {
                _unknown |= row.Trait;
            }
        }
        return (_holding | _unknown).HasFlag(row.Trait);
    }

    /// <summary>Binds the object that the call names, until the scope of the whole inquiry ends.</summary>
    private void BindTarget()
    {
        if (_isTargetBound || _call.Name is not { } name)
            return;
        _ = context.Unnoticed();
        if (Is(Traits.Texture))
        {
            RealTexture? texture = RealTexture.Bind(context, name);
            _image = (uint)_call.Level < texture?.MaxLevels ? texture.Value.Level(_call.Level) : null;
        }
        else if (name == 0 || _gl.glIsFramebuffer(name) != 0)
            context.Changes.BindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
        _isTargetBound = true;
    }

    private bool StartsInside(uint name)
    {
        using StateChanges.Scope scope = context.Unnoticed();
        (int level, int layer) = (0, 0);
        if (RealTexture.Bind(context, name) is { Target: not GL_TEXTURE_BUFFER and var target })
        {
            _gl.glGetTexParameteriv(target, GL_TEXTURE_VIEW_MIN_LEVEL, &level);
            _gl.glGetTexParameteriv(target, GL_TEXTURE_VIEW_MIN_LAYER, &layer);
        }
        return (level | layer) != 0;
    }

    private bool AnyTexture(Func<ClearFacts, GLenum, bool> test)
    {
        foreach (GLenum point in Points(_call.Traits, stackalloc GLenum[ColorMasks.Capacity + 2]))
        {
            if ((GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_TEXTURE && test(this, point))
                return true;
        }
        return false;
    }

    private bool AnyAttachment(Traits kinds, GLenum parameter, GLenum value)
    {
        foreach (GLenum point in Points(kinds & _call.Traits, stackalloc GLenum[ColorMasks.Capacity + 2]))
        {
            if ((GLenum)Ask(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != GL_NONE && (GLenum)Ask(point, parameter) == value)
                return true;
        }
        return false;
    }

    /// <summary>The attachment points that the clear reaches. One of a window's colour buffers speaks for all.</summary>
    private Span<GLenum> Points(Traits kinds, Span<GLenum> points)
    {
        if (!_features.Has(Feature.AttachmentQueries))
            throw new LayerLimitException("the driver has no ARB_framebuffer_object");
        BindTarget();
        (bool isWindow, int count) = (!_gl.Flag(GL_DRAW_FRAMEBUFFER_BINDING), 0);
        if (kinds.HasFlag(Traits.Color) && isWindow)
            points[count++] = _features.IsES ? GL_BACK : _gl.Flag(GL_DOUBLEBUFFER) ? GL_BACK_LEFT : GL_FRONT_LEFT;
        (int first, int end) = kinds.HasFlag(Traits.Color) && !isWindow ? DrawBufferRange : default;
        for (int index = first; index < end; index++)
        {
            if (DrawBuffer(index) is not GL_NONE and var point)
                points[count++] = point;
        }
        if (kinds.HasFlag(Traits.Depth))
            points[count++] = isWindow ? GL_DEPTH : GL_DEPTH_ATTACHMENT;
        if (kinds.HasFlag(Traits.Stencil))
            points[count++] = isWindow ? GL_STENCIL : GL_STENCIL_ATTACHMENT;
        return points[..count];
    }

    private GLenum DrawBuffer(int index) => _gl.Enum(GL_DRAW_BUFFER0 + (uint)index);

    private int Ask(GLenum point, GLenum parameter)
    {
        int value = 0;
        _gl.glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, point, parameter, &value);
        return value;
    }
}
