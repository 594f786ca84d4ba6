/* Other tools in the process: sanitizers, and preloaded libraries that hook GL or dlsym too. docs/tools.md has the whole picture. */
#define _GNU_SOURCE
#include "libraries.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

/* Managed. */
void clearicd_report_bypass(const char *tool);

/* AddressSanitizer refuses to start after a preloaded library, lest that hide a function which it intercepts. The layer hides none. */
const char *__asan_default_options(void)
{
    return "verify_asan_link_order=0";
}

/* The file's name, if the symbol belongs to a preloaded library that is no copy of the layer. */
static const char *tool_of(void *symbol)
{
    const char *preloaded = getenv("LD_PRELOAD");
    Dl_info library;
    if (!symbol || !preloaded || !dladdr(symbol, &library))
        return NULL;
    const char *name = basename(library.dli_fname);
    return strstr(preloaded, name) && strcmp(name, "libclearicd-layer.so") ? name : NULL;
}

void *clearicd_tool_symbol(const char *name)
{
    void *symbol = clearicd_next_symbol(name);
    return tool_of(symbol) ? symbol : NULL;
}

/* Such a tool hands out the driver's functions without asking the layer. Only at the end is it known that the process used GL. */
__attribute__((destructor)) static void report_earlier_dlsym(void)
{
    void *first = clearicd_first_symbol("dlsym");
    const char *tool = first == (void *)dlsym ? NULL : tool_of(first);
    if (tool && !clearicd_is_drop_in() && (clearicd_real_symbol("glXGetProcAddressARB") || clearicd_real_symbol("eglGetProcAddress")))
        clearicd_report_bypass(tool);
}
