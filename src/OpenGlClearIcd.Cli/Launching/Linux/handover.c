/* Starts the user's program as if the shell had run it, in place of clearicd or as its child. This is C because it must look before the
 * runtime starts: that ignores SIGPIPE, takes over other signals, and decodes the arguments, which need not be UTF-8. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

struct signals {
    struct sigaction actions[NSIG];
    sigset_t mask;
};

static struct signals inherited;
static char **arguments;
static _Atomic pid_t child;
static _Atomic int is_interrupted;

static void save(struct signals *signals)
{
    for (int number = 1; number < NSIG; number++)
        sigaction(number, NULL, &signals->actions[number]);
    sigprocmask(SIG_SETMASK, NULL, &signals->mask);
}

static void restore(const struct signals *signals)
{
    for (int number = 1; number < NSIG; number++)
        sigaction(number, &signals->actions[number], NULL);
    sigprocmask(SIG_SETMASK, &signals->mask, NULL);
}

/* glibc gives constructors the arguments of main. */
__attribute__((constructor)) static void note_inheritance(int count, char **values)
{
    (void)count;
    arguments = values + 1;
    save(&inherited);
}

/* Runs the command that starts at this index of clearicd's arguments. It returns only to give the errno of a failure. */
int clearicd_hand_over(int first)
{
    struct signals runtime;
    save(&runtime);
    restore(&inherited);
    execvp(arguments[first], arguments + first);
    int error = errno;
    restore(&runtime);
    return error;
}

/* The terminal sends its signals to the child too, and a second Ctrl-C means more than a first to many programs. */
static void pass_on(int number, siginfo_t *origin, void *context)
{
    (void)context;
    int saved = errno;
    pid_t target = child;
    if (number != SIGUSR1 && number != SIGUSR2)
        is_interrupted = 1;
    if (target > 0 && !(origin->si_code == SI_KERNEL && (number == SIGINT || number == SIGQUIT)))
        kill(target, number);
    errno = saved;
}

static void pass_signals_on(void)
{
    static const int numbers[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (inherited.actions[numbers[i]].sa_handler != SIG_IGN)
            sigaction(numbers[i], &(struct sigaction){.sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | SA_RESTART}, NULL);
    }
}

/* Starts the same command as a child, whose orphans we adopt. Returns 0, or the errno of a failure. */
int clearicd_start_child(int first)
{
    int failure[2], error = 0;
    sigset_t all, mask;
    if (pipe2(failure, O_CLOEXEC))
        return errno;
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    signal(SIGCHLD, SIG_DFL); /* or else the child's status would be thrown away */
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &mask);
    child = fork();
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL); /* the one signal that we cannot pass on */
        error = clearicd_hand_over(first);
        _exit(write(failure[1], &error, sizeof error) < 0);
    }
    close(failure[1]);
    if (child < 0 || read(failure[0], &error, sizeof error) < 0)
        error = errno;
    close(failure[0]);
    pass_signals_on();
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return error;
}

/* Returns the status that a shell would, and gives the signal that ended the child, or 0. */
int clearicd_wait_for_child(int *fatal_signal)
{
    int status = 0;
    for (pid_t ended = 0; ended != child && (ended >= 0 || errno == EINTR);)
        ended = wait(&status);
    child = 0;
    *fatal_signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return *fatal_signal ? 128 + *fatal_signal : WEXITSTATUS(status);
}

int clearicd_has_descendants(void)
{
    pid_t ended;
    while ((ended = waitpid(-1, NULL, WNOHANG)) > 0)
        continue;
    return ended == 0;
}

int clearicd_is_interrupted(void)
{
    return is_interrupted;
}
