/* The border between the host and managed code. The compiler starts every export with RhpReversePInvoke and ends it with
 * RhpReversePInvokeReturn, so wrapping these two covers them all. A call runs in the default floating-point modes, leaves the host's
 * modes and errno as they were, and does not overlap a fork. */
#include "callers.h"
#include "processor.h"

#include <stddef.h>

/* The compiler reserves two words in each export's stack frame. */
struct frame {
    void *saved_transition;
    union {
        void *runtime_thread; /* for the runtime's functions */
        struct caller *caller; /* between ours */
    };
};

/* Hidden, so that a runtime without one of them fails to link. */
#pragma GCC visibility push(hidden)
void __real_RhpReversePInvoke(struct frame *frame);
void __real_RhpReversePInvokeReturn(struct frame *frame);
void *__real_RhpGcAlloc(void *type, uint32_t flags, intptr_t length, void *transition);
extern volatile uint32_t RhpTrapThreads;
#pragma GCC visibility pop

void clearicd_run_finalizers(void);
__attribute__((weak)) void glClearColor(float red, float green, float blue, float alpha);

atomic_uint clearicd_attention;

enum { HINT_BITS = 8 };

/* Where the runtime is expected to keep a thread's transition, which is null while the thread runs managed code. */
enum { TRANSITION_OFFSET = 0x48 };

/* Finds most threads' records sooner than a shared library's thread-local variable does. An entry is checked at each use. */
static struct caller *_Atomic hints[1 << HINT_BITS];

static inline struct caller *_Atomic *hint_for(void *thread)
{
    return &hints[(uintptr_t)thread * UINT64_C(0x9E3779B97F4A7C15) >> (64 - HINT_BITS)];
}

static inline void set_depth(struct caller *self, unsigned depth)
{
    atomic_store_explicit(&self->depth, depth, memory_order_release);
    atomic_signal_fence(memory_order_seq_cst); /* fork.c supplies the processor's barrier, on the rare side */
}

static inline bool has_unusual_float_modes(const struct caller *self)
{
    return (self->host_float_modes & FLOAT_MODES_MASK) != DEFAULT_FLOAT_MODES;
}

/* Marks the thread as inside. False if there is more to do, which finish_entering does. */
static inline bool start_entering(struct caller *self, bool computes)
{
    set_depth(self, 1);
    self->host_errno = *self->errno_address;
    self->host_float_modes = computes ? float_modes() : DEFAULT_FLOAT_MODES;
    return !has_unusual_float_modes(self) && !atomic_load_explicit(&clearicd_attention, memory_order_relaxed);
}

static void finish_entering(struct caller *self)
{
    if (has_unusual_float_modes(self))
        set_float_modes(DEFAULT_FLOAT_MODES);
    if (self->is_worker)
        return;
    while (clearicd_attention & (FORK_WAITING | FORK_READY)) {
        set_depth(self, 0);
        clearicd_wait_for_fork();
        set_depth(self, 1);
    }
    if (atomic_fetch_and(&clearicd_attention, ~FINALIZERS_DUE) & FINALIZERS_DUE)
        clearicd_run_finalizers();
}

void clearicd_enter(struct caller *self)
{
    if (self->depth > 0)
        set_depth(self, self->depth + 1);
    else if (!start_entering(self, true))
        finish_entering(self);
}

static inline void leave(struct caller *self)
{
    if (__builtin_expect(self->depth > 1, 0)) {
        set_depth(self, self->depth - 1);
        return;
    }
    set_depth(self, 0);
    if (__builtin_expect(*self->errno_address != self->host_errno, 0))
        *self->errno_address = self->host_errno;
    if (__builtin_expect(has_unusual_float_modes(self), 0))
        set_float_modes(self->host_float_modes);
}

__attribute__((noinline)) static void enter_runtime(struct frame *frame, struct caller *self)
{
    __real_RhpReversePInvoke(frame);
    frame->caller = self;
}

__attribute__((noinline)) static void enter_slowly(struct frame *frame)
{
    struct caller *self = clearicd_this_caller ? clearicd_this_caller : clearicd_enrol_caller();
    clearicd_enter(self);
    enter_runtime(frame, self);
}

__attribute__((noinline)) static void finish_entering_slowly(struct frame *frame, struct caller *self)
{
    finish_entering(self);
    enter_runtime(frame, self);
}

/* Watches the runtime switch the thread out of managed code. If it does so where expected, later calls take the short cut. */
__attribute__((noinline)) static void return_slowly(struct frame *frame, struct caller *self)
{
    void *volatile *transition = (void **)((char *)self->runtime_thread + TRANSITION_OFFSET);
    void *inside = *transition;
    frame->runtime_thread = self->runtime_thread;
    __real_RhpReversePInvokeReturn(frame);
    if (!inside && *transition && *transition == frame->saved_transition) {
        self->transition = transition;
        *hint_for(self->thread_pointer) = self;
    }
    leave(self);
}

/* On AMD processors, reading the floating-point modes takes nearly as long as all of glClearColor, which only stores its arguments. */
static inline bool export_computes(void *inside_export)
{
    enum { PROLOGUE_BYTES = 96 };
    return (uintptr_t)inside_export - (uintptr_t)glClearColor >= PROLOGUE_BYTES;
}

/* The short cut does what the runtime's function would, without its look-up of the thread. That pays for most of our own work, which
 * matters to a call as small as glClearColor. */
void __wrap_RhpReversePInvoke(struct frame *frame)
{
    void *thread = thread_pointer();
    struct caller *self = atomic_load_explicit(hint_for(thread), memory_order_relaxed);
    if (__builtin_expect(!self || self->thread_pointer != thread || !self->transition || self->depth > 0, 0)) {
        enter_slowly(frame);
    } else if (__builtin_expect(!start_entering(self, export_computes(__builtin_return_address(0))), 0)) {
        finish_entering_slowly(frame, self);
    } else {
        *frame = (struct frame){*self->transition, .caller = self};
        *self->transition = NULL;
        if (__builtin_expect(RhpTrapThreads, 0)) {
            *self->transition = frame->saved_transition;
            enter_runtime(frame, self);
        }
    }
}

void __wrap_RhpReversePInvokeReturn(struct frame *frame)
{
    struct caller *self = frame->caller;
    if (__builtin_expect(!self->transition, 0)) {
        return_slowly(frame, self);
        return;
    }
    atomic_thread_fence(memory_order_release);
    *self->transition = frame->saved_transition;
    leave(self);
}

/* The collector computes, whichever export has caused it to run. */
void *__wrap_RhpGcAlloc(void *type, uint32_t flags, intptr_t length, void *transition)
{
    uint32_t modes = float_modes();
    set_float_modes(DEFAULT_FLOAT_MODES);
    void *object = __real_RhpGcAlloc(type, flags, length, transition);
    set_float_modes(modes);
    return object;
}

/* RhEnableFinalization. The collector has found work for the finalizer thread; the next call does it. */
void __wrap__Z20RhEnableFinalizationv(void)
{
    clearicd_attention |= FINALIZERS_DUE;
}
