/* Toolkits such as GLFW dlopen libGLX.so.0 or libEGL.so.1 by name. When libGL.so.1 was found through LD_PRELOAD or the program's
 * runpath, those names would lead to the system's libraries, and the process would have two GL stacks. Loading the libraries that
 * lie beside this one claims their names. It is C so that the runtime does not start in a process that never calls GL. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int leads_library_path(const char *folder, int length)
{
    const char *path = getenv("LD_LIBRARY_PATH"), *subfolder = strstr(folder, "/glibc-hwcaps/");
    if (subfolder) /* the build for AVX2, which the loader finds through the folder above */
        length = subfolder - folder;
    return path && !strncmp(path, folder, length) && (path[length] == '\0' || path[length] == ':');
}

/* Finds this library's own path. dladdr would too, but only after a search of its thousands of symbols. */
static int take_own_path(struct dl_phdr_info *library, size_t size, void *path)
{
    __attribute__((visibility("hidden"))) extern const ElfW(Ehdr) __ehdr_start;
    (void)size;
    *(const char **)path = library->dlpi_name;
    return library->dlpi_addr == (ElfW(Addr))&__ehdr_start;
}

__attribute__((constructor)) static void load_siblings(void)
{
    static const char *const siblings[] = {
        "libEGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libGLESv1_CM.so.1", "libGLESv2.so.2", "libOSMesa.so.8",
    };
    const char *self;
    const char *slash = dl_iterate_phdr(take_own_path, &self) ? strrchr(self, '/') : NULL;
    if (!slash)
        return;
    int length = slash - self;
    if (leads_library_path(self, length))
        return;
    for (size_t i = 0; i < sizeof siblings / sizeof *siblings; i++) {
        char path[PATH_MAX];
        if (snprintf(path, sizeof path, "%.*s/%s", length, self, siblings[i]) < PATH_MAX && !dlopen(path, RTLD_LAZY))
            dlerror(); /* libGL.so.1 also works alone, and the program is not to find our error */
    }
}
