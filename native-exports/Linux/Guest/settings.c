/* What the runtime finds when it looks for its settings in the environment. */
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

/* NativeLibrary.props sizes the heap for a process that has at least FULL_SPACE. */
enum { MIB = 1 << 20, FULL_SPACE = 960 * MIB, LEAST_SPACE = 96 * MIB };

char *__real_getenv(const char *name);

/* Under a lower `ulimit -v`, the heap's range is a third of the space, or the runtime might fail to reserve it and abort. */
static char *heap_setting(const char *name)
{
    static char text[32]; /* the runtime reads its settings once, in one thread */
    struct rlimit space;
    int fifths = !strcmp(name, "GCRegionRange") ? 5 : !strcmp(name, "GCHeapHardLimit") ? 4 : 0;
    if (fifths == 0 || getrlimit(RLIMIT_AS, &space) || space.rlim_cur >= FULL_SPACE)
        return NULL;
    unsigned range_in_mib = (space.rlim_cur < LEAST_SPACE ? LEAST_SPACE : space.rlim_cur) / 3 / MIB;
    snprintf(text, sizeof text, "%x", range_in_mib * fifths / 5 * MIB);
    return text;
}

/* The real variables are meant for the host's own .NET, or for another program. A heap size among them could stop ours from starting. */
char *__wrap_getenv(const char *name)
{
    const char prefix[] = "DOTNET_";
    return strncmp(name, prefix, strlen(prefix)) ? __real_getenv(name) : heap_setting(name + strlen(prefix));
}
