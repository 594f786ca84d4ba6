/* The threads that help with large fills. They are C so that they are outside the runtime whenever no GL call is running: a thread
 * that fork caught in managed code would hold up the child's garbage collector for ever.
 *
 * A caller waits only for the workers that have taken its invitation. So it never waits in a forked child, which has none. */
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>

enum { MOST_WORKERS = 7, STACK_SIZE = 1 << 20, GUARD_SIZE = 64 << 10 };

static atomic_flag in_use = ATOMIC_FLAG_INIT;
static sem_t invitations;
static atomic_int outstanding; /* invitations neither withdrawn nor finished */
static void (*work)(void *);
static void *work_argument;
static int attempts, workers;

static void *serve(void *unused)
{
    pthread_setname_np(pthread_self(), "clearicd-fill");
    for (;;) {
        if (sem_wait(&invitations) == 0) {
            work(work_argument);
            outstanding--;
        }
    }
    return unused;
}

static int start_worker(void)
{
    /* In a forked child, glibc reuses the stacks that it made itself, and with them the runtime's record of the thread. */
    char *stack = mmap(NULL, STACK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED)
        return 0;
    mprotect(stack, GUARD_SIZE, PROT_NONE);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, stack + GUARD_SIZE, STACK_SIZE - GUARD_SIZE);

    /* The host's signals are for the host's threads. A fault is different: blocked, it would end the process unannounced. */
    sigset_t blocked, before;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    pthread_t thread;
    int started = pthread_create(&thread, &attributes, serve, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    if (!started)
        munmap(stack, STACK_SIZE);
    return started;
}

int clearicd_start_workers(int count, void (*function)(void *), void *argument)
{
    if (atomic_flag_test_and_set(&in_use))
        return 0;
    if (attempts == 0)
        sem_init(&invitations, 0, 0);
    for (; attempts < count && attempts < MOST_WORKERS; attempts++)
        workers += start_worker();
    work = function;
    work_argument = argument;
    outstanding = workers;
    for (int i = 0; i < workers; i++)
        sem_post(&invitations);
    return 1;
}

void clearicd_finish_workers(void)
{
    while (sem_trywait(&invitations) == 0)
        outstanding--;
    while (outstanding > 0)
        sched_yield(); /* for one band at most, which is shorter than a sleep */
    atomic_flag_clear(&in_use);
}
