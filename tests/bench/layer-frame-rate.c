/* layer-frame-rate LAYER [SECONDS]: the frame rate of glxgears under the layer, as a fraction of its rate on the driver alone.
 *
 * The three programs take turns in short slices, the others being stopped, so that whatever else the machine does hits all alike. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SLICE_MICROSECONDS = 20000, RUN_COUNT = 3 };

struct run {
    const char *mode; /* NULL for the driver alone */
    const char *geometry;
    double target;
    pid_t process;
    FILE *output;
};

static void start(struct run *run, const char *layer)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) || (run->process = fork()) < 0) {
        perror("layer-frame-rate");
        exit(2);
    }
    if (!run->process) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        dup2(ends[1], STDOUT_FILENO);
        setenv("vblank_mode", "0", 1);
        if (run->mode) {
            setenv("LD_PRELOAD", layer, 1);
            setenv("CLEARICD_LAYER", run->mode, 1);
            setenv("CLEARICD_STRICT", "1", 1); /* a forwarded clear would be measured in place of ours */
        }
        execlp("glxgears", "glxgears", "-geometry", run->geometry, (char *)NULL);
        perror("glxgears");
        _exit(2);
    }
    close(ends[1]);
    run->output = fdopen(ends[0], "r");
}

/* glxgears reports every five seconds. Its first report includes start-up, and is left out. */
static double finish(struct run *run)
{
    char line[256];
    double frames = 0, seconds = 0, some_frames, some_seconds;
    kill(run->process, SIGKILL);
    waitpid(run->process, NULL, 0);
    for (int reports = 0; fgets(line, sizeof line, run->output);) {
        if (sscanf(line, "%lf frames in %lf", &some_frames, &some_seconds) == 2 && reports++) {
            frames += some_frames;
            seconds += some_seconds;
        }
    }
    return seconds > 0 ? RUN_COUNT * frames / seconds : 0;
}

int main(int argc, char **argv)
{
    struct run runs[RUN_COUNT] = {
        {.geometry = "300x300+0+0"},
        {.mode = "replace", .geometry = "300x300+320+0", .target = 0.7},
        {.mode = "supply", .geometry = "300x300+640+0", .target = 0.98},
    };
    int seconds = argc == 3 ? atoi(argv[2]) : 30;
    if (argc < 2 || argc > 3 || seconds < 5 || access(argv[1], R_OK)) {
        fprintf(stderr, "usage: %s LAYER [SECONDS, 5 or more]\n", argv[0]);
        return 2;
    }

    for (int i = 0; i < RUN_COUNT; i++)
        start(&runs[i], argv[1]);
    for (time_t end = time(NULL) + seconds + 8; time(NULL) < end;) {
        /* The order changes, so that each follows each. */
        int first = rand() % RUN_COUNT, step = 1 + rand() % (RUN_COUNT - 1);
        for (int i = 0; i < RUN_COUNT; i++) {
            pid_t process = runs[(first + i * step) % RUN_COUNT].process;
            kill(process, SIGCONT);
            usleep(SLICE_MICROSECONDS);
            kill(process, SIGSTOP);
        }
    }

    int missed = 0;
    double alone = finish(&runs[0]);
    printf("%-14s %8s %6s %7s\n%-14s %8.0f\n", "glxgears", "frames/s", "ratio", "target", "driver alone", alone);
    for (int i = 1; i < RUN_COUNT; i++) {
        double rate = finish(&runs[i]), ratio = alone > 0 ? rate / alone : 0;
        printf("%-14s %8.0f %6.3f %7.2f%s\n", runs[i].mode, rate, ratio, runs[i].target, ratio < runs[i].target ? "  MISSED" : "");
        missed |= ratio < runs[i].target;
    }
    return missed;
}
