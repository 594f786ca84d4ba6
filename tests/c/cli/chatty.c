/* A library that prints half a line as it is loaded. */
#include <stdio.h>

__attribute__((constructor)) static void announce(void)
{
    fputs("{ loaded", stdout);
    fflush(stdout);
}
