/* The host's signals stay the host's. These run on the driver, the ICD and the layer. */
#include "host.h"

#include <errno.h>
#include <sys/mman.h>

static volatile sig_atomic_t received;
static char alternate_stack[64 * KIB];
static char *protected_page;

static void count(int number)
{
    (void)number;
    received++;
}

static void leave_on_alternate_stack(int number, siginfo_t *info, void *context)
{
    char here;
    _exit(number == SIGSEGV && info->si_addr && context && (size_t)(&here - alternate_stack) < sizeof alternate_stack ? 0 : 1);
}

static void unprotect(int number)
{
    count(number);
    mprotect(protected_page, 1, PROT_READ | PROT_WRITE);
}

static void use_gl(void)
{
    start(16);
    cause_collections();
    clear_and_check(16, RED);
}

CASE(no_disposition_changes)
{
    struct sigaction before[NSIG] = {0}, after;
    signal(SIGFPE, count);
    signal(SIGPIPE, SIG_DFL);
    for (int number = 1; number <= SIGRTMAX; number++)
        sigaction(number, NULL, &before[number]);
    use_gl();
    for (int number = 1; number <= SIGRTMAX; number++) {
        if (!sigaction(number, NULL, &after)
            && (after.sa_handler != before[number].sa_handler || after.sa_flags != before[number].sa_flags))
            FAIL("the disposition of signal %d has changed", number);
    }
}

CASE(a_sigpipe_handler_still_runs)
{
    int ends[2];
    signal(SIGPIPE, count);
    use_gl();
    CHECK(!pipe(ends) && !close(ends[0]) && write(ends[1], "", 1) == -1 && errno == EPIPE);
    CHECK_EQUAL(received, 1);
}

static void crash(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    use_gl();
    *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
}

CASE(a_crash_without_a_handler_is_sigsegv)
{
    int status = status_of(crash);
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
}

static int descend(volatile char *above)
{
    volatile char frame[KIB] = {*above};
    return *above ? 0 : descend(frame) + frame[1];
}

static void *overflow_stack(void *unused)
{
    CHECK(!sigaltstack(&(stack_t){.ss_sp = alternate_stack, .ss_size = sizeof alternate_stack}, NULL));
    use_gl();
    descend(&(char){0});
    return unused;
}

CASE(a_stack_overflow_reaches_a_handler_on_the_alternate_stack)
{
    sigaction(SIGSEGV, &(struct sigaction){.sa_sigaction = leave_on_alternate_stack, .sa_flags = SA_SIGINFO | SA_ONSTACK}, NULL);
    pthread_join(spawn(overflow_stack, NULL), NULL);
    FAIL("the stack did not overflow");
}

/* As emulators and garbage collectors track writes. */
CASE(a_handler_can_unprotect_the_page_that_a_read_writes_to)
{
    signal(SIGSEGV, unprotect);
    use_gl();
    protected_page = mmap(NULL, 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    glReadPixels(1, 1, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, protected_page);
    CHECK_EQUAL(received, 1);
    CHECK_EQUAL(color_of((GLubyte *)protected_page), RED);
}

CASE(sigrtmin_is_never_sent_to_a_handler_installed_later)
{
    start(16);
    signal(SIGRTMIN, count);
    spawn_and_await(stay_busy, (void *)300);
    cause_collections();
    CHECK_EQUAL(received, 0);
    raise(SIGRTMIN);
    CHECK_EQUAL(received, 1);
    _exit(0);
}

CASE(blocked_signals_stay_blocked_and_hold_up_no_collection)
{
    sigset_t all, now;
    sigfillset(&all);
    sigdelset(&all, SIGALRM);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    alarm(PATIENCE_SECONDS);
    spawn_and_await(stay_busy, (void *)1024);
    use_gl();
    pthread_sigmask(SIG_BLOCK, NULL, &now);
    CHECK(sigismember(&now, SIGRTMIN));
    sigpending(&now);
    CHECK(sigisemptyset(&now));
    _exit(0);
}

/* A thread of ours that had not blocked it would take the signal, and the process would end. */
CASE(a_signal_blocked_after_start_waits_for_sigwait)
{
    sigset_t wanted;
    int number;
    start(2048);
    clear_and_check(2048, RED);
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &wanted, NULL);
    kill(getpid(), SIGTERM);
    CHECK(!sigwait(&wanted, &number));
}
