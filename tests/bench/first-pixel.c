/* first-pixel time: the seconds from starting a process to its exit, when all it does is clear and read one pixel.
 * first-pixel memory: the bytes resident at that pixel, and the bytes more once a 16384x16384 image has been cleared. */
#include "bench.h"
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static void clear_and_probe(int edge)
{
    GLubyte pixel[4] = {0};
    new_framebuffer();
    new_attachment(GL_COLOR_ATTACHMENT0, GL_RGBA8, edge, edge, 0);
    clear_red(77);
    glReadPixels(edge - 1, edge - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    REQUIRE(pixel[0] == 77);
}

static long resident_bytes(void)
{
    long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    REQUIRE(file && fscanf(file, "%*d %ld", &pages) == 1);
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE);
}

static void run_process(int value)
{
    (void)value;
    pid_t child;
    int status;
    REQUIRE(!posix_spawn(&child, "/proc/self/exe", NULL, NULL, (char *[]){"first-pixel", NULL}, environ));
    REQUIRE(waitpid(child, &status, 0) == child && status == 0);
}

int main(int argc, char **argv)
{
    if (argc == 2 && !strcmp(argv[1], "time")) {
        printf("%g 0\n", median_time(run_process, 0.2));
        return 0;
    }
    open_headless_context();
    clear_and_probe(16);
    if (argc == 2 && !strcmp(argv[1], "memory")) {
        long at_first_pixel = resident_bytes();
        clear_and_probe(16384);
        printf("%ld %ld\n", at_first_pixel, resident_bytes() - at_first_pixel);
    }
    return 0;
}
