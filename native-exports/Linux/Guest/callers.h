/* A record for each thread that has called managed code. */
#ifndef CALLERS_H
#define CALLERS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <time.h>

#pragma GCC visibility push(hidden)

/* Records are reused but never freed or unlinked, so that the list needs no lock. Each has a cache line to itself. */
struct caller {
    _Alignas(64) atomic_uint depth; /* how many calls it is inside; only its own thread writes this */
    uint32_t host_float_modes;
    int host_errno;
    clockid_t processor_clock;
    void *thread_pointer;
    void *runtime_thread; /* opaque; only ever handed back to the runtime */
    struct caller *next;
    atomic_bool is_taken;
    bool is_worker;
    bool is_ending;
};

extern struct caller *_Atomic clearicd_callers;
extern _Thread_local struct caller *clearicd_this_caller;

/* Gives the calling thread a record. */
struct caller *clearicd_add_caller(void);

/* Takes the calling thread out of the runtime, and frees its record. */
void clearicd_retire_caller(struct caller *self);

static inline void set_depth(struct caller *self, unsigned depth)
{
    atomic_store_explicit(&self->depth, depth, memory_order_release);
    atomic_signal_fence(memory_order_seq_cst); /* fork.c supplies the processor's barrier, on the rare side */
}

#pragma GCC visibility pop

#endif
