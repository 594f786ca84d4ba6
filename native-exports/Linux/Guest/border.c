/* The border between the host and managed code. The compiler starts every export with RhpReversePInvoke and ends it with
 * RhpReversePInvokeReturn, so wrapping these two covers them all. A call runs in the default floating-point modes, leaves the host's
 * modes and errno as they were, and does not overlap a fork.
 *
 * Calls in this folder go one way: border.c, threads.c, fork.c, callers.c. */
#include "fork.h"
#include "processor.h"
#include "threads.h"

#include <errno.h>

#pragma GCC visibility push(hidden)
void __real_RhpReversePInvoke(void *frame);
void __real_RhpReversePInvokeReturn(void *frame);
#pragma GCC visibility pop

void clearicd_run_finalizers(void);

static atomic_bool finalizers_are_due;

static bool is_unusual(uint32_t modes)
{
    return (modes & FLOAT_MODES_MASK) != DEFAULT_FLOAT_MODES;
}

static void enter_from_host(struct caller *self)
{
    int host_errno = errno;
    if (!self)
        self = clearicd_enrol_caller();
    clearicd_enter_between_forks(self);
    self->host_errno = host_errno;
    self->host_float_modes = float_modes();
    if (is_unusual(self->host_float_modes))
        set_float_modes(DEFAULT_FLOAT_MODES);
    if (finalizers_are_due && !self->is_worker && atomic_exchange(&finalizers_are_due, false))
        clearicd_run_finalizers();
}

static void return_to_host(const struct caller *self)
{
    errno = self->host_errno;
    if (is_unusual(self->host_float_modes))
        set_float_modes(self->host_float_modes);
}

void __wrap_RhpReversePInvoke(void *frame)
{
    struct caller *self = clearicd_this_caller;
    if (self && self->depth > 0)
        set_depth(self, self->depth + 1);
    else
        enter_from_host(self);
    __real_RhpReversePInvoke(frame);
}

void __wrap_RhpReversePInvokeReturn(void *frame)
{
    __real_RhpReversePInvokeReturn(frame);
    struct caller *self = clearicd_this_caller;
    if (self->depth == 1)
        return_to_host(self);
    set_depth(self, self->depth - 1);
}

/* RhEnableFinalization. The collector has found work for the finalizer thread; the next call does it. */
void __wrap__Z20RhEnableFinalizationv(void)
{
    finalizers_are_due = true;
}
