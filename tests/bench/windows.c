/* windows.exe all: a line for each case, with its title and the median seconds of one step. As in clears.c, a step clears to a new
 * value, reads the result back and checks it. BENCH_RENDERER names the implementation that is meant to answer. */
#include "../c/expect.h"

enum { WIDTH = 1920, HEIGHT = 1080, TINY = 16 };

static GLubyte pixels[HEIGHT * WIDTH][4];
static GLuint texture;
static PFNGLCLEARTEXIMAGEPROC clear_texture_image;

static void clear_red(int value, GLbitfield buffers)
{
    glClearColor(value / 255.f, 0.25f, 0.5f, 1);
    glClear(buffers);
}

static void read_and_check(int value, int width, int height)
{
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_EQUAL(pixels[0][0], value);
}

static void color(int value)
{
    clear_red(value, GL_COLOR_BUFFER_BIT);
    read_and_check(value, WIDTH, HEIGHT);
}

static void frame(int value)
{
    glClearDepth(value / 255.);
    glClearStencil(value);
    clear_red(value, ALL_BUFFERS);
    read_and_check(value, WIDTH, HEIGHT);
}

/* Scattered boxes, the last of which is at the origin. */
static void boxes(int value)
{
    glEnable(GL_SCISSOR_TEST);
    for (int i = 999; i >= 0; i--) {
        glScissor(i * 613 % (WIDTH - 100), i * 277 % (HEIGHT - 60), 100, 60);
        clear_red((value + i) % 256, GL_COLOR_BUFFER_BIT);
    }
    glDisable(GL_SCISSOR_TEST);
    read_and_check(value, WIDTH, HEIGHT);
}

static void clear_texture(int value)
{
    clear_texture_image(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(value, 64, 128, 255));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    CHECK_EQUAL(pixels[WIDTH * HEIGHT - 1][0], value);
}

static void one_pixel(int value)
{
    clear_red(value, GL_COLOR_BUFFER_BIT);
    read_and_check(value, 1, 1);
}

static void tiny(int value)
{
    clear_red(value, GL_COLOR_BUFFER_BIT);
    read_and_check(value, TINY, TINY);
}

static void state_calls(int value)
{
    for (int i = 0; i < 1000; i++)
        glClearColor(value, i, 0, 1);
}

static void swap(int value)
{
    clear_red(value, GL_COLOR_BUFFER_BIT);
    CHECK(SwapBuffers(wglGetCurrentDC()));
    glFinish();
}

static double seconds_now(void)
{
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return (double)ticks.QuadPart / per_second.QuadPart;
}

static int compare_times(const void *left, const void *right)
{
    double difference = *(const double *)left - *(const double *)right;
    return (difference > 0) - (difference < 0);
}

/* The clock ticks every 100 ns, so a sample is a `batch` of steps. The first samples fault memory in, and do not count. */
static void measure(const char *title, void (*step)(int value), int batch)
{
    enum { WARM_UP = 2, FEWEST = 7, MOST = 1000 };
    double times[MOST];
    int count = 0;
    for (double start = seconds_now(), last = start; count < FEWEST || (count < MOST && last < start + 0.12); count++) {
        for (int i = 0; i < batch; i++)
            step((count * batch + i) % 256);
        double now = seconds_now();
        times[count] = (now - last) / batch;
        last = now;
    }
    CHECK_NO_ERROR();
    qsort(times + WARM_UP, count - WARM_UP, sizeof *times, compare_times);
    printf("%s\t%g\n", title, times[(WARM_UP + count) / 2]);
}

static void bind_target(int width, int height)
{
    bind_framebuffer(GL_NONE, GL_NONE);
    texture = bind_storage(GL_TEXTURE_2D, 1, GL_RGBA8, width, height, 1);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
}

CASE(all)
{
    HWND window = new_window(WIDTH, HEIGHT);
    ShowWindow(window, SW_SHOW);
    start_on(GetDC(window), WISH(PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER, .cColorBits = 32, .cAlphaBits = 8));
    CHECK(getenv("BENCH_RENDERER") && strstr((const char *)glGetString(GL_RENDERER), getenv("BENCH_RENDERER")));
    clear_texture_image = glClearTexImage;
    WGL(PFNWGLSWAPINTERVALEXTPROC, wglSwapIntervalEXT)(0);

    bind_target(WIDTH, HEIGHT);
    measure("RGBA8", color, 1);
    measure("1,000 scissor boxes", boxes, 1);
    measure("glClearTexImage RGBA8", clear_texture, 1);
    measure("clear, read one pixel", one_pixel, 10);
    attach_storage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, WIDTH, HEIGHT);
    measure("colour + depth + stencil", frame, 1);
    bind_target(TINY, TINY);
    measure("16x16 target", tiny, 10);
    measure("1,000 glClearColor calls", state_calls, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    measure("window: clear and swap", swap, 1);
}
