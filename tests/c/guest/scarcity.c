/* Fails each allocation of a command in turn. The command must then free what it has taken so far. */
#include "host.h"

enum { SMALLEST_BLOCK = 64, MOST_BLOCKS = 64, SIZE = 130 };

static void *blocks[MOST_BLOCKS];
static int allocations, failing_allocation = -1;

void *__libc_calloc(size_t count, size_t size);
void __libc_free(void *block);

static int is_in_driver(void *address)
{
    Dl_info found;
    return dladdr(address, &found) && strstr(found.dli_fname, "libGL.so");
}

void *calloc(size_t count, size_t size)
{
    if (failing_allocation < 0 || count < SMALLEST_BLOCK || !is_in_driver(__builtin_return_address(0)))
        return __libc_calloc(count, size);
    CHECK(allocations < MOST_BLOCKS);
    int number = allocations++;
    return blocks[number] = number == failing_allocation ? NULL : __libc_calloc(count, size);
}

void free(void *block)
{
    for (int i = 0; i < allocations; i++)
        blocks[i] = blocks[i] == block ? NULL : blocks[i];
    __libc_free(block);
}

static void fail_each_allocation(void (*run)(void))
{
    for (failing_allocation = 0; failing_allocation <= allocations; failing_allocation++) {
        allocations = 0;
        run();
        for (int i = 0; i < allocations; i++) {
            if (blocks[i])
                FAIL("block %d leaks when allocation %d fails", i, failing_allocation);
        }
    }
    CHECK(allocations >= 2);
}

static void generate_compressed_mipmaps(void)
{
    GLuint texture = bind_storage(GL_TEXTURE_2D, 2, GL_COMPRESSED_RED_RGTC1, SIZE, SIZE, 1);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_EQUAL(glGetError(), failing_allocation < allocations ? GL_OUT_OF_MEMORY : GL_NO_ERROR);
    glDeleteTextures(1, &texture);
}

CASE(decoding_blocks)
{
    start(16);
    fail_each_allocation(generate_compressed_mipmaps);
}

static void read_depth_and_stencil(void)
{
    GLuint pixel;
    glReadPixels(1, 1, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &pixel);
    CHECK_EQUAL(glGetError(), failing_allocation < allocations ? GL_OUT_OF_MEMORY : GL_NO_ERROR);
}

CASE(combining_separate_depth_and_stencil)
{
    start(SIZE);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, SIZE, SIZE);
    attach_storage(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0, SIZE, SIZE);
    clear_to(RED, 1, 1);
    fail_each_allocation(read_depth_and_stencil);
}

static void make_osmesa_current(void)
{
    static GLubyte pixels[SIZE * SIZE * 4];
    void *(*create)(GLenum, void *) = library_function("libOSMesa.so.8", "OSMesaCreateContext");
    GLboolean (*make_current)(void *, void *, GLenum, GLsizei, GLsizei) = library_function("libOSMesa.so.8", "OSMesaMakeCurrent");
    void (*destroy)(void *) = library_function("libOSMesa.so.8", "OSMesaDestroyContext");
    void *context = create(GL_RGBA, NULL);
    GLboolean is_current = make_current(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE);
    CHECK_EQUAL(is_current, failing_allocation >= allocations);
    CHECK_EQUAL(glGetString(GL_RENDERER) != NULL, is_current);
    destroy(context);
}

CASE(making_a_context_current)
{
    fail_each_allocation(make_osmesa_current);
}

static Display *x;
static GLXFBConfig config;
static Pixmap pixmap;

static int ignore_error(Display *display, XErrorEvent *error)
{
    (void)display, (void)error;
    return 0;
}

static void load_pixmap(void)
{
    GLXPixmap drawable = glXCreatePixmap(x, config, pixmap, NULL);
    CHECK_EQUAL(drawable != None, failing_allocation >= allocations);
    glXDestroyPixmap(x, drawable);
}

CASE(loading_a_pixmap)
{
    int count;
    CHECK(x = XOpenDisplay(NULL));
    XSetErrorHandler(ignore_error);
    config = *glXChooseFBConfig(x, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, None}, &count);
    pixmap = XCreatePixmap(x, DefaultRootWindow(x), SIZE, SIZE, glXGetVisualFromFBConfig(x, config)->depth);
    fail_each_allocation(load_pixmap);
}
