/* The border between the host and managed code. The compiler starts every export with RhpReversePInvoke and ends it with
 * RhpReversePInvokeReturn, so wrapping these two covers them all. A call runs in the default floating-point modes and on the thread's
 * lasting storage, and leaves the host's modes and last error as they were. */
#include "callers.h"
#include "refusal.h"

NTSYSAPI BOOLEAN NTAPI RtlDllShutdownInProgress(void);

void __real_RhpReversePInvoke(void *frame);
void __real_RhpReversePInvokeReturn(void *frame);
void clearicd_run_finalizers(void);

static atomic_bool finalizers_are_due;

static void enter_from_host(struct caller *self, const void *in_export)
{
    DWORD host_error = GetLastError();

    /* ExitProcess ends the other threads wherever they are. One that was in a call has taken its locks with it. */
    bool process_is_ending = RtlDllShutdownInProgress();
    if (process_is_ending && clearicd_is_another_in_a_call())
        clearicd_refuse_call(in_export, "clearicd: the process's exit ended another thread inside a GL call; later calls do nothing\n");
    if (!self && !(self = clearicd_add_caller()))
        clearicd_refuse_call(in_export, "clearicd: there is no memory for another thread; its calls do nothing\n");

    set_depth(self, 1);
    *storage_slot() = self->storage;
    self->host_error = host_error;
    use_default_float_modes(&self->host_float_modes);
    if (clearicd_ending_callers > 0 || process_is_ending)
        clearicd_retire_ended_callers(self, process_is_ending);
    if (finalizers_are_due && atomic_exchange(&finalizers_are_due, false))
        clearicd_run_finalizers();
}

static void return_to_host(const struct caller *self)
{
    restore_float_modes(&self->host_float_modes);
    SetLastError(self->host_error);
    if (self->state == ENDING)
        *storage_slot() = self->loaders_storage;
}

void __wrap_RhpReversePInvoke(void *frame)
{
    struct caller *self = clearicd_this_caller;
    if (self && self->depth > 0)
        set_depth(self, self->depth + 1);
    else
        enter_from_host(self, __builtin_return_address(0));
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

/* For a WGL function that fails. One that the host calls from a callback returns without passing return_to_host. */
void clearicd_set_host_error(DWORD error)
{
    clearicd_this_caller->host_error = error;
    SetLastError(error);
}

/* RhEnableFinalization. The collector has found work for the finalizer thread; the next call does it. */
void enable_finalization(void) __asm__("__wrap_?RhEnableFinalization@@YAXXZ");
void enable_finalization(void)
{
    finalizers_are_due = true;
}
