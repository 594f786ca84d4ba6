/* Clears a block of the program's own memory through OSMesa, and saves it.
 *     cc osmesa.c -o osmesa -lOSMesa && ./osmesa picture.png */
#include "png.h"
#include "scene.h"
#include <GL/osmesa.h>

enum { WIDTH = 480, HEIGHT = 270 };

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "osmesa.png";
    static unsigned char pixels[HEIGHT * WIDTH * 3];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGB, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) {
        fputs("no OSMesa context\n", stderr);
        return 1;
    }
    paint_scene(WIDTH, HEIGHT);
    glFinish();
    if (!save_png(path, pixels, WIDTH, HEIGHT)) {
        perror(path);
        return 1;
    }
    printf("%s made %s\n", glGetString(GL_RENDERER), path);
    OSMesaDestroyContext(context);
    return 0;
}
