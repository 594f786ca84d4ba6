/* The threads that help with large fills. They are C so that they are outside the runtime whenever no GL call is running: a thread
 * that fork or the end of the process caught in managed code would hold up the garbage collector for ever.
 *
 * A caller waits only for the workers that have taken its invitation. So it never waits in a forked child, which has none, nor
 * under Windows' loader lock, which keeps new threads from starting. */
#ifdef _WIN32
#include "system-windows.h"
#else
#include "system-linux.h"
#endif

#include <stdatomic.h>

enum { MOST_WORKERS = 7, SPIN_NANOSECONDS = 200000, MOST_MISSES = 8, REST_PER_JOB = 50 };

static atomic_flag in_use = ATOMIC_FLAG_INIT;
static semaphore invitations, completions;
static void (*work)(void *);
static void *work_argument;
static int attempts, workers, callers_processor, misses;
static atomic_bool ran_in_parallel;
static int64_t job_start, rest_until;

static void serve(void)
{
    for (;;) {
        take(&invitations);
        if (this_processor() != callers_processor) { /* there it could only take turns with the caller */
            ran_in_parallel = 1;
            work(work_argument);
        }
        post(&completions);
    }
}

/* A worker that is running finishes its band sooner than a sleeping caller could be woken. */
static void await_completion(int64_t spin_until)
{
    while (nanoseconds() < spin_until) {
        if (try_take(&completions))
            return;
    }
    take(&completions);
}

int clearicd_start_workers(int count, void (*function)(void *), void *argument)
{
    if (!threads_can_run() || atomic_flag_test_and_set(&in_use))
        return 0;
    if (attempts == 0) {
        init_semaphore(&invitations);
        init_semaphore(&completions);
    }
    for (; attempts < count && attempts < MOST_WORKERS; attempts++)
        workers += start_thread(serve);
    job_start = nanoseconds();
    if (workers == 0 || job_start < rest_until) {
        atomic_flag_clear(&in_use);
        return 0;
    }
    work = function;
    work_argument = argument;
    callers_processor = this_processor();
    ran_in_parallel = 0;
    for (int i = 0; i < workers; i++)
        post(&invitations);
    return 1;
}

void clearicd_finish_workers(void)
{
    int helping = workers;
    while (try_take(&invitations))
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
