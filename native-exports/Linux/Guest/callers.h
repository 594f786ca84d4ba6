/* The threads that have called managed code. */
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
    int *errno_address;
    void *_Atomic thread_pointer;
    void *runtime_thread;
    void *volatile *transition;
    struct caller *next;
    atomic_bool is_taken;
    bool is_worker;
    bool is_ending;
};

/* What a thread must see to before it enters managed code. */
enum {
    FORK_WAITING = 1 << 0, /* a fork waits for the calls that are running */
    FORK_READY = 1 << 1,
    FINALIZERS_DUE = 1 << 2,
};

extern atomic_uint clearicd_attention;
extern struct caller *_Atomic clearicd_callers;
extern _Thread_local struct caller *clearicd_this_caller;

/* Gives the calling thread its record. */
struct caller *clearicd_enrol_caller(void);

/* Counts the calling thread as inside a call, once no fork is under way. */
void clearicd_enter(struct caller *self);

/* Takes the calling thread out of the runtime, and frees its record. */
void clearicd_retire_caller(struct caller *self);

/* Comes once, before the runtime starts. */
void clearicd_map_zeroed_data(void);

/* Returns once no fork is under way. */
void clearicd_wait_for_fork(void);

#pragma GCC visibility pop

#endif
