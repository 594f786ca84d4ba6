/* The life of a thread in the runtime: from its first call until it ends. */
#include "callers.h"
#include "processor.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

__attribute__((visibility("hidden"))) void runtime_thread_shutdown(void *thread) __asm__("_Z21RuntimeThreadShutdownPv");

struct caller *_Atomic clearicd_callers;
_Thread_local struct caller *clearicd_this_caller;

static pthread_key_t thread_end;

void clearicd_retire_caller(struct caller *self)
{
    if (self->runtime_thread)
        runtime_thread_shutdown(self->runtime_thread);
    clearicd_this_caller = self->runtime_thread = NULL;
    self->thread_pointer = NULL;
    self->transition = NULL;
    self->depth = 0;
    self->is_taken = false;
}

/* The runtime cannot be entered again after this. So it waits one round, in which the host's own destructors may still call GL. */
static void end_thread(void *record)
{
    struct caller *self = record;
    if (!self->is_ending) {
        self->is_ending = true;
        pthread_setspecific(thread_end, self);
        return;
    }
    clearicd_enter(self);
    clearicd_retire_caller(self);
}

static void prepare_for_runtime(void)
{
    clearicd_map_zeroed_data();
    if (pthread_key_create(&thread_end, end_thread))
        abort(); /* as the runtime would, for want of a key of its own */
}

static struct caller *take_record(void)
{
    struct caller *record;
    for (record = clearicd_callers; record; record = record->next) {
        if (!record->is_taken && !atomic_exchange(&record->is_taken, true))
            return record;
    }
    if (!(record = aligned_alloc(_Alignof(struct caller), sizeof *record)))
        abort(); /* the runtime could not attach the thread either */
    *record = (struct caller){.is_taken = true, .next = clearicd_callers};
    while (!atomic_compare_exchange_weak(&clearicd_callers, &record->next, record))
        continue;
    return record;
}

struct caller *clearicd_enrol_caller(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    int host_errno = errno;
    pthread_once(&once, prepare_for_runtime);
    struct caller *self = take_record();
    self->errno_address = &errno;
    self->thread_pointer = thread_pointer();
    self->is_worker = self->is_ending = false;
    pthread_getcpuclockid(pthread_self(), &self->processor_clock);
    pthread_setspecific(thread_end, self);
    errno = host_errno;
    return clearicd_this_caller = self;
}

/* For a thread that runs only while a call waits for it. A fork waits for that call, so it must not hold this thread up. */
void clearicd_enrol_worker(void)
{
    clearicd_enrol_caller()->is_worker = true;
}

/* PalAttachThread. The original would unblock SIGRTMIN in the host's thread, and end the thread before the host is done with it. */
void __wrap__Z15PalAttachThreadPv(void *thread)
{
    clearicd_this_caller->runtime_thread = thread;
}
