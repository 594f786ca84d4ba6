/* What workers.c needs of Linux. */
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/mman.h>
#include <time.h>

enum { STACK_SIZE = 1 << 20, GUARD_SIZE = 64 << 10 };

typedef sem_t semaphore;

static void init_semaphore(semaphore *counter)
{
    sem_init(counter, 0, 0);
}

static void post(semaphore *counter)
{
    sem_post(counter);
}

static bool try_take(semaphore *counter)
{
    return sem_trywait(counter) == 0;
}

static void take(semaphore *counter)
{
    int cancel_state; /* a GL call is not a cancellation point */
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    while (sem_wait(counter) != 0)
        continue;
    pthread_setcancelstate(cancel_state, NULL);
}

static int64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

static int this_processor(void)
{
    return sched_getcpu();
}

static bool threads_can_run(void)
{
    return true;
}

/* See Guest/threads.c. */
__attribute__((weak)) void clearicd_enrol_worker(void);

static void *run_thread(void *routine)
{
    if (clearicd_enrol_worker)
        clearicd_enrol_worker();
    ((void (*)(void))routine)();
    return NULL;
}

static bool start_thread(void (*routine)(void))
{
    /* In a forked child, glibc reuses the stacks that it made itself, and with them the runtime's record of the thread. */
    char *stack = mmap(NULL, STACK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED)
        return false;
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
    bool started = pthread_create(&thread, &attributes, run_thread, (void *)routine) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    if (started)
        pthread_setname_np(thread, "clearicd-fill");
    else
        munmap(stack, STACK_SIZE);
    return started;
}
