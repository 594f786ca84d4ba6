#include "callers.h"
#include "processor.h"

#include <pthread.h>
#include <stdlib.h>

/* Hidden, so that a runtime without it fails to link. */
__attribute__((visibility("hidden"))) void runtime_thread_shutdown(void *thread) __asm__("_Z21RuntimeThreadShutdownPv");

struct caller *_Atomic clearicd_callers;
_Thread_local struct caller *clearicd_this_caller;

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

struct caller *clearicd_add_caller(void)
{
    struct caller *self = take_record();
    self->thread_pointer = thread_pointer();
    self->is_worker = self->is_ending = false;
    pthread_getcpuclockid(pthread_self(), &self->processor_clock);
    return clearicd_this_caller = self;
}

void clearicd_retire_caller(struct caller *self)
{
    if (self->runtime_thread)
        runtime_thread_shutdown(self->runtime_thread);
    clearicd_this_caller = self->runtime_thread = self->thread_pointer = NULL;
    self->depth = 0;
    self->is_taken = false;
}

/* PalAttachThread. The original would unblock SIGRTMIN in the host's thread, and end the thread before the host is done with it. */
void __wrap__Z15PalAttachThreadPv(void *thread)
{
    clearicd_this_caller->runtime_thread = thread;
}
