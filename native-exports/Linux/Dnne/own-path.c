/* DNNE looks for the assembly beside the path that this library was loaded by, and .NET takes only an absolute one. With a relative
 * LD_LIBRARY_PATH it is not, and the program may change its directory before its first call. So the linker sends dladdr here. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdlib.h>

int __real_dladdr(const void *address, Dl_info *info);

static const char *loaded_as, *absolute;

__attribute__((constructor)) static void note_path(void)
{
    Dl_info self;
    if (__real_dladdr(&absolute, &self) && (absolute = realpath(self.dli_fname, NULL)))
        loaded_as = self.dli_fname;
}

int __wrap_dladdr(const void *address, Dl_info *info)
{
    int found = __real_dladdr(address, info);
    if (found && info->dli_fname == loaded_as)
        info->dli_fname = absolute;
    return found;
}
