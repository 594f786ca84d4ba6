namespace OpenGlClearIcd.Layer;

/// <summary>Sets the pipeline, until the scope ends, so that a quad's values reach every sample of its area unchanged.</summary>
internal sealed unsafe class QuadState(LayerContext context)
{
    private readonly RealGL _gl = context.GL;
    private readonly Features _features = context.Features;
    private readonly StateChanges _changes = context.Changes;
    private readonly GLenum[] _obstacles = ObstaclesIn(context);
    private readonly GLenum[] _savedDrawBuffers = new GLenum[ColorMasks.Capacity];
    private Action<RealGL, Setting>? _restoreDrawBuffers;

    /// <param name="drawBuffers">Those of the bound framebuffer.</param>
    public void Apply(in Quad quad, ReadOnlySpan<GLenum> drawBuffers)
    {
        foreach (GLenum capability in _obstacles)
            _changes.Enable(capability, false);
        if (!_features.IsES)
            SetDesktopRasterization();
        DisableScissor(context); // the viewport is the area, whatever the driver makes of an extreme box
        SetColor(quad, drawBuffers);
        SetDepth(quad.Depth);
        _changes.Enable(GL_STENCIL_TEST, quad.Stencil is not null);
        if (quad.Stencil is var (value, mask))
            SetStencil(value, mask);
    }

    /// <summary>The switches that act on a quad but not on a clear.</summary>
    private static GLenum[] ObstaclesIn(LayerContext context)
    {
        Features has = context.Features;
        List<GLenum> found = [GL_DITHER, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE];
        Add(!has.IsES, GL_COLOR_LOGIC_OP, GL_POLYGON_SMOOTH, GL_SAMPLE_ALPHA_TO_ONE);
        Add(has.IsCompatibility, GL_ALPHA_TEST, GL_POLYGON_STIPPLE);
        Add(has.TwoSidedStencil, GL_STENCIL_TEST_TWO_SIDE_EXT);
        Add(has.RasterizerDiscard, GL_RASTERIZER_DISCARD);
        Add(has.Since(32, 31) || has.Has("GL_ARB_texture_multisample"), GL_SAMPLE_MASK);
        Add(has.Since(40, 32) || has.Has("GL_ARB_sample_shading") || has.Has("GL_OES_sample_shading"), GL_SAMPLE_SHADING);
        Add(has.Api == GLApi.Core && has.Since(31), GL_PRIMITIVE_RESTART);
        Add(has.Has("GL_EXT_depth_bounds_test"), GL_DEPTH_BOUNDS_TEST_EXT);
        for (int i = !has.IsES || has.Has("GL_EXT_clip_cull_distance") ? context.GL.Integer(GL_MAX_CLIP_DISTANCES) : 0; i-- > 0;)
            found.Add(GL_CLIP_DISTANCE0 + (uint)i);
        return [.. found];

        void Add(bool exists, params ReadOnlySpan<GLenum> capabilities) => found.AddRange(exists ? capabilities : []);
    }

    private void SetDesktopRasterization()
    {
        _changes.Enable(GL_MULTISAMPLE, true);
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
    public void SetViewport(Rect area) => _changes.Change(_gl.Floats(GL_VIEWPORT), new(GL_VIEWPORT, area), _features.ViewportArrays
        ? static (gl, s) => gl.glViewportIndexedf(0, (float)s.A, (float)s.B, (float)s.C, (float)s.D)
        : static (gl, s) => gl.glViewport((int)s.A, (int)s.B, (int)s.C, (int)s.D));

    private void SetColor(in Quad quad, ReadOnlySpan<GLenum> drawBuffers)
    {
        if (quad.IsEncoded && _features.SrgbControl)
            _changes.Enable(GL_FRAMEBUFFER_SRGB, false);
        if (quad.IsUnclamped && _features.ColorClamping)
            _changes.Unclamp(GL_CLAMP_FRAGMENT_COLOR);
        if (!_features.IndexedColorState)
        {
            SetSharedColorState(quad, drawBuffers);
            return;
        }
        for (int i = 0; i < Math.Max(drawBuffers.Length, 1); i++)
        {
            _changes.Disable(GL_BLEND, i);
            _changes.Change(new(default, i, (int)_gl.ColorMask(i, _features)), new(default, i, (int)quad.Masks[i]), static (gl, s) =>
                gl.glColorMaski((uint)s.A, Bit(s.B, 0), Bit(s.B, 1), Bit(s.B, 2), Bit(s.B, 3)));
        }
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
        _changes.Change(range, new(GL_DEPTH_RANGE, value, value), (_features.IsES, _features.ViewportArrays) switch
        {
            (false, true) => static (gl, s) => gl.glDepthRangeIndexed(0, s.A, s.B),
            (false, false) => static (gl, s) => gl.glDepthRange(s.A, s.B),
            (true, true) => static (gl, s) => gl.glDepthRangeIndexedfOES(0, (float)s.A, (float)s.B),
            (true, false) => static (gl, s) => gl.glDepthRangef((float)s.A, (float)s.B),
        });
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
            Setting function = new(face, _gl.Integer(test[0]), _gl.Integer(test[1]), _gl.Bits(test[2], _features));
            _changes.Change(function, function with { A = (int)GL_ALWAYS, B = value },
                static (gl, s) => gl.glStencilFuncSeparate(s.Name, (GLenum)s.A, (int)s.B, (uint)s.C));
            _changes.Change(new(face, _gl.Bits(test[3], _features)), new(face, mask),
                static (gl, s) => gl.glStencilMaskSeparate(s.Name, (uint)s.A));
            Setting actions = new(face, _gl.Integer(operations[0]), _gl.Integer(operations[1]), _gl.Integer(operations[2]));
            _changes.Change(actions, actions with { C = (int)GL_REPLACE },
                static (gl, s) => gl.glStencilOpSeparate(s.Name, (GLenum)s.A, (GLenum)s.B, (GLenum)s.C));
        }
    }

    public static void DisableScissor(LayerContext context) =>
        context.Changes.Disable(GL_SCISSOR_TEST, context.Features.ViewportArrays ? 0 : null);

    /// <summary>With EXT_stencil_two_side, the queries of stencil state answer for the active face.</summary>
    public static void SelectFrontStencilFace(LayerContext context)
    {
        if (!context.Features.TwoSidedStencil)
            return;
        context.Changes.Change(GL_ACTIVE_STENCIL_FACE_EXT, default, (long)GL_FRONT,
            static (gl, s) => gl.glActiveStencilFaceEXT((GLenum)s.A));
    }

    private static byte Bit(double mask, int channel) => (byte)((int)mask >> channel & 1);
}
