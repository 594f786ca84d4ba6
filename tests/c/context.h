/* Gives a test a current context. Nothing else in a test knows the window system. */
#ifndef CONTEXT_H
#define CONTEXT_H

#include "check.h"

#ifdef _WIN32
#include <windows.h>
#endif
#include <GL/gl.h>
#include <GL/glext.h>

/* What GL_RENDERER must contain. To check the tests themselves on another implementation: -DRENDERER='"llvmpipe"'. */
#ifndef RENDERER
#define RENDERER "OpenGlClearIcd"
#endif

/* The width and height of the default framebuffer. */
enum { EDGE = 8 };

enum api { COMPATIBILITY, CORE, ES1, ES2, ES3 };

/* The default framebuffer is one RGBA8 buffer, with exactly these additions. */
enum visual {
    COLOR_ONLY = 0,
    WITH_DEPTH_STENCIL = 1 << 0, /* 24 and 8 bits */
    WITH_ACCUM = 1 << 1,         /* 16 bits a channel */
    WITH_BACK = 1 << 2,
    WITH_STEREO = 1 << 3,
    WITH_SAMPLES = 1 << 4, /* 4 of them */
    WITH_SRGB = 1 << 5,
    COLOR_INDEXED = 1 << 6, /* 8 bits of index in place of RGBA */
    NO_SURFACE = 1 << 7,
};

typedef void (*gl_function)(void);

/* A window system defines open_context(api, visual) and find_function(name). */
#ifdef _WIN32
#include "context_wgl.h"
#else
#include "context_unix.h"
#endif

static inline void make_context(enum api api, unsigned visual)
{
    open_context(api, visual);
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    if (!renderer || !strstr(renderer, RENDERER))
        FAIL("GL_RENDERER is %s, not %s", renderer ? renderer : "NULL", RENDERER);
}

static inline gl_function require_function(const char *name)
{
    gl_function function = find_function(name);
    if (!function)
        FAIL("%s does not resolve", name);
    return function;
}

#include "functions.h"

#endif
