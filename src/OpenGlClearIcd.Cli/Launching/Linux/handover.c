/* Replaces clearicd by the user's program, which then starts as if the shell had run it. This is C because it must look before the
 * runtime starts: that ignores SIGPIPE, takes over other signals, and decodes the arguments, which need not be UTF-8. */
#include <errno.h>
#include <signal.h>
#include <unistd.h>

struct signals {
    struct sigaction actions[NSIG];
    sigset_t mask;
};

static struct signals inherited;
static char **arguments;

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
