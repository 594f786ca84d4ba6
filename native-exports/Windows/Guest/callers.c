/* The life of a thread in the runtime: from its first call until after it has ended.
 *
 * The runtime keeps its record of a thread in thread-local storage, so the thread must leave the runtime before the loader frees that,
 * and cannot come back. But no notice comes late enough: the program's own TLS callbacks, and with them the destructors of its
 * thread_local objects, run after those of every DLL. So a thread's calls use a copy of the storage that we own, and a later call on
 * another thread takes it out of the runtime. Fibers play no part in this. */
#include "callers.h"

#include <malloc.h>
#include <string.h>

void runtime_detach_current_thread(void) __asm__("?DetachCurrentThread@ThreadStore@@SAXXZ");

extern const IMAGE_TLS_DIRECTORY _tls_used;

_Thread_local struct caller *clearicd_this_caller;
atomic_int clearicd_ending_callers;

static struct caller *_Atomic callers;
static _Thread_local bool is_ending;

static struct caller *take_record(void)
{
    struct caller *record;
    for (record = callers; record; record = record->next) {
        if (record->state == UNUSED && atomic_compare_exchange_strong(&record->state, &(enum caller_state){UNUSED}, STARTING))
            return record;
    }
    if (!(record = _aligned_malloc(sizeof *record, _Alignof(struct caller))))
        return NULL;
    *record = (struct caller){.state = STARTING, .next = callers};
    while (!atomic_compare_exchange_weak(&callers, &record->next, record))
        continue;
    return record;
}

static void release_record(struct caller *record)
{
    _aligned_free(record->storage);
    if (record->thread)
        CloseHandle(record->thread);
    record->storage = record->thread = NULL;
    record->depth = 0;
    record->state = UNUSED;
}

static void mark_as_ending(struct caller *self)
{
    clearicd_ending_callers++;
    self->state = ENDING;
}

struct caller *clearicd_add_caller(void)
{
    struct caller *self = take_record();
    if (!self)
        return NULL;
    size_t size = _tls_used.EndAddressOfRawData - _tls_used.StartAddressOfRawData;
    HANDLE process = GetCurrentProcess();
    self->storage = _aligned_malloc(size, _Alignof(struct caller));
    if (!self->storage || !DuplicateHandle(process, GetCurrentThread(), process, &self->thread, SYNCHRONIZE, FALSE, 0)) {
        release_record(self);
        return NULL;
    }
    clearicd_this_caller = self; /* in both copies */
    self->loaders_storage = *storage_slot();
    memcpy(self->storage, self->loaders_storage, size);
    if (is_ending)
        mark_as_ending(self);
    else
        self->state = RUNNING;
    return self;
}

/* The runtime lets a thread end only itself. So for a moment this one takes the ended thread's storage, and is that thread. */
static void retire(struct caller *ended, const struct caller *self)
{
    ended->depth++;
    *storage_slot() = ended->storage;
    runtime_detach_current_thread();
    *storage_slot() = self->storage;
    release_record(ended);
}

/* One thread looks at a time. Another waits for it, since its own call may need the context of a thread that it has seen end. */
void clearicd_retire_ended_callers(const struct caller *self, bool process_is_ending)
{
    static SRWLOCK one_at_a_time = SRWLOCK_INIT;
    AcquireSRWLockExclusive(&one_at_a_time);
    for (struct caller *other = callers; other; other = other->next) {
        if (other == self)
            continue;
        if (other->state == ENDING && (process_is_ending || WaitForSingleObject(other->thread, 0) == WAIT_OBJECT_0)) {
            retire(other, self);
            clearicd_ending_callers--;
        } else if (other->state == RUNNING && process_is_ending) {
            retire(other, self);
        }
    }
    ReleaseSRWLockExclusive(&one_at_a_time);
}

bool clearicd_is_another_in_a_call(void)
{
    struct caller *other = callers;
    while (other && (other == clearicd_this_caller || other->depth == 0))
        other = other->next;
    return other;
}

/* From here on, the loader finds its own storage in the slot whenever the thread is outside a call. */
static void NTAPI note_thread_end(void *module, DWORD reason, void *reserved)
{
    (void)module, (void)reserved;
    if (reason != DLL_THREAD_DETACH)
        return;
    struct caller *self = clearicd_this_caller;
    is_ending = true;
    if (self) {
        mark_as_ending(self);
        *storage_slot() = self->loaders_storage;
    }
}

__attribute__((section(".CRT$XLY"), used)) static const PIMAGE_TLS_CALLBACK thread_end_callback = note_thread_end;

/* PalAttachThread. The original ends the thread's life in the runtime with that of the fiber that made its first call. */
void attach_thread(void *thread) __asm__("__wrap_?PalAttachThread@@YAXPEAX@Z");
void attach_thread(void *thread)
{
    (void)thread;
}
