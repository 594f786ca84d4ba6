/* What the EGL cases share, on any platform. */
#ifndef WINDOWING_EGL_H
#define WINDOWING_EGL_H

#include "common.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define LIST(...) ((const EGLint[]){__VA_ARGS__, EGL_NONE})
#define REFUSED(call, error) do { CHECK(!(call)); CHECK_EQUAL(eglGetError(), error); CHECK_EQUAL(eglGetError(), EGL_SUCCESS); } while (0)

static EGLDisplay display;
static EGLConfig config;
static EGLContext context;
static EGLSurface surface;

static inline EGLConfig choose(const EGLint *wanted)
{
    EGLConfig best;
    EGLint count;
    CHECK(eglChooseConfig(display, wanted, &best, 1, &count));
    return count ? best : NULL;
}

static inline int of_config(EGLConfig of, EGLint name)
{
    EGLint value;
    CHECK(eglGetConfigAttrib(display, of, name, &value));
    return value;
}

static inline int of_surface(EGLint name)
{
    EGLint value = -7;
    CHECK(eglQuerySurface(display, surface, name, &value));
    return value;
}

static inline void start_on(EGLDisplay chosen, EGLint surface_type)
{
    EGLint major, minor;
    CHECK(eglInitialize(display = chosen, &major, &minor) && major == 1 && minor == 5 && eglBindAPI(EGL_OPENGL_API));
    CHECK(!strcmp(eglQueryString(display, EGL_VENDOR), "OpenGlClearIcd"));
    CHECK(config = choose(LIST(EGL_SURFACE_TYPE, surface_type, EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 1)));
    CHECK(context = eglCreateContext(display, config, NULL, NULL));
}

static inline void use(EGLSurface chosen) { CHECK((surface = chosen) && eglMakeCurrent(display, surface, surface, context)); }

static inline EGLSurface pbuffer(void) { return eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, 70, EGL_HEIGHT, 30)); }

#endif
