/* What the driver's two fuzzers start from. */
#ifndef FUZZ_H
#define FUZZ_H

#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>

#include "choices.h"

#endif
