/* A GL library that crashes as it is loaded. */
#include <stdlib.h>

__attribute__((constructor)) static void fail(void)
{
    abort();
}
