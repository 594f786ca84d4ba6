/* The life of a thread in the runtime: from its first call until it ends. */
#include "threads.h"
#include "fork.h"
#include "processor.h"
#include "start.h"

#include <pthread.h>
#include <stdlib.h>

static pthread_key_t thread_end;

/* The runtime cannot be entered again after this. So it waits one round, in which the host's own destructors may still call GL. */
static void end_thread(void *record)
{
    struct caller *self = record;
    if (!self->is_ending) {
        self->is_ending = true;
        pthread_setspecific(thread_end, self);
        return;
    }
    uint32_t host_float_modes = float_modes();
    set_float_modes(DEFAULT_FLOAT_MODES);
    clearicd_enter_between_forks(self);
    clearicd_retire_caller(self);
    set_float_modes(host_float_modes);
}

static void prepare_for_runtime(void)
{
    clearicd_map_zeroed_data();
    if (pthread_key_create(&thread_end, end_thread))
        abort(); /* as the runtime would, for want of a key of its own */
}

struct caller *clearicd_enrol_caller(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare_for_runtime);
    struct caller *self = clearicd_add_caller();
    pthread_setspecific(thread_end, self);
    return self;
}

/* For a thread that runs only while a call waits for it. A fork waits for that call, so it must not hold this thread up. */
void clearicd_enrol_worker(void)
{
    clearicd_enrol_caller()->is_worker = true;
}
