/* A GLX connection whose X errors are recorded, and a current context on it. */
#include "common.h"
#include "screen.h"
#include <GL/glx.h>

#define LIST(...) ((int[]){__VA_ARGS__, None})

static Display *x;
static GLXFBConfig config;
static GLXContext context;
static int first_glx_error, last_error;

static int record_error(Display *display, XErrorEvent *error)
{
    (void)display;
    last_error = error->error_code;
    return 0;
}

static inline int take_error(void)
{
    XSync(x, False);
    int error = last_error;
    last_error = Success;
    return error;
}

static inline int of_config(int name)
{
    int value;
    CHECK_EQUAL(glXGetFBConfigAttrib(x, config, name, &value), Success);
    return value;
}

/* Chooses a config and makes a context for it. */
static inline void start(const int *wanted)
{
    int count, first_event;
    if (!x) {
        CHECK((x = XOpenDisplay(NULL)) && glXQueryExtension(x, &first_glx_error, &first_event));
        CHECK(!strcmp(glXGetClientString(x, GLX_VENDOR), "OpenGlClearIcd"));
        XSetErrorHandler(record_error);
    }
    GLXFBConfig *configs = glXChooseFBConfig(x, 0, wanted, &count);
    CHECK(configs && count > 0);
    config = configs[0];
    XFree(configs);
    CHECK(context = glXCreateNewContext(x, config, of_config(GLX_RENDER_TYPE) & GLX_RGBA_BIT ? GLX_RGBA_TYPE : GLX_COLOR_INDEX_TYPE, 0, 1));
}

static inline Window start_in_window(const int *wanted)
{
    start(wanted);
    Window window = new_window(x, of_config(GLX_VISUAL_ID), 201, 150);
    CHECK(glXMakeCurrent(x, window, context));
    return window;
}
