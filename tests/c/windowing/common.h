/* What the window-system cases share. Colours are 0xRRGGBB. */
#ifndef WINDOWING_COMMON_H
#define WINDOWING_COMMON_H

#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include "check.h"
#include <GL/gl.h>
#include <pthread.h>

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, ORANGE = 0xFF6600 };

#define CHECK_OURS() CHECK(strstr((const char *)glGetString(GL_RENDERER), "OpenGlClearIcd"))

static inline void clear_to(unsigned color)
{
    glClearColor((color >> 16) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void clear_box(int x, int y, int width, int height, unsigned color)
{
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
    clear_to(color);
    glDisable(GL_SCISSOR_TEST);
}

static inline unsigned color_at(int x, int y)
{
    unsigned char pixel[4] = {1, 2, 3};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

static inline int integer(GLenum name)
{
    int value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static inline void check_version_31(void)
{
    CHECK(integer(GL_MAJOR_VERSION) == 3 && integer(GL_MINOR_VERSION) == 1 && !strncmp((const char *)glGetString(GL_VERSION), "3.1 ", 4));
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_compatibility"));
}

static inline void in_thread(void *(*body)(void *), void *argument)
{
    pthread_t thread;
    CHECK(!pthread_create(&thread, NULL, body, argument) && !pthread_join(thread, NULL));
}

/* Whether a line of /proc/self/maps has the text. */
static inline int is_mapped(const char *text)
{
    char line[4096];
    int found = 0;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps))
        found |= strstr(line, text) != NULL;
    fclose(maps);
    return found;
}

#endif
