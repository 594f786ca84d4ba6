/* clears record|compare CLEARS FILE: makes the same random clears on two implementations. `record` runs on llvmpipe and writes each
 * error and result to the file; `compare` runs on the driver, and fails at a difference that the specification does not settle in the
 * driver's favour. No choice depends on what an implementation answers. */
#include "fuzz.h"

#include "formats.h"

#include <stdarg.h>

enum { LARGEST = 70, MOST_LAYERS = 6, MOST_TEXELS = LARGEST * LARGEST * MOST_LAYERS, COLOR_BUFFERS = 3, MOST_REPORTS = 20 };

static FILE *record;
static bool is_recording, has_differed;
static long episode, reports;
static char story[2048];

/* Why the driver may differ from llvmpipe in this episode, if it may. */
static const char *reason;

static struct tally {
    const char *reason;
    long count;
} tallies[32];

__attribute__((format(printf, 1, 2))) static void tell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(story + strlen(story), sizeof story - strlen(story), format, arguments);
    va_end(arguments);
}

static void allow_difference(bool applies, const char *why)
{
    reason = applies && !reason ? why : reason;
}

static void differ(const char *what, long index, double ours, double theirs)
{
    struct tally *tally = tallies;
    if (has_differed)
        return;
    has_differed = true;
    while (reason && tally->reason && tally->reason != reason)
        tally++;
    if (reason)
        *tally = (struct tally){reason, tally->count + 1};
    else if (reports++ < MOST_REPORTS)
        fprintf(stderr, "episode %ld: %s %ld is %.9g, and %.9g on llvmpipe: %s\n", episode, what, index, ours, theirs, story);
}

/* What llvmpipe had in place of these values. */
static const void *exchange(const void *values, size_t size)
{
    static uint32_t theirs[4 * MOST_TEXELS];
    if (is_recording ? fwrite(values, size, 1, record) != 1 : fread(theirs, size, 1, record) != 1) {
        fprintf(stderr, "the record cannot be written, or is too short\n");
        exit(2);
    }
    return is_recording ? values : theirs;
}

static void compare_integers(const char *what, const GLint *ours, int count)
{
    const GLint *theirs = exchange(ours, count * sizeof *ours);
    for (int i = 0; i < count; i++) {
        if (ours[i] != theirs[i])
            differ(what, i, ours[i], theirs[i]);
    }
}

static void compare_reals(const struct format *format, const GLfloat *ours, int count)
{
    const GLfloat *theirs = exchange(ours, count * sizeof *ours);
    for (int i = 0; i < count; i++) {
        if (!is_close(format, is_color(format) && i % 4 == 3, ours[i], theirs[i]))
            differ(format->name, i, ours[i], theirs[i]);
    }
}

static void compare_error(void)
{
    compare_integers("error", &(GLint){glGetError()}, 1);
}

struct image {
    const struct format *format;
    GLuint texture;
    GLenum target;
    int width, height, layers;
};

static union {
    GLfloat reals[4 * MOST_TEXELS];
    GLint integers[4 * MOST_TEXELS];
} texels;

static GLenum client_format_of(const struct format *format)
{
    return is_integer(format) ? GL_RGBA_INTEGER : is_color(format) ? GL_RGBA
         : format->numbers == DEPTH ? GL_DEPTH_COMPONENT : format->numbers == STENCIL ? GL_STENCIL_INDEX : GL_DEPTH_STENCIL;
}

static GLenum client_type_of(const struct format *format)
{
    return format->numbers == SINT ? GL_INT : format->numbers == UINT || format->numbers == STENCIL ? GL_UNSIGNED_INT
         : format->numbers == DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8 : GL_FLOAT;
}

/* It starts with noise, so that a clear that reaches too far shows. */
static struct image make_image(const struct format *format, GLenum target, int width, int height, int layers)
{
    struct image image = {format, 0, target, width, height, target == GL_TEXTURE_2D ? 1 : layers};
    for (int i = 0; i < 4 * width * height * image.layers; i++) {
        if (client_type_of(format) == GL_FLOAT)
            texels.reals[i] = below(17) / 16.0f;
        else
            texels.integers[i] = format->numbers == DEPTH_STENCIL ? (GLint)random_bits() : below(4);
    }
    glGenTextures(1, &image.texture);
    glBindTexture(target, image.texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    if (target == GL_TEXTURE_2D)
        glTexImage2D(target, 0, format->value, width, height, 0, client_format_of(format), client_type_of(format), &texels);
    else
        glTexImage3D(target, 0, format->value, width, height, layers, 0, client_format_of(format), client_type_of(format), &texels);
    tell("%s %dx%dx%d; ", format->name, width, height, image.layers);
    return image;
}

static void compare_and_delete(const struct image *image)
{
    const struct format *format = image->format;
    int count = image->width * image->height * image->layers;
    glBindTexture(image->target, image->texture);
    if (format->numbers == STENCIL || format->numbers == DEPTH_STENCIL) {
        /* llvmpipe reads a stencil texture as bytes whatever the type. */
        bool is_packed = format->numbers == DEPTH_STENCIL;
        glGetTexImage(image->target, 0, client_format_of(format), is_packed ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_BYTE, &texels);
        for (int i = count - 1; i >= 0; i--)
            texels.integers[i] = ((GLubyte *)&texels)[is_packed ? 4 * i : i];
        compare_integers("stencil", texels.integers, count);
    }
    if (is_integer(format)) {
        glGetTexImage(image->target, 0, GL_RGBA_INTEGER, client_type_of(format), &texels);
        compare_integers(format->name, texels.integers, 4 * count);
    } else if (format->numbers != STENCIL) {
        glGetTexImage(image->target, 0, is_color(format) ? GL_RGBA : GL_DEPTH_COMPONENT, GL_FLOAT, &texels);
        compare_reals(format, texels.reals, is_color(format) ? 4 * count : count);
    }
    glDeleteTextures(1, &image->texture);
}

static int any_size(void)
{
    return one_in(12) ? LARGEST - below(8) : 1 + below(9);
}

/* Not NaN, infinite or too large for a half, whose conversions are undefined (sections 2.3.4.1 to 2.3.4.4). */
static float any_component(void)
{
    return one_in(4) ? ONE_OF(0, 1, -1, 2, 1000) : below(1500) / 1000.0 - 0.25;
}

static GLint any_stencil(void)
{
    return one_in(4) ? any_integer() : below(256);
}

#include "data_clears.h"
#include "framebuffer_clears.h"

static void open_context(const char *renderer)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    if (!eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL))
        || !strstr((const char *)glGetString(GL_RENDERER), renderer)) {
        fprintf(stderr, "there is no context of %s's\n", renderer);
        exit(2);
    }
}

int main(int argc, char **argv)
{
    is_recording = argc > 1 && !strcmp(argv[1], "record");
    if (argc != 4 || (!is_recording && strcmp(argv[1], "compare")) || !(record = fopen(argv[3], is_recording ? "w" : "r"))) {
        fprintf(stderr, "usage: %s record|compare CLEARS FILE\n", argv[0]);
        return 2;
    }
    open_context(is_recording ? "llvmpipe" : "OpenGlClearIcd");
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (episode = 0; episode < atol(argv[2]); episode++) {
        seed_episode(episode);
        story[0] = '\0';
        reason = NULL;
        has_differed = false;
        (one_in(2) ? clear_framebuffer : one_in(3) ? clear_buffer_object : clear_texture)();
        compare_error();
    }
    if (is_recording)
        return fclose(record) ? 2 : 0;
    for (const struct tally *tally = tallies; tally->reason; tally++)
        printf("%6ld on purpose: %s\n", tally->count, tally->reason);
    printf("%ld clears, %ld unexplained differences\n", episode, reports);
    return reports > 0;
}
