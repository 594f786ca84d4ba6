namespace OpenGlClearIcd.Layer;

/// <summary>Sets the pipeline, until the scope ends, so that a quad's values reach every sample of its area unchanged.</summary>
internal sealed unsafe class QuadState(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private readonly StateChanges _changes = context.Changes;
    private readonly int _clipDistances = context.Features.Has(Feature.ClipDistances) ? context.GL.Integer(GL_MAX_CLIP_DISTANCES) : 0;
    private readonly GLenum[] _savedDrawBuffers = new GLenum[ColorMasks.Capacity];
    private Action<RealGL, Setting>? _restoreDrawBuffers;

    /// <param name="drawBuffers">Those of the bound framebuffer.</param>
    public void Apply(in Quad quad, ReadOnlySpan<GLenum> drawBuffers)
    {
        context.State.SetAside(Work.Quad);
        for (uint i = 0; i < _clipDistances; i++)
            _changes.Enable(GL_CLIP_DISTANCE0 + i, false);
        if (_features.Has(Feature.PolygonMode))
            FillPolygons();
        if (_features.Has(Feature.ViewportSwizzle))
            ResetViewportSwizzle();
        DisableScissor(context); // the viewport is the area, whatever the driver makes of an extreme box
        SetColor(quad, drawBuffers);
        SetDepth(quad.Depth);
        _changes.Enable(GL_STENCIL_TEST, quad.Stencil is not null);
        if (quad.Stencil is var (value, mask))
            SetStencil(value, mask);
    }

    private void ResetViewportSwizzle()
    {
        const int X = (int)GL_VIEWPORT_SWIZZLE_POSITIVE_X_NV, Y = (int)GL_VIEWPORT_SWIZZLE_POSITIVE_Y_NV;
        const int Z = (int)GL_VIEWPORT_SWIZZLE_POSITIVE_Z_NV, W = (int)GL_VIEWPORT_SWIZZLE_POSITIVE_W_NV;
        Setting current = new(default, _gl.Integer(GL_VIEWPORT_SWIZZLE_X_NV, 0), _gl.Integer(GL_VIEWPORT_SWIZZLE_Y_NV, 0),
            _gl.Integer(GL_VIEWPORT_SWIZZLE_Z_NV, 0), _gl.Integer(GL_VIEWPORT_SWIZZLE_W_NV, 0));
        _changes.Change(current, new(default, X, Y, Z, W),
            static (gl, s) => gl.glViewportSwizzleNV(0, (GLenum)s.A, (GLenum)s.B, (GLenum)s.C, (GLenum)s.D));
    }

    private void FillPolygons()
    {
        Rect modes = _gl.Rectangle(GL_POLYGON_MODE);
        Setting current = new(default, modes.X, _features.IsCompatibility ? modes.Y : modes.X);
        _changes.Change(current, new(default, (int)GL_FILL, (int)GL_FILL), static (gl, s) =>
        {
            gl.glPolygonMode(GL_FRONT_AND_BACK, (GLenum)s.A);
            if (s.B != s.A)
                gl.glPolygonMode(GL_BACK, (GLenum)s.B);
        });
    }

    /// <summary>The quad covers it. glViewport would set every viewport of an array.</summary>
    public void SetViewport(Rect area) =>
        _changes.Change(_gl.Floats(GL_VIEWPORT), new(GL_VIEWPORT, area), _features.Has(Feature.ViewportArrays)
            ? static (gl, s) => gl.glViewportIndexedf(0, (float)s.A, (float)s.B, (float)s.C, (float)s.D)
            : static (gl, s) => gl.glViewport((int)s.A, (int)s.B, (int)s.C, (int)s.D));

    private void SetColor(in Quad quad, ReadOnlySpan<GLenum> drawBuffers)
    {
        if (quad.IsEncoded && _features.Has(Feature.SrgbControl))
            _changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        if (quad.IsUnclamped && _features.Has(Feature.ColorClamping))
            _changes.Unclamp(GL_CLAMP_FRAGMENT_COLOR);
        if (drawBuffers.Length > 1 && _features.Has(Feature.DualSourceBlending))
            DropSecondSources();
        if (!_features.Has(Feature.IndexedColorState))
        {
            SetSharedColorState(quad, drawBuffers);
            return;
        }

        // Mesa holds a draw to the rules of an advanced equation if blending is on for any draw buffer, even one that is not in use.
        for (int i = 0; i < _features.MaxDrawBuffers; i++)
            _changes.Disable(GL_BLEND, i);
        for (int i = 0; i < Math.Max(drawBuffers.Length, 1); i++)
        {
            _changes.Change(new(default, i, (int)_gl.ColorMask(i, _features)), new(default, i, (int)quad.Masks[i]), static (gl, s) =>
                gl.glColorMaski((uint)s.A, Bit(s.B, 0), Bit(s.B, 1), Bit(s.B, 2), Bit(s.B, 3)));
        }
    }

    /// <summary>A factor that uses the second source limits the draw buffers even while blending is off (section 17.3.6.3).</summary>
    private void DropSecondSources()
    {
        bool isIndexed = _features.Has(Feature.IndexedBlendFactors);
        for (int i = 0; i < (isIndexed ? _features.MaxDrawBuffers : 1); i++)
        {
            Setting factors = new((GLenum)i,
                Factor(GL_BLEND_SRC_RGB, i), Factor(GL_BLEND_DST_RGB, i), Factor(GL_BLEND_SRC_ALPHA, i), Factor(GL_BLEND_DST_ALPHA, i));
            if (!(IsSecond(factors.A) || IsSecond(factors.B) || IsSecond(factors.C) || IsSecond(factors.D)))
                continue;
            _changes.Change(factors, new((GLenum)i), isIndexed
                ? static (gl, s) => gl.glBlendFuncSeparatei((uint)s.Name, (GLenum)s.A, (GLenum)s.B, (GLenum)s.C, (GLenum)s.D)
                : static (gl, s) => gl.glBlendFuncSeparate((GLenum)s.A, (GLenum)s.B, (GLenum)s.C, (GLenum)s.D));
        }

        int Factor(GLenum name, int drawBuffer) => isIndexed ? _gl.Integer(name, drawBuffer) : _gl.Integer(name);

        static bool IsSecond(double factor) =>
            (GLenum)factor is GL_SRC1_COLOR or GL_SRC1_ALPHA or GL_ONE_MINUS_SRC1_COLOR or GL_ONE_MINUS_SRC1_ALPHA;
    }

    /// <summary>With one mask for all draw buffers, those that the quad leaves alone are taken out of the list.</summary>
    private void SetSharedColorState(in Quad quad, ReadOnlySpan<GLenum> drawBuffers)
    {
        Channels current = _gl.ColorMask(0, _features), wanted = Channels.None;
        Span<GLenum> written = stackalloc GLenum[drawBuffers.Length];
        for (int i = 0; i < written.Length; i++)
        {
            // All masks come from the current one, and differ only in channels that their buffers lack.
            written[i] = quad.Outputs[i] is null ? GL_NONE : drawBuffers[i];
            if (written[i] != GL_NONE)
                wanted = wanted == Channels.None || wanted == quad.Masks[i] ? quad.Masks[i] : current;
        }
        _changes.Enable(GL_BLEND, false);
        _changes.Change(new(default, (int)current), new(default, (int)wanted), static (gl, s) =>
            gl.glColorMask(Bit(s.A, 0), Bit(s.A, 1), Bit(s.A, 2), Bit(s.A, 3)));
        if (wanted != Channels.None && !written.SequenceEqual(drawBuffers))
            SelectDrawBuffers(written, drawBuffers);
    }

    /// <summary>Changes the bound framebuffer's draw buffers until the scope ends.</summary>
    public void SelectDrawBuffers(ReadOnlySpan<GLenum> wanted, ReadOnlySpan<GLenum> current)
    {
        current.CopyTo(_savedDrawBuffers);
        _restoreDrawBuffers ??= (_, s) => SetDrawBuffers(_savedDrawBuffers.AsSpan(0, (int)s.A));
        _changes.AtEnd(_restoreDrawBuffers, new(default, current.Length));
        SetDrawBuffers(wanted);
    }

    private void SetDrawBuffers(ReadOnlySpan<GLenum> buffers)
    {
        // Only glDrawBuffer takes the names that stand for several buffers.
        fixed (GLenum* list = buffers)
        {
            if (buffers.Length == 1 && !_features.IsES)
                _gl.glDrawBuffer(buffers[0]);
            else
                _gl.glDrawBuffers(buffers.Length, list);
        }
    }

    /// <summary>An empty depth range gives every fragment exactly that depth, whatever the clip control.</summary>
    private void SetDepth(double? depth)
    {
        _changes.Enable(GL_DEPTH_TEST, depth is not null);
        if (depth is not { } value)
            return;
        _changes.Change(GL_DEPTH_FUNC, default, (long)GL_ALWAYS, static (gl, s) => gl.glDepthFunc((GLenum)s.A));
        _changes.Change(GL_DEPTH_WRITEMASK, default, 1, static (gl, s) => gl.glDepthMask((byte)s.A));
        Setting range = _gl.Doubles(GL_DEPTH_RANGE, _features);
        if (_features.Has(Feature.UnclampedDepth) && !(IsUnit(value) && IsUnit(range.A) && IsUnit(range.B)))
        {
            SetUnclampedDepth(range, value);
            return;
        }
        _changes.Change(range, new(GL_DEPTH_RANGE, value, value), (_features.IsES, _features.Has(Feature.ViewportArrays)) switch
        {
            (false, true) => static (gl, s) => gl.glDepthRangeIndexed(0, s.A, s.B),
            (false, false) => static (gl, s) => gl.glDepthRange(s.A, s.B),
            (true, true) => static (gl, s) => gl.glDepthRangeIndexedfOES(0, (float)s.A, (float)s.B),
            (true, false) => static (gl, s) => gl.glDepthRangef((float)s.A, (float)s.B),
        });
    }

    /// <summary>
    /// Only glDepthRangedNV takes a range outside [0, 1], and it sets that of every viewport. So all such ranges are equal, and they are
    /// put back first.
    /// </summary>
    private void SetUnclampedDepth(Setting first, double value)
    {
        Setting unclamped = first;
        double* range = stackalloc double[2];
        for (uint i = _features.Has(Feature.ViewportArrays) ? _gl.Name(GL_MAX_VIEWPORTS) : 0; i-- > 0;)
        {
            _gl.glGetDoublei_v(GL_DEPTH_RANGE, i, range);
            if (IsUnit(range[0]) && IsUnit(range[1]))
                _changes.AtEnd(static (gl, s) => gl.glDepthRangeIndexed((uint)s.C, s.A, s.B), new(default, range[0], range[1], i));
            else
                unclamped = new(default, range[0], range[1]);
        }
        _changes.AtEnd(static (gl, s) => gl.glDepthRangedNV(s.A, s.B), unclamped);
        _gl.glDepthRangedNV(value, value);
    }

    private void SetStencil(int value, uint mask)
    {
        SelectFrontStencilFace(context);
        SetFace(GL_FRONT, [GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK],
            [GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS]);
        SetFace(GL_BACK, [GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK],
            [GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS]);

        void SetFace(GLenum face, ReadOnlySpan<GLenum> test, ReadOnlySpan<GLenum> operations)
        {
            Setting function = new(face, _gl.Integer(test[0]), _gl.Integer(test[1]), context.StencilMasks.Read(test[2]));
            _changes.Change(function, function with { A = (int)GL_ALWAYS, B = value },
                static (gl, s) => gl.glStencilFuncSeparate(s.Name, (GLenum)s.A, (int)s.B, (uint)s.C));
            _changes.Change(new(face, context.StencilMasks.Read(test[3])), new(face, mask),
                static (gl, s) => gl.glStencilMaskSeparate(s.Name, (uint)s.A));
            Setting actions = new(face, _gl.Integer(operations[0]), _gl.Integer(operations[1]), _gl.Integer(operations[2]));
            _changes.Change(actions, actions with { C = (int)GL_REPLACE },
                static (gl, s) => gl.glStencilOpSeparate(s.Name, (GLenum)s.A, (GLenum)s.B, (GLenum)s.C));
        }
    }

    public static void DisableScissor(LayerContext context) =>
        context.Changes.Disable(GL_SCISSOR_TEST, context.Features.Has(Feature.ViewportArrays) ? 0 : null);

    /// <summary>With EXT_stencil_two_side, the queries of stencil state answer for the active face.</summary>
    public static void SelectFrontStencilFace(LayerContext context)
    {
        if (!context.Features.Has(Feature.TwoSidedStencil))
            return;
        context.Changes.Change(GL_ACTIVE_STENCIL_FACE_EXT, default, (long)GL_FRONT,
            static (gl, s) => gl.glActiveStencilFaceEXT((GLenum)s.A));
    }

    private static bool IsUnit(double depth) => depth is >= 0 and <= 1;

    private static byte Bit(double mask, int channel) => (byte)((int)mask >> channel & 1);
}
