/* Other tools in the process: sanitizers, and preloaded libraries that hook GL or dlsym too. docs/tools.md has the whole picture. */
#define _GNU_SOURCE
#include "libraries.h"

#include <dlfcn.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>

static const char layer_file[] = "libclearicd-layer.so"; /* the drop-in has another name, and lies below every tool */

/* Managed. */
void clearicd_report_bypass(const char *tool);

/* AddressSanitizer refuses to start after a preloaded library, lest that hide a function which it intercepts. The layer hides none. */
const char *__asan_default_options(void)
{
    return "verify_asan_link_order=0";
}

static const char *file_of(void *symbol)
{
    Dl_info library;
    return symbol && dladdr(symbol, &library) ? basename(library.dli_fname) : "";
}

/* The file's name, if the symbol belongs to a preloaded library that is no copy of the layer. */
static const char *tool_of(void *symbol)
{
    const char *preloaded = getenv("LD_PRELOAD"), *file = file_of(symbol);
    return preloaded && *file && strstr(preloaded, file) && strcmp(file, layer_file) ? file : NULL;
}

void *clearicd_tool_symbol(const char *name)
{
    void *symbol = clearicd_next_symbol(name);
    return tool_of(symbol) ? symbol : NULL;
}

static int is_gl_dispatch(struct dl_phdr_info *library, size_t size, void *unused)
{
    (void)size, (void)unused;
    return strstr(library->dlpi_name, "libGLdispatch.so") != NULL;
}

/* A tool with an earlier dlsym hands out the driver's functions without asking the layer. Only at the end is it known that the process
 * used GL. No library may be opened now: dlopen would run the constructors of one that is being finished. */
__attribute__((destructor)) static void report_earlier_dlsym(void)
{
    const char *tool = tool_of(clearicd_first_symbol("dlsym"));
    if (tool && !strcmp(file_of((void *)tool_of), layer_file) && dl_iterate_phdr(is_gl_dispatch, NULL))
        clearicd_report_bypass(tool);
}
