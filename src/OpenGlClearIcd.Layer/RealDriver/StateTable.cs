using static OpenGlClearIcd.Layer.Availability;

namespace OpenGlClearIcd.Layer;

/// <summary>The things that the layer does in a driver, and that the program's state could disturb.</summary>
[Flags]
internal enum Work
{
    Quad = 1,
    Upload = 2,
    Read = 4,

    /// <summary>Any way of writing to a framebuffer.</summary>
    Clear = 8,
}

/// <summary>
/// All state of OpenGL, OpenGL ES and their extensions that acts on a quad, an upload or a read but not on a clear, with the value that
/// makes it harmless. State that a quad sets to a value of its own, or that has an index, is in <see cref="QuadState"/>.
/// </summary>
internal sealed class StateTable(LayerContext context)
{
    private const Work Transfer = Work.Upload | Work.Read;

    private static readonly Row[] Rows =
    [
        // Vertices and primitives
        .. Off(Work.Quad, Everywhere, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL),
        .. Off(Work.Quad, Feature.PolygonMode.Availability, GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE), // llvmpipe applies them
        .. Off(Work.Quad, Desktop, GL_POLYGON_SMOOTH),
        .. Off(Work.Quad, Compatibility, GL_POLYGON_STIPPLE),
        .. Off(Work.Quad, new(31, Apis: GLApi.Core), GL_PRIMITIVE_RESTART),
        .. Off(Work.Quad, Feature.RasterizerDiscard.Availability, GL_RASTERIZER_DISCARD),
        .. Off(Work.Quad, Legacy("EXT_cull_vertex"), GL_CULL_VERTEX_EXT),
        .. Off(Work.Quad, "NV_clip_space_w_scaling", GL_VIEWPORT_POSITION_W_SCALE_NV),
        .. Off(Work.Quad, "NV_conservative_raster", GL_CONSERVATIVE_RASTERIZATION_NV),
        .. Off(Work.Quad, "INTEL_conservative_rasterization", GL_CONSERVATIVE_RASTERIZATION_INTEL),
        .. Off(Work.Quad, Legacy("SGIX_reference_plane"), GL_REFERENCE_PLANE_SGIX),
        .. Off(Work.Quad, Legacy("SGIX_sprite"), GL_SPRITE_SGIX),

        // Samples
        .. Off(Work.Quad, Everywhere, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE),
        .. Off(Work.Quad, MultisampleControl, GL_SAMPLE_ALPHA_TO_ONE),
        new(Work.Quad, MultisampleControl, GL_MULTISAMPLE, 1, StateChanges.SetSwitch, Query: Query.Switch),
        .. Off(Work.Quad, new(32, 31, "ARB_texture_multisample NV_explicit_multisample ANGLE_texture_multisample"), GL_SAMPLE_MASK),
        .. Off(Work.Quad, new(40, 32, "ARB_sample_shading OES_sample_shading"), GL_SAMPLE_SHADING),
        .. Off(Work.Quad, "EXT_raster_multisample NV_framebuffer_mixed_samples", GL_RASTER_MULTISAMPLE_EXT),
        new(Work.Quad, "NV_framebuffer_mixed_samples", GL_COVERAGE_MODULATION_NV, 0,
            static (gl, s) => gl.glCoverageModulationNV((GLenum)s.A)),
        .. Off(Work.Quad, "NV_fragment_coverage_to_color", GL_FRAGMENT_COVERAGE_TO_COLOR_NV),
        .. Off(Work.Quad, "NV_representative_fragment_test", GL_REPRESENTATIVE_FRAGMENT_TEST_NV),
        .. Off(Work.Quad, "NV_shading_rate_image", GL_SHADING_RATE_IMAGE_NV),

        // Fragments
        .. Off(Work.Quad, Everywhere, GL_DITHER),
        .. Off(Work.Quad, new(10, Never, "QCOM_alpha_test", GLApi.Compatibility | GLApi.ES), GL_ALPHA_TEST),
        .. Off(Work.Quad, new(11, Never, "ANGLE_logic_op"), GL_COLOR_LOGIC_OP),
        .. Off(Work.Quad, Feature.TwoSidedStencil.Availability, GL_STENCIL_TEST_TWO_SIDE_EXT),
        .. Off(Work.Quad, "EXT_depth_bounds_test", GL_DEPTH_BOUNDS_TEST_EXT),
        .. Off(Work.Quad, Legacy("HP_occlusion_test"), GL_OCCLUSION_TEST_HP),

        // What changes the meaning of a clear, or loses its contents when it is switched off
        new(Work.Clear, "EXT_shader_pixel_local_storage", GL_SHADER_PIXEL_LOCAL_STORAGE_EXT, 0, Query: Query.Switch),
        new(Work.Clear, "INTEL_blackhole_render", GL_BLACKHOLE_RENDER_INTEL, 0, Query: Query.Switch),
        new(Work.Clear, Legacy("EXT_stencil_clear_tag"), GL_STENCIL_TAG_BITS_EXT, 0),

        // Pixel storage (sections 8.4.1 and 18.2)
        .. Store(Work.Upload, Everywhere, 1, GL_UNPACK_ALIGNMENT),
        .. Store(Work.Upload, new(10, 30, "EXT_unpack_subimage"), 0, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS),
        .. Store(Work.Upload, new(12, 30), 0, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES),
        .. Store(Work.Upload, Desktop, 0, GL_UNPACK_SWAP_BYTES),
        .. Store(Work.Upload, "APPLE_row_bytes", 0, GL_UNPACK_ROW_BYTES_APPLE),
        .. Store(Work.Upload, "APPLE_client_storage", 0, GL_UNPACK_CLIENT_STORAGE_APPLE),
        .. Store(Work.Upload, "SUNX_constant_data", 0, GL_UNPACK_CONSTANT_DATA_SUNX),
        .. Store(Work.Read, Everywhere, 1, GL_PACK_ALIGNMENT),
        .. Store(Work.Read, new(10, 30, "NV_pack_subimage"), 0, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS),
        .. Store(Work.Read, Desktop, 0, GL_PACK_SWAP_BYTES, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES),
        .. Store(Work.Read, "APPLE_row_bytes", 0, GL_PACK_ROW_BYTES_APPLE),
        .. Store(Work.Read, "MESA_pack_invert", 0, GL_PACK_INVERT_MESA),
        .. Store(Work.Read, "ANGLE_pack_reverse_row_order", 0, GL_PACK_REVERSE_ROW_ORDER_ANGLE),
        new(Work.Read, new(30, Never, "ARB_color_buffer_float"), GL_CLAMP_READ_COLOR, 0,
            static (gl, s) => gl.glClampColor(s.Name, (GLenum)s.A)),

        // Pixel transfer (sections 8.4.3 and 8.4.5)
        .. Convert(Compatibility, 1, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE),
        .. Convert(Compatibility, 0, GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS),
        .. Convert(Compatibility, 0, GL_INDEX_SHIFT, GL_INDEX_OFFSET, GL_MAP_COLOR, GL_MAP_STENCIL),
        .. Off(Transfer, Legacy("ARB_imaging SGI_color_table"),
            GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE),
        .. Off(Transfer, Convolution, GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D),
        .. Convert(Convolution, 1, FourFrom(GL_POST_CONVOLUTION_RED_SCALE)),
        .. Convert(Convolution, 0, FourFrom(GL_POST_CONVOLUTION_RED_BIAS)),
        .. Convert(Feature.ColorMatrix.Availability, 1, FourFrom(GL_POST_COLOR_MATRIX_RED_SCALE)),
        .. Convert(Feature.ColorMatrix.Availability, 0, FourFrom(GL_POST_COLOR_MATRIX_RED_BIAS)),
        .. Off(Transfer, Legacy("ARB_imaging EXT_histogram"), GL_HISTOGRAM, GL_MINMAX),
        .. Off(Transfer, Legacy("EXT_pixel_transform"), GL_PIXEL_TRANSFORM_2D_EXT),
        .. Off(Transfer, Legacy("HP_image_transform"), GL_IMAGE_TRANSFORM_2D_HP, GL_POST_IMAGE_TRANSFORM_COLOR_TABLE_HP),
        .. Convert(Legacy("INGR_color_clamp"), 0, FourFrom(GL_RED_MIN_CLAMP_INGR)),
        .. Convert(Legacy("INGR_color_clamp"), 1, FourFrom(GL_RED_MAX_CLAMP_INGR)),
        .. Off(Work.Upload, Legacy("SGIX_async_pixel"), GL_ASYNC_TEX_IMAGE_SGIX),
        .. Off(Work.Upload, Legacy("SGIX_interlace"), GL_INTERLACE_SGIX),
        .. Off(Work.Upload, Legacy("OML_interlace"), GL_INTERLACE_OML),
        .. Off(Work.Read, Legacy("SGIX_async_pixel"), GL_ASYNC_READ_PIXELS_SGIX),
        .. Off(Work.Read, Legacy("OML_interlace"), GL_INTERLACE_READ_OML),
        .. Off(Work.Read, Legacy("INGR_interlace_read"), GL_INTERLACE_READ_INGR),
    ];

    private readonly Row[] _present = Array.FindAll(Rows, row => context.Features.Has(row.Where));

    /// <summary>The registry and the specification spell this extension differently.</summary>
    private static Availability MultisampleControl => new(13, Never, "EXT_multisample_compatibility EXT_multisampled_compatibility");

    private static Availability Convolution => Legacy("ARB_imaging EXT_convolution");

    /// <summary>Makes all that would disturb some work harmless, until the scope ends.</summary>
    public void SetAside(Work work)
    {
        RealGL gl = context.GL;
        foreach (Row row in _present)
        {
            if ((row.Disturbs & work) == 0)
                continue;
            double current = row.Query switch
            {
                Query.Switch => gl.glIsEnabled(row.Name),
                Query.Integer => gl.Integer(row.Name),
                _ => gl.Floats(row.Name).A,
            };
            if (current != row.Harmless)
            {
                context.Changes.Change(new(row.Name, current), new(row.Name, row.Harmless),
                    row.Set ?? throw new LayerLimitException($"{row.Name.Name()} is in use, and cannot be set aside"));
            }
        }
    }

    private static Availability Legacy(string extensions) => new(Extensions: extensions, Apis: GLApi.Compatibility);

    private static GLenum[] FourFrom(GLenum red) => [red, red + 1, red + 2, red + 3];

    private static Row[] Off(Work work, Availability where, params GLenum[] switches) =>
        Array.ConvertAll(switches, name => new Row(work, where, name, 0, StateChanges.SetSwitch, Query: Query.Switch));

    private static Row[] Store(Work work, Availability where, int value, params GLenum[] names) =>
        Array.ConvertAll(names, name => new Row(work, where, name, value, static (gl, s) => gl.glPixelStorei(s.Name, (int)s.A)));

    private static Row[] Convert(Availability where, int value, params GLenum[] names) => Array.ConvertAll(
        names, name => new Row(Transfer, where, name, value, static (gl, s) => gl.glPixelTransferf(s.Name, (float)s.A), Query.Float));

    private enum Query { Integer, Float, Switch }

    /// <param name="Set">Null if the state cannot be changed and changed back, so that the work is not done while it is in use.</param>
    private sealed record Row(
        Work Disturbs, Availability Where, GLenum Name, double Harmless, Action<RealGL, Setting>? Set = null, Query Query = Query.Integer);
}
