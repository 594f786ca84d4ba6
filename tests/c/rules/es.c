/* OpenGL ES contexts, where they differ from OpenGL. Section and table numbers are those of OpenGL ES 3.2. */
#include "expect.h"

#define GL_HALF_FLOAT_OES 0x8D61

/* Only the OpenGL ES headers have these names. */
#define glClearTexImageEXT FETCH(PFNGLCLEARTEXIMAGEPROC, glClearTexImageEXT)
#define glClearTexSubImageEXT FETCH(PFNGLCLEARTEXSUBIMAGEPROC, glClearTexSubImageEXT)
#define glColorMaskiEXT FETCH(PFNGLCOLORMASKIPROC, glColorMaskiEXT)
#define glColorMaskiOES FETCH(PFNGLCOLORMASKIPROC, glColorMaskiOES)
#define glDrawBuffersEXT FETCH(PFNGLDRAWBUFFERSPROC, glDrawBuffersEXT)

static void attach_texture(GLuint texture)
{
    bind_framebuffer(GL_NONE, GL_NONE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
}

static void check_window_clears(enum api api)
{
    make_context(api, WITH_DEPTH_STENCIL);
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES ", 10));
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 1);
    CHECK_INTEGERS(GL_STENCIL_BITS, 8);
    clear_to(RED, 0.25f, 0x55);
    scissor_to(1, 2, 3, 4);
    glColorMask(0, 1, 1, 1);
    glStencilMask(0x0F);
    clear_to(GREEN, 7, 0xAA);
    CHECK_ERROR(GL_INVALID_VALUE, (glClearColor(0, 0, 1, 1), glClear(GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT)));
    CHECK_BOX(GL_RGBA, 1, 2, 3, 4, RED | GREEN, RED);
    CHECK_BOX(GL_STENCIL_INDEX, 1, 2, 3, 4, 0x5A, 0x55);                     /* NV_read_stencil */
    CHECK_PIXEL(GLushort, 1, 2, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 0xFFFF); /* NV_read_depth */
    CHECK_PIXEL(GLushort, 0, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 0x4000);
}

CASE(version_2_clears)
{
    check_window_clears(ES2);
}

CASE(version_3_clears)
{
    check_window_clears(ES3);
}

CASE(desktop_commands_and_state_are_refused)
{
    GLint answer[4];
    make_context(ES3, COLOR_ONLY);
    clear_color_to(RED);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearDepth(0));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearAccum(0, 0, 0, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_NONE));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearNamedFramebufferfv(0, GL_COLOR, 0, RGBA_FLOATS(GREEN)));
    CHECK_ERROR(GL_INVALID_ENUM, glGetIntegerv(GL_INDEX_CLEAR_VALUE, answer));
    CHECK_ERROR(GL_INVALID_ENUM, glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE));
    CHECK_ERROR(GL_INVALID_ENUM, glBindTexture(GL_TEXTURE_1D, 0));
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 1);
    CHECK_COLOR(RED);
}

/* Section 15.2.1. */
CASE(the_only_buffer_of_a_surface_is_the_back_one)
{
    make_context(ES3, COLOR_ONLY);
    CHECK_INTEGERS(GL_DRAW_BUFFER0, GL_BACK);
    CHECK_INTEGERS(GL_READ_BUFFER, GL_BACK);
    CHECK_ERROR(GL_INVALID_ENUM, glDrawBuffers(1, UINTS(GL_FRONT_LEFT)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(1, UINTS(GL_COLOR_ATTACHMENT0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(2, UINTS(GL_NONE, GL_NONE)));
    CHECK_ERROR(GL_INVALID_ENUM, glReadBuffer(GL_FRONT));
    glClearBufferfv(GL_COLOR, 0, RGBA_FLOATS(GREEN));
    glDrawBuffers(1, UINTS(GL_NONE));
    clear_color_to(RED);
    CHECK_COLOR(GREEN);
}

CASE(draw_buffers_keep_their_places)
{
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA8);
    glDrawBuffersEXT(2, UINTS(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(1, UINTS(GL_COLOR_ATTACHMENT1)));
    CHECK_ERROR(GL_INVALID_OPERATION, glDrawBuffers(1, UINTS(GL_BACK)));
    clear_color_to(BLACK);
    glColorMaskiEXT(0, 1, 0, 0, 0);
    glColorMaskiOES(1, 0, 1, 0, 0);
    clear_color_to(WHITE);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT0, RED);
    CHECK_COLOR_OF(GL_COLOR_ATTACHMENT1, GREEN);
}

CASE(srgb_encoding_is_on_from_the_start)
{
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    clear_color_to(0x01408040);
    CHECK_COLOR(0x0D89BC40);
    glDisable(GL_FRAMEBUFFER_SRGB); /* EXT_sRGB_write_control */
    clear_color_to(0x01408040);
    CHECK_COLOR(0x01408040);
}

/* Section 16.1.2. */
CASE(each_kind_of_buffer_is_read_in_its_own_pair)
{
    GLuint read[4] = {7};
    GLint format, type;
    make_context(ES3, COLOR_ONLY);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, read));
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, read));

    bind_framebuffer(GL_RG16F, GL_NONE);
    glClearColor(2, -1, 5, 5);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 2, -1, 5, 5);
    CHECK_PIXEL(GLfloat, 0, 0, GL_RGBA, GL_FLOAT, 2, -1, 0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read));

    bind_framebuffer(GL_R8I, GL_NONE);
    glClearBufferiv(GL_COLOR, 0, INTS(-5, 5, 5, 5));
    CHECK_PIXEL(GLint, 0, 0, GL_RGBA_INTEGER, GL_INT, -5, 0, 0, 1);
    CHECK_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, read));
    CHECK_IS(read[0], 7);

    bind_framebuffer(GL_RGB10_A2, GL_NONE);
    clear_color_to(RED);
    CHECK_PIXEL(GLuint, 0, 0, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 0xC00003FF);

    bind_framebuffer(GL_RGB565, GL_NONE);
    clear_color_to(GREEN);
    CHECK_COLOR(GREEN);
    glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_FORMAT, &format);
    glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_TYPE, &type);
    CHECK_PIXEL(GLushort, 0, 0, format, type, 0x07E0);
}

/* Table 8.10. */
CASE(fewer_formats_are_renderable)
{
    const GLenum texture_only[] = {GL_RGBA8_SNORM, GL_SRGB8, GL_RGB32F, GL_RGB8UI, GL_RGB9_E5};
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_NONE);
    CHECK_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 1, 1));
    for (int i = 0; i < COUNT(texture_only); i++) {
        SUBJECT("format 0x%X:", texture_only[i]);
        CHECK_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, texture_only[i], 1, 1));
        attach_texture(bind_storage(GL_TEXTURE_2D, 1, texture_only[i], 1, 1, 1));
        CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, clear_color_to(RED));
    }
}

/* Section 9.4.2. */
CASE(depth_and_stencil_must_be_one_image)
{
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_RGBA8, GL_DEPTH24_STENCIL8);
    clear_color_to(RED);
    attach(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
    CHECK_IS(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNSUPPORTED);
    CHECK_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, clear_color_to(GREEN));
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    CHECK_COLOR(RED);
}

/* Tables 8.2 and 8.3. */
CASE(uploads_take_only_the_listed_combinations)
{
    const struct { GLenum internal_format, format, type; int is_valid; } rows[] = {
        {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 1}, {GL_RGBA4, GL_RGBA, GL_UNSIGNED_BYTE, 1}, {GL_RGB565, GL_RGB, GL_UNSIGNED_BYTE, 1},
        {GL_RGB5_A1, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 1}, {GL_R16F, GL_RED, GL_FLOAT, 1}, {GL_RGB9_E5, GL_RGB, GL_HALF_FLOAT, 1},
        {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, 1}, {GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 1},
        {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, 1}, {GL_RGBA, GL_RGBA, GL_HALF_FLOAT_OES, 1},
        {GL_RGBA8, GL_RGB, GL_UNSIGNED_BYTE, 0}, {GL_RGBA8, GL_RGBA, GL_FLOAT, 0}, {GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0},
        {GL_R32F, GL_RED, GL_HALF_FLOAT, 0}, {GL_R16UI, GL_RED_INTEGER, GL_UNSIGNED_INT, 0}, {GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE, 0},
        {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 0}, {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_FLOAT, 0},
    };
    make_context(ES3, COLOR_ONLY);
    for (int i = 0; i < COUNT(rows); i++) {
        SUBJECT("row %d:", i);
        bind_texture(GL_TEXTURE_2D);
        CHECK_ERROR(rows[i].is_valid ? GL_NO_ERROR : GL_INVALID_OPERATION,
                    glTexImage2D(GL_TEXTURE_2D, 0, rows[i].internal_format, 1, 1, 0, rows[i].format, rows[i].type, UINTS(0, 0, 0, 0)));
        CHECK_QUERY(GLint, glGetTexLevelParameteriv, (GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), rows[i].is_valid);
    }
}

/* Table 8.3 goes by the internal format as it was given, whichever type first chose its sizes. */
CASE(an_unsized_texture_is_updated_with_any_of_its_types)
{
    make_context(ES2, COLOR_ONLY);
    attach_texture(bind_texture(GL_TEXTURE_2D));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, (const GLushort[]){0x1234});
    CHECK_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, BYTES(0, 0, 0)));
    CHECK_IS(read_pixel(GL_RGBA, 0, 0), 0x11223344);
}

CASE(ext_clear_texture)
{
    make_context(ES3, COLOR_ONLY);
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_EXT_clear_texture"));
    GLuint texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, EDGE, EDGE, 1);
    attach_texture(texture);
    glClearTexImageEXT(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGBA_BYTES(RED));
    glClearTexSubImageEXT(texture, 0, 1, 2, 0, 3, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(GL_INVALID_OPERATION, glClearTexImageEXT(0, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    CHECK_ERROR(GL_INVALID_OPERATION, glClearTexImageEXT(texture, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, NULL));
    CHECK_BOX(GL_RGBA, 1, 2, 3, 4, 0, RED);
}

/* Section 8.6. */
CASE(a_copy_may_drop_channels_but_not_add_them)
{
    make_context(ES3, COLOR_ONLY);
    bind_framebuffer(GL_RGB8, GL_NONE);
    clear_color_to(0x102030FF);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, 0, 0, EDGE, EDGE, 0);
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 0, 0, 1, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_R8UI, 0, 0, 1, 1, 0));
    attach_texture(texture);
    CHECK_COLOR(0x102000FF);
}

/* Section 8.14.4: the format must be both colour-renderable and texture-filterable. */
CASE(mipmaps_need_a_filterable_format)
{
    const GLenum refused[] = {GL_RGBA32F, GL_RGBA8UI, GL_RGB9_E5, GL_DEPTH_COMPONENT16};
    make_context(ES3, COLOR_ONLY);
    for (int i = 0; i < COUNT(refused); i++) {
        SUBJECT("format 0x%X:", refused[i]);
        bind_storage(GL_TEXTURE_2D, 2, refused[i], 2, 2, 1);
        CHECK_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
    }
    bind_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, NULL);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_QUERY(GLint, glGetTexLevelParameteriv, (GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 1);
}

static void blit_color(GLuint source, GLuint target, int x)
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
    glBlitFramebuffer(0, 0, 2, 2, x, 0, x + 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

/* Section 16.2.1. */
CASE(a_resolve_keeps_its_place_and_format)
{
    make_context(ES3, COLOR_ONLY);
    GLuint samples = bind_framebuffer(GL_NONE, GL_NONE);
    attach_storage(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, EDGE, EDGE);
    clear_color_to(GREEN);
    GLuint narrow = bind_framebuffer(GL_RGB565, GL_NONE), srgb = bind_framebuffer(GL_SRGB8_ALPHA8, GL_NONE);
    GLuint plain = bind_framebuffer(GL_RGBA8, GL_NONE);
    clear_color_to(RED);
    CHECK_ERROR(GL_INVALID_OPERATION, blit_color(samples, plain, 1));
    CHECK_ERROR(GL_INVALID_OPERATION, blit_color(samples, narrow, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, blit_color(samples, srgb, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, blit_color(plain, samples, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, blit_color(plain, plain, 4));
    blit_color(samples, plain, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, plain);
    CHECK_BOX(GL_RGBA, 0, 0, 2, 2, GREEN, RED);
}

CASE(names_need_not_be_generated)
{
    make_context(ES2, COLOR_ONLY);
    glBindFramebuffer(GL_FRAMEBUFFER, 40);
    glBindRenderbuffer(GL_RENDERBUFFER, 41);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA4, EDGE, EDGE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 41);
    clear_color_to(0x12213045);
    CHECK_COLOR(0x11223344);
}
