/* Clears of framebuffer objects: layers, levels, samples, sizes and completeness (chapter 9). */
#include "expect.h"

static const struct { GLenum target; int layers; } layered[] = {
    {GL_TEXTURE_3D, 5}, {GL_TEXTURE_2D_ARRAY, 5}, {GL_TEXTURE_CUBE_MAP, 6}, {GL_TEXTURE_CUBE_MAP_ARRAY, 12},
};

static GLuint red_layers(int row)
{
    SUBJECT("target 0x%X:", layered[row].target);
    GLuint texture = bind_storage(layered[row].target, 2, GL_RGBA8, EDGE, EDGE, layered[row].layers);
    clear_texture_to(texture, 0, RED);
    clear_texture_to(texture, 1, RED);
    return texture;
}

CASE(a_layered_attachment_is_cleared_in_all_layers)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    scissor_to(1, 2, 3, 1);
    glColorMask(0, 1, 1, 1);
    for (int row = 0; row < COUNT(layered); row++) {
        GLuint texture = red_layers(row);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
        clear_color_to(GREEN);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 1);
        glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(BLUE));
        CHECK_TEXEL_BOX(texture, 0, 1, 2, 0, 3, 1, layered[row].layers, RED | GREEN, RED);
        CHECK_TEXEL_BOX(texture, 1, 1, 2, 0, 3, 1, layered[row].layers, RED | BLUE, RED);
    }
}

CASE(one_attached_layer_is_cleared_alone)
{
    make_context(CORE, COLOR_ONLY);
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
    for (int row = 0; row < COUNT(layered); row++) {
        GLuint texture = red_layers(row);
        glNamedFramebufferTextureLayer(framebuffer, GL_COLOR_ATTACHMENT0, texture, 0, layered[row].layers - 2);
        clear_color_to(GREEN);
        CHECK_TEXEL_BOX(texture, 0, 0, 0, layered[row].layers - 2, EDGE, EDGE, 1, GREEN, RED);
        CHECK_TEXELS(texture, 1, RED);
    }
}

CASE(the_layers_of_a_1d_array_are_its_rows)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_1D_ARRAY, 1, GL_RGBA8, EDGE, 4, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    clear_color_to(RED);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2);
    scissor_to(3, 0, 2, 1);
    clear_color_to(GREEN);
    CHECK_TEXEL_BOX(texture, 0, 3, 2, 0, 2, 1, 1, GREEN, RED);
}

CASE(layered_depth_and_stencil)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_storage(GL_TEXTURE_2D_ARRAY, 1, GL_DEPTH24_STENCIL8, 1, 1, 3);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, texture, 0);
    clear_to(0, 1, 0x12);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, texture, 0, 1);
    glClearBufferfv(GL_DEPTH, 0, FLOATS(0));
    CHECK_QUERY(GLuint, glGetTextureImage, (texture, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 12), 0xFFFFFF12, 0x12, 0xFFFFFF12);
}

CASE(an_attached_view_reaches_only_its_layers)
{
    GLuint view;
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = red_layers(1);
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D_ARRAY, texture, GL_R32UI, 1, 1, 2, 2);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, view, 0);
    glClearBufferuiv(GL_COLOR, 0, UINTS(0x11222211, 0, 0, 0));
    CHECK_TEXELS(texture, 0, RED);
    CHECK_TEXEL_BOX(texture, 1, 0, 0, 2, EDGE, EDGE, 2, 0x11222211, RED);
}

CASE(multisample_buffers_up_to_16_samples)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
    for (int samples = 1; samples <= 16; samples++) {
        GLint actual = 0;
        SUBJECT("%d samples:", samples);
        GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
        attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, EDGE, EDGE);
        attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples, EDGE, EDGE);
        glGetIntegerv(GL_SAMPLES, &actual);
        CHECK(actual >= samples && actual <= 16);
        clear_to(RED, 0.25f, 0x55);
        scissor_to(1, 2, 3, 4);
        glColorMask(0, 1, 1, 1);
        glStencilMask(0x0F);
        clear_to(GREEN, 0.75f, samples - 1);
        CHECK_ERROR(GL_INVALID_OPERATION, read_pixel(GL_RGBA, 0, 0));

        glDisable(GL_SCISSOR_TEST);
        glColorMask(1, 1, 1, 1);
        glStencilMask(0xFF);
        glBlitNamedFramebuffer(framebuffer, 0, 0, 0, EDGE, EDGE, 0, 0, EDGE, EDGE, ALL_BUFFERS, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        CHECK_BOX(GL_RGBA, 1, 2, 3, 4, RED | GREEN, RED);
        CHECK_BOX(GL_DEPTH_COMPONENT, 1, 2, 3, 4, 0.75, 0.25);
        CHECK_BOX(GL_STENCIL_INDEX, 1, 2, 3, 4, 0x50 + samples - 1, 0x55);
    }
    CHECK_INTEGERS(GL_MAX_SAMPLES, 16);
    CHECK_ERROR(GL_INVALID_OPERATION, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 17, GL_RGBA8, 1, 1));
}

CASE(a_multisample_window_is_cleared_in_all_samples)
{
    make_context(CORE, WITH_SAMPLES | WITH_DEPTH_STENCIL);
    CHECK_INTEGERS(GL_SAMPLES, 4);
    clear_to(RED, 0.25f, 1);
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.5f, GL_FALSE);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 1);
    clear_to(GREEN, 0.75f, 2);
    CHECK_BUFFERS(GREEN, 0.75, 2);
}

/* Section 9.2 leaves the rest of the larger attachment undefined; the driver promises to keep it. */
CASE(attachments_of_unequal_size_are_cleared_where_they_overlap)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(RED);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 3, 20);
    clear_color_to(GREEN);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    CHECK_BOX(GL_RGBA, 0, 0, 3, EDGE, GREEN, RED);
}

CASE(separate_depth_and_stencil_images)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16);
    attach(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
    clear_to(RED, 0.25f, 0x12);
    CHECK_BUFFERS(RED, 0.25, 0x12);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0x34);
    CHECK_PIXEL(GLuint, 2, 2, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 0xFFFFFF34);
}

static void check_incomplete(GLenum status)
{
    SUBJECT("status 0x%X:", status);
    CHECK_IS(glCheckFramebufferStatus(GL_FRAMEBUFFER), status);
    for (int discards = 1; discards >= 0; discards--) {
        (discards ? glEnable : glDisable)(GL_RASTERIZER_DISCARD);
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, clear_to(GREEN, 1, 0));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClear(0));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(GREEN)));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClearBufferiv(GL_STENCIL, 0, INTS(0)));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClearBufferuiv(GL_COLOR, 0, UINTS(0, 0, 0, 0)));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, read_pixel(GL_RGBA, 0, 0));
    }
}

CASE(an_incomplete_framebuffer_is_an_error_even_under_discard)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    clear_color_to(RED);

    attach(GL_COLOR_ATTACHMENT1, GL_DEPTH_COMPONENT16);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0, 0, 0);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, red_layers(1), 0, 5);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, bind_storage(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, 4, 4, 1), 0);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_storage(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4, EDGE, EDGE);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, red_layers(1), 0);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);

    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, 0, 0);
    CHECK_COLOR(RED);
}

CASE(default_sizes_complete_a_framebuffer_without_attachments)
{
    make_context(CORE, COLOR_ONLY);
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 4);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glNamedFramebufferParameteri(framebuffer, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 4);
    CHECK_ERROR(GL_NO_ERROR, clear_to(GREEN, 1, 0));
    CHECK_IS(glCheckNamedFramebufferStatus(framebuffer, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

CASE(a_context_without_a_surface_clears_only_objects)
{
    make_context(CORE, NO_SURFACE);
    check_incomplete(GL_FRAMEBUFFER_UNDEFINED);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
}

CASE(a_clear_follows_an_image_that_was_specified_again)
{
    make_context(CORE, COLOR_ONLY);
    bind_framebuffer(GL_NONE, GL_NONE);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    clear_color_to(WHITE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, EDGE, EDGE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    clear_color_to(GREEN);
    CHECK_TEXELS(texture, 0, GREEN);
}

/* Section 5.1.2. */
CASE(a_deleted_image_stays_in_the_framebuffers_that_are_not_bound)
{
    make_context(CORE, COLOR_ONLY);
    GLuint other = bind_framebuffer(GL_NONE, GL_NONE), renderbuffer = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glDeleteRenderbuffers(1, &renderbuffer);
    check_incomplete(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glBindFramebuffer(GL_FRAMEBUFFER, other);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
}

CASE(attachment_queries)
{
    GLint answer;
    make_context(CORE, WITH_DEPTH_STENCIL);
    GLuint framebuffer = bind_framebuffer(GL_NONE, GL_DEPTH32F_STENCIL8), cube = red_layers(2);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT2, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1);
#define CHECK_ATTACHMENT(name, point, pname, value) \
    CHECK_QUERY(GLint, glGetNamedFramebufferAttachmentParameteriv, (name, point, GL_FRAMEBUFFER_ATTACHMENT_##pname), value)
    CHECK_ATTACHMENT(framebuffer, GL_COLOR_ATTACHMENT2, OBJECT_NAME, cube);
    CHECK_ATTACHMENT(framebuffer, GL_COLOR_ATTACHMENT2, TEXTURE_LEVEL, 1);
    CHECK_ATTACHMENT(framebuffer, GL_COLOR_ATTACHMENT2, TEXTURE_CUBE_MAP_FACE, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    CHECK_ATTACHMENT(framebuffer, GL_COLOR_ATTACHMENT2, LAYERED, GL_FALSE);
    CHECK_ATTACHMENT(framebuffer, GL_COLOR_ATTACHMENT0, OBJECT_TYPE, GL_NONE);
    CHECK_ATTACHMENT(framebuffer, GL_DEPTH_ATTACHMENT, COMPONENT_TYPE, GL_FLOAT);
    CHECK_ATTACHMENT(framebuffer, GL_DEPTH_STENCIL_ATTACHMENT, STENCIL_SIZE, 8);
    CHECK_ATTACHMENT(0, GL_DEPTH, OBJECT_TYPE, GL_FRAMEBUFFER_DEFAULT);
    CHECK_ATTACHMENT(0, GL_DEPTH, DEPTH_SIZE, 24);
    CHECK_ERROR(GL_INVALID_OPERATION,
                glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, &answer));
    CHECK_ERROR(GL_INVALID_ENUM,
                glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_LAYERED, &answer));
}

CASE(invalidation_keeps_what_it_does_not_name)
{
    make_context(CORE, COLOR_ONLY);
    GLuint framebuffer = bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    clear_to(RED, 0.25f, 1);
    glInvalidateNamedFramebufferData(framebuffer, 1, UINTS(GL_DEPTH_ATTACHMENT));
    glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 1, UINTS(GL_COLOR_ATTACHMENT0), 1, 1, 2, 2);
    CHECK_ERROR(GL_INVALID_ENUM, glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, UINTS(GL_COLOR)));
    CHECK_ERROR(GL_INVALID_OPERATION, glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, UINTS(GL_COLOR_ATTACHMENT8)));
    CHECK_ERROR(GL_INVALID_VALUE, glInvalidateNamedFramebufferSubData(framebuffer, 1, UINTS(GL_COLOR_ATTACHMENT0), 0, 0, -1, 1));
    scissor_to(1, 1, 2, 2);
    clear_color_to(GREEN);
    CHECK_BOX(GL_RGBA, 1, 1, 2, 2, GREEN, RED);
    CHECK_ALL(GL_STENCIL_INDEX, 1);
}
