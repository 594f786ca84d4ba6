/* A record for each thread that has called managed code. */
#ifndef CALLERS_H
#define CALLERS_H

#include "float-modes.h"

#include <stdatomic.h>
#include <windows.h>

/* A thread is ENDING from our DLL_THREAD_DETACH on. */
enum caller_state { UNUSED, STARTING, RUNNING, ENDING };

/* Records are reused but never freed or unlinked, so that the list needs no lock. Each has a cache line to itself. */
struct caller {
    _Alignas(64) atomic_uint depth; /* how many calls it is inside; only its own thread writes this */
    _Atomic enum caller_state state;
    DWORD host_error;
    struct float_modes host_float_modes;
    void *storage;         /* the thread's copy of this DLL's thread-local variables, which outlives it; opaque */
    void *loaders_storage; /* the copy that the loader made, and will free */
    HANDLE thread;
    struct caller *next;
};

extern _Thread_local struct caller *clearicd_this_caller;
extern atomic_int clearicd_ending_callers;

/* Gives the calling thread a record. Null if there is no memory for one. */
struct caller *clearicd_add_caller(void);

/* Takes the threads that have ended out of the runtime. `process_is_ending` says that all others have. */
void clearicd_retire_ended_callers(const struct caller *self, bool process_is_ending);

bool clearicd_is_another_in_a_call(void);

/* Where the compilers' code finds this DLL's thread-local variables; see "The .tls Section" in the PE format's specification. */
static inline void *volatile *storage_slot(void)
{
    extern unsigned _tls_index;
    void **slots;
    __asm__ volatile("mov %%gs:0x58, %0" : "=r"(slots));
    return &slots[_tls_index];
}

static inline void set_depth(struct caller *self, unsigned depth)
{
    atomic_store_explicit(&self->depth, depth, memory_order_relaxed);
    atomic_signal_fence(memory_order_seq_cst); /* others read it only once this thread has ended */
}

#endif
