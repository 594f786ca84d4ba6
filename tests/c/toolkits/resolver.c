/* resolver NAME...: prints each name that one of the GetProcAddress functions does not resolve to the symbol of that name. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        void (*symbol)(void) = (void (*)(void))dlsym(RTLD_DEFAULT, argv[i]);
        if (!symbol || eglGetProcAddress(argv[i]) != symbol || glXGetProcAddress((GLubyte *)argv[i]) != symbol
            || glXGetProcAddressARB((GLubyte *)argv[i]) != symbol || OSMesaGetProcAddress(argv[i]) != symbol)
            puts(argv[i]);
    }
    return eglGetProcAddress("glNoSuchCommand") || eglGetProcAddress("") || glXGetProcAddress(NULL);
}
