/* The runtime seeds its hash codes with srand48 and lrand48, which would disturb the host's drand48. These take their place. */
#include <stdlib.h>

static _Thread_local unsigned short state[3];

__attribute__((visibility("hidden"))) void srand48(long seed)
{
    state[1] = (unsigned short)seed;
    state[2] = (unsigned short)(seed >> 16);
}

__attribute__((visibility("hidden"))) long lrand48(void)
{
    return nrand48(state);
}
