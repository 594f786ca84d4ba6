/* Random changes of state. Every switch that the context has is thrown; the rest of the state is in the table. */
static double any_fraction(void)
{
    return one_in(4) ? below(2) : below(1001) / 1000.0;
}

static int any_offset(void)
{
    return one_in(3) ? 0 : below(context.largest / 2 + 3) - 2;
}

static int any_extent(void)
{
    return one_in(8) ? 1 << 20 : below(context.largest + 2);
}

static void throw_switch(void)
{
    GLenum name = settable_switches.names[below(settable_switches.count)];
    one_in(name == GL_RASTERIZER_DISCARD ? 8 : 2) ? CALL(glEnable, name) : CALL(glDisable, name);
}

static void set_clip_plane(void)
{
    GLenum plane = GL_CLIP_PLANE0 + below(6);
    tell("glClipPlane(0x%04X, {0, 0, 0, -1})", plane);
    glClipPlane(plane, (GLdouble[]){0, 0, 0, -1});
}

static void set_stipple(void)
{
    tell("glPolygonStipple(all zeros)");
    begin_transfers();
    glPolygonStipple((GLubyte[128]){0});
    end_transfers();
}

static void bind_any_image(void)
{
    const struct image *image = &PICK(images);
    if (is_named(image))
        is_texture(image) ? CALL(glBindTexture, image->target, image->name) : CALL(glBindRenderbuffer, GL_RENDERBUFFER, image->name);
}

#define BIT below(2)
#define MASK_BITS (is_whole || BIT), (is_whole || BIT), (is_whole || BIT), (is_whole || BIT)
#define FACE ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK)
#define COMPARISON (GL_NEVER + below(8))
#define FACTOR ONE_OF(GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_CONSTANT_COLOR)
#define EQUATION ONE_OF(GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT)
#define OPERATION ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_INVERT, GL_DECR_WRAP)
#define STENCIL_BITS ONE_OF(0xFFFFFFFF, 0xFF, 0, below(256), below(65536))
#define CLAMPING ONE_OF(GL_TRUE, GL_FALSE, GL_FIXED_ONLY)
#define BOX any_offset(), any_offset(), any_extent(), any_extent()
#define INDEXED_MASKS "3.0 es3.2 EXT_draw_buffers2 es3.0+OES_draw_buffers_indexed"
#define INDEXED_BLENDING "4.0 es3.2 ARB_draw_buffers_blend es3.0+OES_draw_buffers_indexed"

/* The state that section 17.4.3 lets act on a clear. */
#define CONTROLS(ROW)                                                                                          \
    ROW(ALWAYS, CALL(glScissor, BOX))                                                                          \
    ROW(ALWAYS, BIT ? CALL(glEnable, GL_SCISSOR_TEST) : CALL(glDisable, GL_SCISSOR_TEST))                      \
    ROW(SCISSOR_ARRAY, CALL(glScissorIndexed, below(INDICES), BOX))                                            \
    ROW(SCISSOR_ARRAY, BIT ? CALL(glEnablei, GL_SCISSOR_TEST, below(2)) : CALL(glDisablei, GL_SCISSOR_TEST, below(2))) \
    ROW(ALWAYS, CALL(glColorMask, MASK_BITS))                                                                  \
    ROW(INDEXED_MASKS, CALL(glColorMaski, below(INDICES), MASK_BITS))                                          \
    ROW(ALWAYS, CALL(glDepthMask, !one_in(4)))                                                                 \
    ROW(ALWAYS, CALL(glStencilMaskSeparate, FACE, STENCIL_BITS))                                               \
    ROW(SRGB_SWITCH, BIT ? CALL(glEnable, GL_FRAMEBUFFER_SRGB) : CALL(glDisable, GL_FRAMEBUFFER_SRGB))         \
    ROW(DISCARD, one_in(12) ? CALL(glEnable, GL_RASTERIZER_DISCARD) : CALL(glDisable, GL_RASTERIZER_DISCARD))

/* The state that acts on a quad or an upload, and must not act on a clear. */
#define DISTRACTIONS(ROW)                                                                                                  \
    ROW(ALWAYS, CALL(glViewport, any_offset(), any_offset(), below(12), below(12)))                                        \
    ROW("4.1 ARB_viewport_array OES_viewport_array", CALL(glViewportIndexedf, below(INDICES), any_fraction(), 1.5, below(9), 2.25)) \
    ROW(DESKTOP, CALL(glDepthRange, any_fraction(), any_fraction()))                                                       \
    ROW("es2.0", CALL(glDepthRangef, any_fraction(), any_fraction()))                                                      \
    ROW("4.1 ARB_viewport_array", CALL(glDepthRangeIndexed, below(INDICES), any_fraction(), any_fraction()))               \
    ROW("OES_viewport_array", CALL(glDepthRangeIndexedfOES, below(INDICES), any_fraction(), any_fraction()))               \
    ROW("NV_depth_buffer_float", CALL(glDepthRangedNV, -2, 3))                                                             \
    ROW("4.5 ARB_clip_control EXT_clip_control",                                                                           \
        CALL(glClipControl, ONE_OF(GL_LOWER_LEFT, GL_UPPER_LEFT), ONE_OF(GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE)))         \
    ROW(ALWAYS, CALL(glCullFace, FACE))                                                                                    \
    ROW(ALWAYS, CALL(glFrontFace, ONE_OF(GL_CW, GL_CCW)))                                                                  \
    ROW(DESKTOP, CALL(glPolygonMode, offers("compat") ? FACE : GL_FRONT_AND_BACK, GL_POINT + below(3)))                    \
    ROW("NV_polygon_mode", CALL(glPolygonModeNV, GL_FRONT_AND_BACK, GL_POINT + below(3)))                                  \
    ROW(ALWAYS, CALL(glPolygonOffset, below(3), 1000 * below(3)))                                                          \
    ROW(ALWAYS, CALL(glSampleCoverage, any_fraction(), BIT))                                                               \
    ROW("3.2 es3.1", CALL(glSampleMaski, 0, below(16)))                                                                    \
    ROW("4.0 es3.2 ARB_sample_shading", CALL(glMinSampleShading, any_fraction()))                                          \
    ROW(ALWAYS, CALL(glDepthFunc, COMPARISON))                                                                             \
    ROW("EXT_depth_bounds_test", CALL(glDepthBoundsEXT, 0.25, 0.26))                                                       \
    ROW(ALWAYS, CALL(glStencilFuncSeparate, FACE, COMPARISON, ONE_OF(0, 1, 200, 300, -1), STENCIL_BITS))                   \
    ROW(ALWAYS, CALL(glStencilOpSeparate, FACE, OPERATION, OPERATION, OPERATION))                                          \
    ROW("EXT_stencil_two_side", CALL(glActiveStencilFaceEXT, one_in(3) ? GL_BACK : GL_FRONT))                              \
    ROW(ALWAYS, CALL(glStencilFunc, COMPARISON, below(256), STENCIL_BITS))                                                 \
    ROW(ALWAYS, CALL(glStencilOp, OPERATION, OPERATION, OPERATION))                                                        \
    ROW(ALWAYS, CALL(glBlendFuncSeparate, FACTOR, FACTOR, FACTOR, FACTOR))                                                 \
    ROW(ALWAYS, CALL(glBlendEquationSeparate, EQUATION, EQUATION))                                                         \
    ROW(ALWAYS, CALL(glBlendColor, any_fraction(), any_fraction(), any_fraction(), any_fraction()))                        \
    ROW(INDEXED_MASKS, BIT ? CALL(glEnablei, GL_BLEND, below(INDICES)) : CALL(glDisablei, GL_BLEND, below(INDICES)))       \
    ROW(INDEXED_BLENDING, CALL(glBlendFunci, below(INDICES), FACTOR, FACTOR))                                              \
    ROW(INDEXED_BLENDING, CALL(glBlendEquationi, below(INDICES), EQUATION))                                                \
    ROW("3.3 ARB_blend_func_extended EXT_blend_func_extended", CALL(glBlendFunc, GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_ALPHA))  \
    ROW("es3.2 KHR_blend_equation_advanced", CALL(glBlendEquation, ONE_OF(GL_MULTIPLY, GL_HSL_HUE)))                       \
    ROW(DESKTOP, CALL(glLogicOp, GL_CLEAR + below(16)))                                                                    \
    ROW(COLOR_CLAMPS, CALL(glClampColor, GL_CLAMP_READ_COLOR, CLAMPING))                                                   \
    ROW("compat+ARB_color_buffer_float", CALL(glClampColor, ONE_OF(GL_CLAMP_VERTEX_COLOR, GL_CLAMP_FRAGMENT_COLOR), CLAMPING)) \
    ROW("3.1", CALL(glPrimitiveRestartIndex, below(4)))                                                                    \
    ROW("3.2 ARB_provoking_vertex", CALL(glProvokingVertex, ONE_OF(GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION))) \
    ROW(ALWAYS, CALL(glVertexAttrib4f, 1 + below(3), any_fraction(), 2, 3, 4))                                             \
    ROW(ALWAYS, CALL(glActiveTexture, GL_TEXTURE0 + below(3)))                                                             \
    ROW("compat", CALL(glAlphaFunc, COMPARISON, any_fraction()))                                                           \
    ROW("compat", CALL(glColor4f, any_fraction(), 0.25, 0.5, any_fraction()))                                              \
    ROW("compat", CALL(glShadeModel, ONE_OF(GL_FLAT, GL_SMOOTH)))                                                          \
    ROW("compat", CALL(glFogf, GL_FOG_DENSITY, 10 * any_fraction()))                                                       \
    ROW("compat", CALL(glEdgeFlag, BIT))                                                                                   \
    ROW("compat", CALL(glPixelZoom, 1 + BIT, 1 - 2 * BIT))                                                                 \
    ROW("compat", CALL(glWindowPos2i, below(4), below(4)))                                                                 \
    ROW("compat", CALL(glMatrixMode, ONE_OF(GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE)))                                     \
    ROW("compat", CALL(glTranslatef, any_fraction(), -any_fraction(), 0.5))                                                \
    ROW("compat", set_clip_plane())                                                                                        \
    ROW("compat", set_stipple())                                                                                           \
    ROW(PIPELINES, change_pipeline())                                                                                      \
    ROW(VERTEX_ARRAYS, change_vertex_array())                                                                              \
    ROW(ALWAYS, change_attribute())                                                                                        \
    ROW(ALWAYS, bind_any_image())

#define COUNT_ROW(need, change) +1
#define RUN_ROW(need, change)       \
    if (row-- == 0 && offers(need)) \
        change;

static void change_control(void)
{
    int row = below(0 CONTROLS(COUNT_ROW));
    bool is_whole = one_in(2);
    CONTROLS(RUN_ROW)
}

static void change_distraction(void)
{
    int row = below(0 DISTRACTIONS(COUNT_ROW));
    DISTRACTIONS(RUN_ROW)
}
