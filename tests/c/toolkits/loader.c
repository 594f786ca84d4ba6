/* loader FOLDER LIBRARY...: opens the libraries by path, in that order, makes a context through libEGL.so.1, and prints the renderer
 * that each of them reports. It then says whether libX11 was loaded. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>

#define FROM(library, name) ((__typeof__(&name))dlsym(library, #name))

static void *open_in(const char *folder, const char *name)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    return dlopen(path, RTLD_NOW | RTLD_LOCAL);
}

int main(int argc, char **argv)
{
    for (int i = 2; i < argc; i++)
        open_in(argv[1], argv[i]);
    void *egl = open_in(argv[1], "libEGL.so.1");
    EGLDisplay display = FROM(egl, eglGetDisplay)(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count = 0;
    FROM(egl, eglInitialize)(display, NULL, NULL);
    FROM(egl, eglBindAPI)(EGL_OPENGL_API);
    if (!FROM(egl, eglChooseConfig)(display, NULL, &config, 1, &count) || count != 1)
        return 1;
    FROM(egl, eglMakeCurrent)(display, NULL, NULL, FROM(egl, eglCreateContext)(display, config, NULL, NULL));
    for (int i = 2; i < argc; i++)
        puts((const char *)FROM(open_in(argv[1], argv[i]), glGetString)(GL_RENDERER));
    puts(dlopen("libX11.so.6", RTLD_LAZY | RTLD_NOLOAD) ? "with libX11" : "without libX11");
    return 0;
}
