/* Short cuts for the runtime's start-up, which is most of the time to the first pixel. */
#include "start.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

__attribute__((visibility("hidden"))) extern char __ehdr_start[], __bss_start[], _end[];

/* The runtime unpacks its type tables over all of this. One call maps it sooner than a hundred page faults do. */
void clearicd_map_zeroed_data(void)
{
    char *first_page = __bss_start - (uintptr_t)__bss_start % getpagesize();
    madvise(first_page, _end - first_page, MADV_POPULATE_WRITE);
}

/* InitializeCGroup. The heap has a limit of its own, so the collector need not read the container's. */
void __wrap__Z16InitializeCGroupv(void)
{
}

/* PalGetModuleHandleFromPointer. All managed code is in this library; the original has dladdr search its thousands of symbols. */
void *__wrap__Z29PalGetModuleHandleFromPointerPv(void *pointer)
{
    (void)pointer;
    return __ehdr_start;
}
