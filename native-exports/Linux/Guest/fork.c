/* Leaves a forked child a runtime that it can use. The parent forks between calls, so that no lock is held and no collection is half
 * done. The child then takes the threads that it did not inherit out of the runtime, before libc gives their memory to new ones. */
#define _GNU_SOURCE
#include "fork.h"
#include "processor.h"

#include <errno.h>
#include <linux/membarrier.h>
#include <pthread.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Neither side waits for ever, since the other may be waiting for a lock of the host's. These count naps. */
enum { NAP_NANOSECONDS = 100000, STALL_NAPS = 10000, MOST_NAPS = 30 * STALL_NAPS };

/* A fork first waits for the calls that are running, and is then ready. */
static _Atomic enum fork_state { NO_FORK, FORK_WAITING, FORK_READY } fork_state;

static pthread_mutex_t one_fork = PTHREAD_MUTEX_INITIALIZER;

static void nap(void)
{
    nanosleep(&(struct timespec){.tv_nsec = NAP_NANOSECONDS}, NULL);
}

static bool is_other(const struct caller *caller)
{
    return caller->is_taken && caller != clearicd_this_caller;
}

static bool has_other_callers(void)
{
    struct caller *caller = clearicd_callers;
    while (caller && !is_other(caller))
        caller = caller->next;
    return caller;
}

/* A figure that changes while other threads work inside calls. It is zero if none is inside. */
static uint64_t progress_of_calls(void)
{
    uint64_t progress = 0;
    for (struct caller *caller = clearicd_callers; caller; caller = caller->next) {
        struct timespec used;
        if (is_other(caller) && caller->depth > 0 && !clock_gettime(caller->processor_clock, &used))
            progress += 1 + used.tv_sec * UINT64_C(1000000000) + used.tv_nsec;
    }
    return progress;
}

static void wait_for_calls(void)
{
    if (syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0))
        nap(); /* which is far longer than any store takes to be seen */
    uint64_t progress, before = 0;
    for (int naps = 0, stalled = 0; (progress = progress_of_calls()) && stalled < STALL_NAPS && naps < MOST_NAPS; naps++) {
        stalled = progress == before ? stalled + 1 : 0;
        before = progress;
        nap();
    }
}

/* A fork that stays ready this long is in another of the host's handlers, which wants something that the calling thread holds. */
static void wait_for_fork(void)
{
    int ready_naps = 0;
    for (enum fork_state state; (state = fork_state) != NO_FORK; nap()) {
        ready_naps = state == FORK_READY ? ready_naps + 1 : 0;
        if (ready_naps == STALL_NAPS)
            atomic_compare_exchange_strong(&fork_state, &state, NO_FORK);
    }
}

void clearicd_enter_between_forks(struct caller *self)
{
    set_depth(self, 1);
    while (fork_state != NO_FORK && !self->is_worker) {
        set_depth(self, 0);
        wait_for_fork();
        set_depth(self, 1);
    }
}

static void before_fork(void)
{
    int host_errno = errno;
    pthread_mutex_lock(&one_fork);
    fork_state = FORK_WAITING;
    if (has_other_callers())
        wait_for_calls();
    fork_state = FORK_READY;
    errno = host_errno;
}

static void after_fork(void)
{
    fork_state = NO_FORK;
    pthread_mutex_unlock(&one_fork);
}

/* The runtime lets a thread end only itself. So for a moment this one takes each lost thread's own storage, and is that thread. */
static void retire_lost_threads(void)
{
    void *own = thread_pointer();
    sigset_t all, host_mask;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &host_mask);
    for (struct caller *caller = clearicd_callers; caller; caller = caller->next) {
        if (caller->thread_pointer && caller->thread_pointer != own) {
            set_thread_pointer(caller->thread_pointer);
            caller->depth++;
            clearicd_retire_caller(caller);
            set_thread_pointer(own);
        }
    }
    pthread_sigmask(SIG_SETMASK, &host_mask, NULL);
}

static void after_fork_in_child(void)
{
    int host_errno = errno;
    after_fork();
    if (clearicd_this_caller)
        pthread_getcpuclockid(pthread_self(), &clearicd_this_caller->processor_clock);
    if (has_other_callers())
        retire_lost_threads();
    errno = host_errno;
}

/* Registered early, so that the host's handlers come before ours in the parent and after ours in the child, and may call GL. */
__attribute__((constructor)) static void watch_forks(void)
{
    pthread_atfork(before_fork, after_fork, after_fork_in_child);
}
