/* LeakSanitizer does not search the managed heap, so it would report each block that only a managed object points to, and fail the host. */
#include <stddef.h>

/* Null in a host without the sanitizer. */
__attribute__((weak)) void __lsan_ignore_object(const void *block);

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);

static void *owned(void *block)
{
    if (__lsan_ignore_object && block)
        __lsan_ignore_object(block);
    return block;
}

void *__wrap_malloc(size_t size)
{
    return owned(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return owned(__real_calloc(count, size));
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return owned(__real_aligned_alloc(alignment, size));
}
