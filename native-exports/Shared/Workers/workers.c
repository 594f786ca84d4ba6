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
#include <stdint.h>
#include <sys/mman.h>
#include <time.h>

enum { MOST_WORKERS = 7, STACK_SIZE = 1 << 20, GUARD_SIZE = 64 << 10 };
enum { SPIN_NANOSECONDS = 200000, MOST_MISSES = 8, REST_PER_JOB = 50 };

static atomic_flag in_use = ATOMIC_FLAG_INIT;
static sem_t invitations, completions;
static void (*work)(void *);
static void *work_argument;
static int attempts, workers, callers_processor, misses;
static atomic_bool ran_in_parallel;
static int64_t job_start, rest_until;

static int64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

/* See Guest/callers.c. */
__attribute__((weak)) void clearicd_enrol_worker(void);

static void *serve(void *unused)
{
    if (clearicd_enrol_worker)
        clearicd_enrol_worker();
    for (;;) {
        if (sem_wait(&invitations) == 0) {
            if (sched_getcpu() != callers_processor) { /* there it could only take turns with the caller */
                ran_in_parallel = 1;
                work(work_argument);
            }
            sem_post(&completions);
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
    if (started)
        pthread_setname_np(thread, "clearicd-fill");
    else
        munmap(stack, STACK_SIZE);
    return started;
}

/* A worker that is running finishes its band sooner than a sleeping caller could be woken. */
static void await_completion(int64_t spin_until)
{
    while (nanoseconds() < spin_until) {
        if (sem_trywait(&completions) == 0)
            return;
    }
    int cancel_state; /* a GL call is not a cancellation point */
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    while (sem_wait(&completions) != 0)
        continue;
    pthread_setcancelstate(cancel_state, NULL);
}

int clearicd_start_workers(int count, void (*function)(void *), void *argument)
{
    if (atomic_flag_test_and_set(&in_use))
        return 0;
    if (attempts == 0) {
        sem_init(&invitations, 0, 0);
        sem_init(&completions, 0, 0);
    }
    for (; attempts < count && attempts < MOST_WORKERS; attempts++)
        workers += start_worker();
    job_start = nanoseconds();
    if (workers == 0 || job_start < rest_until) {
        atomic_flag_clear(&in_use);
        return 0;
    }
    work = function;
    work_argument = argument;
    callers_processor = sched_getcpu();
    ran_in_parallel = 0;
    for (int i = 0; i < workers; i++)
        sem_post(&invitations);
    return 1;
}

void clearicd_finish_workers(void)
{
    int helping = workers;
    while (sem_trywait(&invitations) == 0)
        helping--;
    int64_t wait_start = nanoseconds();
    for (; helping > 0; helping--)
        await_completion(wait_start + SPIN_NANOSECONDS);

    /* The pool rests on a busy machine: when a worker lost its processor in mid-band, or when time after time none got one. */
    int64_t now = nanoseconds(), waited = now - wait_start;
    misses = ran_in_parallel ? 0 : misses + 1;
    if (misses == MOST_MISSES || (waited > SPIN_NANOSECONDS && waited > wait_start - job_start)) {
        rest_until = now + REST_PER_JOB * (now - job_start);
        misses = 0;
    }
    atomic_flag_clear(&in_use);
}
