/* layer-frame-rate CLEARICD SECONDS WORKLOAD MODE...: the frame rate of a real program in each of the layer's modes, one a line.
 * The workload is glxgears, glmark2 or glmark2-es2. The mode "alone" is the driver without the layer.
 *
 * The copies of the program take turns in short slices, the others being stopped, so that whatever else the machine does hits all
 * alike. Each has an X server to itself, so that no window hides another. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SLICE_MICROSECONDS = 20000, MOST_RUNS = 8, WARM_UP_SECONDS = 8 };

struct child {
    pid_t group;
    FILE *output;
};

struct run {
    struct child server, program;
};

/* The programs report every five seconds. A reader gives the frames a second in a line, or 0 if it is no report. */
struct workload {
    const char *name;
    const char *command;
    double (*read_rate)(const char *line);
};

static double read_glxgears(const char *line)
{
    double rate;
    return sscanf(line, "%*d frames in %*f seconds = %lf", &rate) == 1 ? rate : 0;
}

static double read_glmark2(const char *line)
{
    double milliseconds;
    return sscanf(line, "[clear] %*s FPS: %*d FrameTime: %lf", &milliseconds) == 1 ? 1000 / milliseconds : 0;
}

static const struct workload workloads[] = {
    {"glxgears", "glxgears", read_glxgears},
    {"glmark2", "glmark2 --run-forever --benchmark clear:duration=5", read_glmark2},
    {"glmark2-es2", "glmark2-es2 --run-forever --benchmark clear:duration=5", read_glmark2},
};

static void fail(const char *what)
{
    perror(what);
    exit(2);
}

static struct child start(const char *command)
{
    int ends[2];
    pid_t process;
    if (pipe2(ends, O_CLOEXEC) || (process = fork()) < 0)
        fail("layer-frame-rate");
    setpgid(process, 0);
    if (!process) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(ends[1], STDOUT_FILENO);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        fail("sh");
    }
    close(ends[1]);
    return (struct child){process, fdopen(ends[0], "r")};
}

static struct run start_run(const struct workload *workload, const char *mode)
{
    char launcher[64] = "", command[256];
    int display;
    struct child server = start("exec Xvfb -displayfd 1 -screen 0 1280x1024x24 -nolisten tcp -noreset 2>/dev/null");
    if (fscanf(server.output, "%d", &display) != 1)
        fail("Xvfb");
    if (!strcmp(mode, "verify"))
        strcpy(launcher, "\"$CLEARICD\" verify --");
    else if (strcmp(mode, "alone")) /* strictly, or a forwarded clear would be measured in place of ours */
        snprintf(launcher, sizeof launcher, "\"$CLEARICD\" run --strict --%.16s --", strcmp(mode, "replace") ? mode : "layer");
    snprintf(command, sizeof command, "export DISPLAY=:%d; exec %s %s", display, launcher, workload->command);
    return (struct run){server, start(command)};
}

/* The order changes, so that each follows each. */
static void take_turns(const struct run *runs, int count, int seconds)
{
    pid_t order[MOST_RUNS];
    for (int i = 0; i < count; i++)
        order[i] = runs[i].program.group;
    for (time_t end = time(NULL) + seconds; time(NULL) < end;) {
        for (int i = 0; i < count; i++) {
            int chosen = i + rand() % (count - i);
            pid_t group = order[chosen];
            order[chosen] = order[i];
            order[i] = group;
            killpg(group, SIGCONT);
            usleep(SLICE_MICROSECONDS);
            killpg(group, SIGSTOP);
        }
    }
}

/* The mean of the reports. The first includes start-up, and is left out. */
static double finish(const struct run *run, const struct workload *workload)
{
    char line[256];
    double sum = 0;
    int reports = 0;
    killpg(run->program.group, SIGTERM); /* which lets verify give its summary, and clean up */
    killpg(run->program.group, SIGCONT);
    while (fgets(line, sizeof line, run->program.output)) {
        double rate = workload->read_rate(line);
        if (rate > 0 && reports++)
            sum += rate;
    }
    killpg(run->server.group, SIGTERM);
    waitpid(run->server.group, NULL, 0);
    return reports > 1 ? sum / (reports - 1) : 0;
}

int main(int argc, char **argv)
{
    const struct workload *workload = NULL;
    int count = argc - 4, failed = 0;
    for (size_t i = 0; count > 0 && i < sizeof workloads / sizeof *workloads; i++)
        workload = strcmp(argv[3], workloads[i].name) ? workload : &workloads[i];
    if (!workload || count > MOST_RUNS || atoi(argv[2]) < 5) {
        fprintf(stderr, "usage: %s CLEARICD SECONDS glxgears|glmark2|glmark2-es2 alone|replace|repair|supply|verify...\n", argv[0]);
        return 2;
    }

    struct run runs[MOST_RUNS];
    setenv("CLEARICD", argv[1], 1);
    for (int i = 0; i < count; i++)
        runs[i] = start_run(workload, argv[4 + i]);
    take_turns(runs, count, atoi(argv[2]) + WARM_UP_SECONDS);
    for (int i = 0; i < count; i++) {
        double rate = count * finish(&runs[i], workload);
        printf("%g\n", rate);
        if (rate == 0) {
            fprintf(stderr, "%s reported no frames in the mode '%s'\n", workload->name, argv[4 + i]);
            failed = 1;
        }
    }
    return failed;
}
