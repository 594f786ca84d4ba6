/* Contexts, pbuffers and the ways to a function. */
#include "wgl.h"

#define create_context WGL(PFNWGLCREATECONTEXTATTRIBSARBPROC, wglCreateContextAttribsARB)
#define create_pbuffer WGL(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB)
#define query_pbuffer WGL(PFNWGLQUERYPBUFFERARBPROC, wglQueryPbufferARB)
#define VERSION(major, minor) WGL_CONTEXT_MAJOR_VERSION_ARB, major, WGL_CONTEXT_MINOR_VERSION_ARB, minor

static HDC dc;
static HGLRC context;

static void start(void)
{
    dc = GetDC(new_window(EDGE, EDGE));
    context = start_ours_on(dc, DOUBLE_BUFFERED);
}

static HDC new_pbuffer_dc(void)
{
    return WGL(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB)(create_pbuffer(dc, GetPixelFormat(dc), EDGE, EDGE, NULL));
}

static void in_another_thread(LPTHREAD_START_ROUTINE work)
{
    CHECK_EQUAL(WaitForSingleObject(CreateThread(NULL, 0, work, NULL, 0, NULL), INFINITE), WAIT_OBJECT_0);
}

CASE(contexts_have_the_profile_that_was_asked_for)
{
    start();
    CHECK_INTEGERS(GL_CONTEXT_PROFILE_MASK, GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    CHECK(wglMakeCurrent(dc, create_context(dc, NULL, INTS(VERSION(3, 3), WGL_CONTEXT_FLAGS_ARB, WGL_CONTEXT_DEBUG_BIT_ARB, 0))));
    CHECK_INTEGERS(GL_CONTEXT_PROFILE_MASK, GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK_INTEGERS(GL_CONTEXT_FLAGS, GL_CONTEXT_FLAG_DEBUG_BIT);
    CHECK_FAILS(ERROR_INVALID_VERSION_ARB, create_context(dc, NULL, INTS(VERSION(3, 7), 0)));
    CHECK_FAILS(ERROR_INVALID_VERSION_ARB, create_context(dc, NULL, INTS(VERSION(5, 0), 0)));
    CHECK_FAILS(ERROR_INVALID_PROFILE_ARB, create_context(dc, NULL, INTS(VERSION(3, 3), WGL_CONTEXT_PROFILE_MASK_ARB, 3, 0)));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, create_context(dc, NULL, INTS(0x1234, 1, 0)));
    CHECK_FAILS(ERROR_INVALID_OPERATION, create_context(dc, (HGLRC)0x1234, NULL));
    CHECK_FAILS(ERROR_INVALID_PARAMETER, wglCreateLayerContext(dc, 1));
    CHECK(wglMakeCurrent(dc, wglCreateLayerContext(dc, 0)));
}

CASE(stale_handles_fail_and_leave_no_context)
{
    start();
    CHECK(wglGetCurrentContext() == context && wglGetCurrentDC() == dc);
    CHECK(wglDeleteContext(context) && !wglGetCurrentContext() && !wglGetCurrentDC() && !glGetString(GL_RENDERER));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglDeleteContext(context));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglDeleteContext(NULL));
    HGLRC next = wglCreateContext(dc);
    CHECK(next != context && wglMakeCurrent(dc, next));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglShareLists(context, next));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglMakeCurrent(dc, context));
    CHECK(!wglGetCurrentContext());
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglMakeCurrent(NULL, next));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, wglMakeCurrent(GetDC(new_window(EDGE, EDGE)), next));

    HDC indexed = GetDC(new_window(EDGE, EDGE));
    start_ours_on(indexed, WISH(PFD_DRAW_TO_WINDOW, .iPixelType = PFD_TYPE_COLORINDEX));
    CHECK_FAILS(ERROR_INVALID_PIXEL_FORMAT, wglMakeCurrent(indexed, next));
}

CASE(a_context_outlives_its_window)
{
    start();
    CHECK(DestroyWindow(WindowFromDC(dc)));
    clear_color_to(RED);
    glFinish();
    CHECK(!SwapBuffers(dc));
    HDC next = GetDC(new_window(EDGE, EDGE));
    CHECK(SetPixelFormat(next, ChoosePixelFormat(next, DOUBLE_BUFFERED), NULL));
    clear_color_to(GREEN);
    CHECK(wglMakeCurrent(next, context));
    clear_color_to(BLUE);
    CHECK_COLOR(BLUE);
}

CASE(lists_and_textures_are_shared)
{
    start();
    HGLRC sharer = wglCreateContext(dc), loner = wglCreateContext(dc);
    GLuint texture = bind_texture(GL_TEXTURE_2D);
    glNewList(7, GL_COMPILE);
    clear_color_to(GREEN);
    glEndList();
    CHECK(wglShareLists(context, sharer) && wglDeleteContext(context) && wglMakeCurrent(dc, sharer));
    glCallList(7);
    CHECK_COLOR(GREEN);
    CHECK(glIsTexture(texture) && wglMakeCurrent(dc, create_context(dc, sharer, NULL)) && glIsList(7));
    CHECK(wglMakeCurrent(dc, loner) && !glIsList(7));
    bind_texture(GL_TEXTURE_2D);
    CHECK_FAILS(ERROR_INVALID_OPERATION, wglShareLists(sharer, loner));
}

CASE(state_is_copied)
{
    start();
    HGLRC copy = wglCreateContext(dc);
    set_clear_values(RED, 0.5f, 3);
    CHECK_FAILS(ERROR_BUSY, wglCopyContext(copy, context, GL_ALL_ATTRIB_BITS));
    CHECK(wglCopyContext(context, copy, GL_COLOR_BUFFER_BIT) && wglMakeCurrent(dc, copy));
    CHECK_FLOATS(GL_COLOR_CLEAR_VALUE, 1, 0, 0, 1);
    CHECK_FLOATS(GL_DEPTH_CLEAR_VALUE, 1);
}

static DWORD WINAPI find_it_busy(void *unused)
{
    CHECK(!wglGetCurrentContext());
    CHECK_FAILS(ERROR_BUSY, wglMakeCurrent(dc, context));
    CHECK_FAILS(ERROR_BUSY, wglDeleteContext(context));
    return !unused;
}

static DWORD WINAPI clear_and_end(void *unused)
{
    CHECK(wglMakeCurrent(dc, context));
    clear_color_to(BLUE);
    return !unused;
}

CASE(a_context_is_current_in_one_thread)
{
    start();
    in_another_thread(find_it_busy);
    CHECK(wglMakeCurrent(NULL, NULL));
    in_another_thread(clear_and_end);
    CHECK(wglMakeCurrent(dc, context));
    CHECK_COLOR(BLUE);
}

/* Errors and new objects make garbage, so the collector stops each thread while it is in the driver. */
static DWORD WINAPI churn(void *pbuffer_dc)
{
    CHECK(wglMakeCurrent(pbuffer_dc, wglCreateContext(pbuffer_dc)));
    for (uint32_t round = 0; round < 10000; round++) {
        GLuint texture = bind_storage(GL_TEXTURE_2D, 4, GL_RGBA8, EDGE, EDGE, 1);
        glDeleteTextures(1, &texture);
        if (round % 100 == 0)
            CHECK_ERROR(GL_INVALID_VALUE, glClear(~0u));
        clear_color_to(round);
        CHECK_IS(read_pixel(GL_RGBA, 1, 1), round);
    }
    return 0;
}

CASE(threads_clear_at_once)
{
    start();
    HANDLE threads[3];
    for (int i = 0; i < COUNT(threads); i++)
        threads[i] = CreateThread(NULL, 0, churn, new_pbuffer_dc(), 0, NULL);
    CHECK_EQUAL(WaitForMultipleObjects(COUNT(threads), threads, TRUE, INFINITE), WAIT_OBJECT_0);
}

CASE(a_pbuffer_can_be_read_while_a_window_is_drawn)
{
    start();
    HPBUFFERARB pbuffer = create_pbuffer(dc, GetPixelFormat(dc), EDGE, EDGE + 1, NULL);
    HDC hidden = WGL(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB)(pbuffer);
    int size = 0;
    CHECK(query_pbuffer(pbuffer, WGL_PBUFFER_HEIGHT_ARB, &size) && size == EDGE + 1 && wglMakeCurrent(hidden, context));
    clear_color_to(RED);
    CHECK(WGL(PFNWGLMAKECONTEXTCURRENTARBPROC, wglMakeContextCurrentARB)(dc, hidden, context));
    CHECK(WGL(PFNWGLGETCURRENTREADDCARBPROC, wglGetCurrentReadDCARB)() == hidden);
    clear_color_to(GREEN);
    CHECK(WGL(PFNWGLRELEASEPBUFFERDCARBPROC, wglReleasePbufferDCARB)(pbuffer, hidden));
    CHECK(WGL(PFNWGLDESTROYPBUFFERARBPROC, wglDestroyPbufferARB)(pbuffer));
    CHECK_COLOR(RED);
    CHECK_FAILS(ERROR_INVALID_HANDLE, query_pbuffer(pbuffer, WGL_PBUFFER_WIDTH_ARB, &size));
    CHECK_FAILS(ERROR_INVALID_DATA, create_pbuffer(dc, 1, 0, 1, NULL));
    CHECK_FAILS(ERROR_NO_SYSTEM_RESOURCES, create_pbuffer(dc, 1, 1 << 30, 1, NULL));
    CHECK(query_pbuffer(create_pbuffer(dc, 1, 1 << 30, 1, INTS(WGL_PBUFFER_LARGEST_ARB, 1, 0)), WGL_PBUFFER_WIDTH_ARB, &size));
    CHECK_INTEGERS(GL_MAX_RENDERBUFFER_SIZE, size);
}

CASE(functions_resolve_with_a_context)
{
    start();
    const char *extensions = WGL(PFNWGLGETEXTENSIONSSTRINGARBPROC, wglGetExtensionsStringARB)(dc);
    CHECK(!strcmp(extensions, WGL(PFNWGLGETEXTENSIONSSTRINGEXTPROC, wglGetExtensionsStringEXT)()));
    CHECK(!strcmp(strrchr(extensions, ' '), " WGL_EXT_swap_control") && strstr(extensions, "WGL_ARB_create_context_profile "));
    CHECK(wglGetProcAddress("glClearTexImage") == wglGetProcAddress("glClearTexImage") && wglGetProcAddress("glClearTexImage"));
    CHECK_FAILS(ERROR_PROC_NOT_FOUND, wglGetProcAddress("glNoSuchThing"));
    CHECK_FAILS(ERROR_PROC_NOT_FOUND, wglGetProcAddress("wglBindTexImageARB"));
    CHECK_FAILS(ERROR_PROC_NOT_FOUND, wglGetProcAddress(NULL));
    CHECK(wglMakeCurrent(NULL, NULL));
    CHECK_FAILS(ERROR_INVALID_HANDLE, wglGetProcAddress("glClearTexImage"));
}

CASE(the_swap_interval_is_kept)
{
    start();
    PFNWGLSWAPINTERVALEXTPROC set = WGL(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT);
    PFNWGLGETSWAPINTERVALEXTPROC get = WGL(PFNWGLGETSWAPINTERVALEXTPROC, wglGetSwapIntervalEXT);
    CHECK(get() == 1 && set(2) && SwapBuffers(dc) && SwapBuffers(dc));
    CHECK_FAILS(ERROR_INVALID_DATA, set(-1));
    CHECK(get() == 2 && wglMakeCurrent(NULL, NULL));
    CHECK_FAILS(ERROR_DC_NOT_FOUND, set(0));
}

static DWORD WINAPI churn_for_ever(void *pbuffer_dc)
{
    while (churn(pbuffer_dc) == 0) {}
    return 1;
}

/* This stays the last case, as its threads are left running. */
CASE(the_process_ends_while_threads_clear)
{
    start();
    for (int i = 0; i < 2; i++)
        CreateThread(NULL, 0, churn_for_ever, new_pbuffer_dc(), 0, NULL);
    churn(new_pbuffer_dc());
}
