/* Makes the calls that `clearicd check` has printed, which are in the file that CALLS names. */
#define GL_GLEXT_PROTOTYPES
#define RENDERER "llvmpipe"
#include "context.h"

CASE(replay)
{
    make_context(CORE, WITH_DEPTH_STENCIL);
#include CALLS
}
